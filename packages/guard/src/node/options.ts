import type { SlowSearch } from '../runtime/events.js';
import { say } from './say.js';

/** The options of the plugins for bundlers, which `register` takes too. */
export interface PluginOptions {
  /** Prints on standard error each pattern with no proof when it first runs, or in a build, each entry that is guarded. */
  readonly list?: boolean;
  /** @deprecated Every regexp is guarded, whatever its file. */
  readonly include?: string | readonly string[];
  /** @deprecated Every regexp is guarded, whatever its file. */
  readonly exclude?: string | readonly string[];
  /** @deprecated The guard needs no cache. */
  readonly cache?: string | false;
}

/** What the guard does about slow searches, and what it tells. */
export interface GuardOptions extends PluginOptions {
  /** Hears of each slow search, in a microtask. The diagnostics channel `heddle:slow-regexp` gets the same. */
  readonly onSlow?: (search: SlowSearch) => void;
  /** A file that gets a JSON line for each pattern with no proof, when it first runs. */
  readonly report?: string;
  /** With `false` the guard only watches, and the runtime still does every search. */
  readonly protect?: boolean;
  /** Makes a search that reaches its budget throw `LIMIT`, rather than go on. */
  readonly throwOnLimit?: boolean;
}

type Checks = Record<string, [expected: string, test: (value: unknown) => boolean]>;

const BOOLEAN: Checks[string] = ['a boolean', (value) => typeof value === 'boolean'];
const isName = (value: unknown): boolean => typeof value === 'string' && value !== '';
const GLOBS: Checks[string] = ['a glob or a list of them', (value) => [value].flat().every(isName)];

/** What each option of a plugin must be. */
export const PLUGIN_CHECKS: Checks = {
  list: BOOLEAN,
  include: GLOBS,
  exclude: GLOBS,
  cache: ['a path or false', (value) => value === false || typeof value === 'string'],
};

/** What each option of `register` must be. */
export const GUARD_CHECKS: Checks = {
  onSlow: ['a function', (value) => typeof value === 'function'],
  report: ['a path', isName],
  protect: BOOLEAN,
  throwOnLimit: BOOLEAN,
  ...PLUGIN_CHECKS,
};

/** Throws for an option that is unknown or of the wrong type, and warns of those that no longer narrow anything. */
export function checkOptions(options: PluginOptions, checks: Checks): void {
  if (typeof options !== 'object' || Object(options) !== options || Array.isArray(options))
    throw new TypeError('The options must be an object.');
  const given = Object.entries(options);
  for (const [name, value] of given) {
    const check = Object.hasOwn(checks, name) ? checks[name] : undefined;
    if (!check) throw new TypeError(`Unknown option "${name}". The options are ${Object.keys(checks).join(', ')}.`);
    if (value !== undefined && !check[1](value)) throw new TypeError(`The option ${name} must be ${check[0]}.`);
  }
  if (given.some(([name, value]) => checks[name] === GLOBS && value !== undefined))
    say('include and exclude have no effect: every regexp is guarded, whatever its file.');
}

const isOff = (value: string): boolean => ['0', 'false', 'off', 'no'].includes(value.toLowerCase());
const isOn = (value: string): boolean => ['1', 'true', 'on', 'yes'].includes(value.toLowerCase());

const PREFIX = 'HEDDLE_GUARD_';
const VARIABLES = ['REPORT', 'PROTECT', 'LIST', 'INCLUDE', 'EXCLUDE', 'CACHE'];

/** In cluster mode, pm2 passes the variables as JSON, and unpacks that only after the guard has loaded. */
function environment(): Record<string, unknown> {
  try {
    return { ...process.env, ...(JSON.parse(process.env.pm2_env ?? '{}') as object) };
  } catch {
    return process.env;
  }
}

/** The options in the variables `HEDDLE_GUARD_…`. An empty one counts as unset. */
export function optionsFromEnvironment(): GuardOptions {
  const given = new Map<string, string>();
  for (const [name, value] of Object.entries(environment())) {
    if (!name.startsWith(PREFIX) || String(value).trim() === '') continue;
    if (VARIABLES.includes(name.slice(PREFIX.length))) given.set(name.slice(PREFIX.length), String(value));
    else say(`${name} is not a variable of the guard, and has no effect.`);
  }
  const [report, protect, list, include, exclude] = VARIABLES.map((name) => given.get(name));
  if (protect && !isOff(protect) && !isOn(protect))
    say(`${PREFIX}PROTECT must be true or false, but is "${protect}". It is taken for true.`);
  if (report && isOn(report)) say(`${PREFIX}REPORT must name a file, but is "${report}". No report is written.`);
  const options = {
    report: report && !isOn(report) && !isOff(report) ? report : undefined,
    protect: protect ? !isOff(protect) : undefined,
    list: list ? !isOff(list) : undefined,
    include,
    exclude,
  };
  return options;
}
