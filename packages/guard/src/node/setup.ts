// Node's own modules come by `getBuiltinModule`. An `import` of one would not survive every bundler.
import { existingGuard, install, type Guard } from '../runtime/realm.js';
import { checkOptions, GUARD_CHECKS, optionsFromEnvironment, type GuardOptions } from './options.js';
import { listPatterns, reportTo, withPath } from './report.js';
import { say } from './say.js';

const CHANNEL = 'heddle:slow-regexp';

/** What `status` tells. */
export interface GuardStatus {
  /** False if the guard only watches, or if the built-ins were frozen before it came. */
  readonly protects: boolean;
  /** How many searches of this realm have been slow. */
  readonly slowSearches: number;
}

/**
 * Guards every regexp of this realm, those that exist already too. The first call also reads the variables
 * `HEDDLE_GUARD_…`. A later call adds its options: listeners and reports add up, and the rest replace what was set.
 *
 * @example
 * const start = () => register({ onSlow: ({ source, at }) => console.warn('slow regex', source, at) });
 * register({ onslow() {} }); // throws TypeError
 */
export function register(options: GuardOptions = {}): void {
  checkOptions(options, GUARD_CHECKS);
  const guard = install(say);
  if (!guard.settings.onSlow.has(CHANNEL)) {
    guard.settings.onSlow.set(CHANNEL, (search) => {
      process.getBuiltinModule('node:diagnostics_channel').channel(CHANNEL).publish(withPath(search));
    });
    const fromEnvironment = optionsFromEnvironment();
    checkOptions(fromEnvironment, GUARD_CHECKS);
    configure(guard, fromEnvironment);
  }
  configure(guard, options);
}

function configure(guard: Guard, { onSlow, report, list, protect, throwOnLimit }: GuardOptions): void {
  const { settings } = guard;
  const { onUnproved } = settings;
  const listen = (key: unknown, make: (stop: () => void) => Parameters<typeof onUnproved.set>[1]): void => {
    if (!onUnproved.has(key))
      onUnproved.set(
        key,
        make(() => onUnproved.delete(key)),
      );
  };
  settings.protects = protect ?? settings.protects;
  settings.throwOnLimit = throwOnLimit ?? settings.throwOnLimit;
  if (onSlow)
    settings.onSlow.set(onSlow, (search) => {
      onSlow(withPath(search));
    });
  if (report !== undefined) {
    const file = process.getBuiltinModule('node:path').resolve(report);
    listen(file, (stop) => reportTo(file, stop));
  }
  if (list) listen('list', listPatterns);
  else if (list === false) onUnproved.delete('list');
  guard.forgetPatterns();
}

/**
 * Whether this realm is guarded, and how often that has mattered. It is `undefined` if the guard has not been loaded.
 *
 * @example
 * status(); // => undefined
 */
export function status(): GuardStatus | undefined {
  const guard = existingGuard();
  if (!guard || guard.settings.state === 'off') return undefined;
  return {
    protects: guard.settings.state === 'on' && guard.settings.protects,
    slowSearches: guard.settings.slowSearches,
  };
}
