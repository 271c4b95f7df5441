// One search, as the built-in `exec` does it: by the runtime if the planner allows the text, and otherwise by Heddle.
import { HeddleError, isLinear, WatchedSearch } from '@heddle/core';
import { nativeExec, type Method } from './built-ins.js';
import { isInListener, placeOfCall, raise } from './events.js';
import type { Pattern } from './patterns.js';
import { settings } from './settings.js';
import { restoreStatics, saveStatics } from './statics.js';

/** The searches of one text by one regexp. What they learn keeps a loop over the matches linear. */
interface Loop {
  readonly pattern: Pattern;
  readonly search: WatchedSearch;
  text: string;
  hasRaised: boolean;
}

const loops = new WeakMap<RegExp, Loop>();

/** True while the guard's own code runs, whose regexps go straight to the runtime. */
let isBusy = false;

/** Whether the caller is the guard itself. */
export const isOwnCall = (): boolean => isBusy;

/**
 * The next match of a regexp, with `lastIndex` and the statics set.
 *
 * @param method - The guard's method that the program has called.
 */
export function search(regexp: RegExp, pattern: Pattern, text: string, method: Method): RegExpExecArray | null {
  return text.length <= pattern.safeLength ? nativeExec.call(regexp, text) : ask(regexp, pattern, text, method);
}

/** A search by one of the guard's own regexps. */
export function ownSearch(regexp: RegExp, text: unknown): RegExpExecArray | null {
  saveStatics();
  return nativeExec.call(regexp, text);
}

/** The search of a text that is longer than any that the planner has allowed so far. */
function ask(regexp: RegExp, pattern: Pattern, text: string, method: Method): RegExpExecArray | null {
  let match: RegExpExecArray | null | undefined;
  const moves = pattern.isGlobal || pattern.isSticky || regexp === pattern.splitter;
  // A `lastIndex` that is an object runs the program's code, which must be done only once and guarded.
  const { lastIndex } = regexp as { lastIndex: unknown };
  const from = Math.max(Math.trunc(lastIndex as number) || 0, 0);
  // Where only some objects are guarded, the guard's own searches do not pass through `ownSearch`.
  if (settings.state !== 'on') saveStatics();
  isBusy = true;
  try {
    match = searchOwn(regexp, pattern, text, moves ? from : 0, moves, method);
  } finally {
    isBusy = false;
    restoreStatics(regexp === pattern.splitter && match?.index === text.length ? null : match);
  }
  if (match === undefined)
    return typeof lastIndex === 'number' ? nativeExec.call(regexp, text) : execFrom(regexp, text, from, moves);
  if (moves) regexp.lastIndex = match ? match.index + match[0].length : 0;
  return match;
}

/** `search` as one step of `match` or `replace`, which move on after an empty match. */
export function nextMatch(regexp: RegExp, pattern: Pattern, text: string, method: Method): RegExpExecArray | null {
  const match = search(regexp, pattern, text, method);
  if (pattern.isGlobal && match?.[0] === '') regexp.lastIndex = afterEmptyMatch(pattern, text, regexp.lastIndex);
  return match;
}

/** The offset one character after another. */
export const afterEmptyMatch = ({ isUnicode }: Pattern, text: string, at: number): number =>
  at + (isUnicode && text.codePointAt(at)! > 0xffff ? 2 : 1);

/** The runtime's search, without a second conversion of `lastIndex`. */
function execFrom(regexp: RegExp, text: string, from: number, moves: boolean): RegExpExecArray | null {
  const copy = new RegExp(regexp);
  copy.lastIndex = from;
  const match = nativeExec.call(copy, text);
  if (moves) regexp.lastIndex = copy.lastIndex;
  return match;
}

/** The match by Heddle's engine, or `undefined` if the runtime is to search. */
function searchOwn(
  regexp: RegExp,
  pattern: Pattern,
  text: string,
  from: number,
  moves: boolean,
  method: Method,
): RegExpExecArray | null | undefined {
  // An own `exec` is that of `protect`, which asks for protection by name.
  const protects = settings.protects || Object.hasOwn(regexp, 'exec');
  if (!pattern.hasRun) noteFirstRun(pattern, method);
  let loop = from > 0 ? loops.get(regexp) : undefined;
  const isKept = loop?.pattern === pattern && loop.text === text;
  try {
    if (!isKept) {
      const search = new WatchedSearch(pattern.source, pattern.flags, text, settings.throwOnLimit && protects);
      loop = { pattern, search, text, hasRaised: false };
    }
  } catch (error) {
    leaveToRuntime(error, pattern, text, method);
    return undefined;
  }
  const { search } = loop!;
  // Two copies of one text are compared unit by unit, but only once.
  loop!.text = text;
  pattern.safeLength = Math.max(pattern.safeLength, search.safeLength);
  if (text.length <= pattern.safeLength) return undefined;
  let match: RegExpExecArray | null | undefined = null;
  try {
    match = search.exec(from);
    if (moves && match === null && !pattern.isSticky) loops.delete(regexp);
    else if (moves && !isKept) loops.set(regexp, loop!);
    return protects ? match : undefined;
  } catch (error) {
    if (protects) throw error;
    return undefined;
  } finally {
    if (search.isSlow && !loop!.hasRaised) noteSlow(pattern, text, method);
    if (search.isSlow && (match === undefined || !protects)) warnOfHang(pattern, text, method);
    loop!.hasRaised = search.isSlow;
  }
}

/** A pattern that Heddle cannot read is too large, or has syntax that is newer than Heddle. */
function leaveToRuntime(error: unknown, pattern: Pattern, text: string, method: Method): void {
  if (!(error instanceof HeddleError)) throw error;
  noteSlow(pattern, text, method);
  pattern.safeLength = Infinity;
}

function noteSlow({ source, flags }: Pattern, { length }: string, method: Method): void {
  if (isInListener()) return;
  settings.slowSearches++;
  if (settings.onSlow.size > 0) raise(settings.onSlow.values(), { source, flags, length, at: placeOfCall(method) });
}

/** If the runtime hangs, no microtask will tell of it, so this is said before the runtime has the search. */
function warnOfHang(pattern: Pattern, { length }: string, method: Method): void {
  if (pattern.hasWarned) return;
  pattern.hasWarned = true;
  settings.warn(`${placeOfCall(method)}: the runtime gets a slow search of ${length} characters, and may hang.`);
}

function noteFirstRun(pattern: Pattern, method: Method): void {
  const { source, flags } = pattern;
  pattern.hasRun = true;
  if (settings.onUnproved.size === 0 || isProved(source, flags)) return;
  const at = placeOfCall(method);
  for (const listener of settings.onUnproved.values()) listener({ source, flags, at });
}

function isProved(source: string, flags: string): boolean {
  try {
    return isLinear(source, flags);
  } catch {
    return false;
  }
}
