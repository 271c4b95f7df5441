// One search, as the built-in `exec` does it: by the runtime if the planner allows the text, and otherwise by Heddle.
import { HeddleError, WatchedSearch } from '@heddle/core';
import { nativeExec, type Method } from './built-ins.js';
import { noteFirstRun, noteSlow, warnOfHang } from './events.js';
import type { Pattern } from './patterns.js';
import { settings } from './settings.js';
import { restoreStatics, saveStatics } from './statics.js';

/** The searches of one text by one regexp. What they learn keeps a loop over the matches linear. */
interface Loop {
  readonly pattern: Pattern;
  readonly search: WatchedSearch;
  text: string;
  isKept: boolean;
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
  // Where only some objects are guarded, the guard's own searches do not pass through `ownSearch`.
  if (settings.state !== 'on') saveStatics();
  isBusy = true;
  try {
    if (!pattern.hasRun) noteFirstRun(pattern, method);
    const loop = loopOf(regexp, pattern, text, method);
    match = loop && text.length > pattern.safeLength ? step(regexp, loop, method) : undefined;
  } finally {
    isBusy = false;
    restoreStatics(regexp === pattern.splitter && match?.index === text.length ? null : match);
  }
  if (match === undefined) return nativeExec.call(regexp, text);
  if (moves(regexp, pattern)) regexp.lastIndex = match ? match.index + match[0].length : 0;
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

/** Whether a search reads and writes `lastIndex`. */
const moves = (regexp: RegExp, { isGlobal, isSticky, splitter }: Pattern): boolean =>
  isGlobal || isSticky || regexp === splitter;

/** An own `exec` is that of `protect`, which asks for protection by name. */
const isProtected = (regexp: RegExp): boolean => settings.protects || Object.hasOwn(regexp, 'exec');

/** The loop that a search goes on with, or a new one. This also learns the safe length of the pattern. */
function loopOf(regexp: RegExp, pattern: Pattern, text: string, method: Method): Loop | undefined {
  let loop = regexp.lastIndex === 0 ? undefined : loops.get(regexp);
  try {
    if (loop?.pattern !== pattern || loop.text !== text) {
      const search = new WatchedSearch(
        pattern.source,
        pattern.flags,
        text,
        settings.throwOnLimit && isProtected(regexp),
      );
      loop = { pattern, search, text, isKept: false, hasRaised: false };
    }
  } catch (error) {
    if (!(error instanceof HeddleError)) throw error;
    // The pattern is too large, or has syntax that is newer than Heddle.
    noteSlow(pattern, text, method);
    pattern.safeLength = Infinity;
    return undefined;
  }
  // Two copies of one text are compared unit by unit, but only once.
  loop.text = text;
  pattern.safeLength = Math.max(pattern.safeLength, loop.search.safeLength);
  return loop;
}

/** The next match by Heddle's engine, or `undefined` if the runtime is to search. */
function step(regexp: RegExp, loop: Loop, method: Method): RegExpExecArray | null | undefined {
  const { pattern, search, text } = loop;
  const [protects, isMoving] = [isProtected(regexp), moves(regexp, pattern)];
  const from = Math.max(Math.trunc(regexp.lastIndex) || 0, 0);
  let match: RegExpExecArray | null | undefined = null;
  try {
    match = search.exec(isMoving ? from : 0);
  } catch (error) {
    if (protects) throw error;
  } finally {
    if (search.isSlow && !loop.hasRaised) noteSlow(pattern, text, method);
    loop.hasRaised = search.isSlow;
  }
  const goesOn = isMoving && (match !== null || pattern.isSticky);
  if (goesOn && !loop.isKept) loops.set(regexp, loop);
  else if (isMoving && !goesOn) loops.delete(regexp);
  loop.isKept = goesOn;
  if (search.isSlow && (match === undefined || !protects)) warnOfHang(pattern, text, method);
  return protects ? match : undefined;
}
