// What the engines of the supported runtimes get wrong.
import { legacyFold, simpleFold } from '../../chars/simple-case.js';
import { isAnchored, nodesIn, type Node } from '../../syntax/tree.js';

/** The limits of one runtime's engine. */
export interface Runtime {
  /** How many rounds of repeated groups one search may take. */
  readonly maxRounds: number;
}

/** JavaScriptCore gives up silently, and reports no match, after a million rounds. */
export const WORST_RUNTIME: Runtime = { maxRounds: 500_000 };

/** An open bracket, spelt so that no linter takes it for a mistake. */
const BAD_PATTERN = '()'.slice(0, 1);
let current: Runtime | undefined;

/** The runtime that this code runs on. V8 is known by the wording of an error, and any other is taken for the worst. */
export function thisRuntime(): Runtime {
  try {
    if (!current) new RegExp(BAD_PATTERN);
  } catch (error) {
    current = String(error).endsWith('/(/: Unterminated group') ? { maxRounds: Infinity } : WORST_RUNTIME;
  }
  return current!;
}

/** Under `v`, Node 20 negates a class anew for each copy that it makes of a loop. Such a class may then take anything. */
export const mayFlipClasses = (source: string, flags: string): boolean => flags.includes('v') && source.includes('[^');

/** A letter such as the Kelvin sign, which is a case of another letter only in Unicode mode. */
const hasOddCase = (char: string): boolean => legacyFold(simpleFold(char)) !== legacyFold(char);

/** Whether some runtime gives wrong matches for a pattern in this spelling, though not for one printed from its tree. */
export function isMisread(source: string, flags: string): boolean {
  // Runtimes disagree on the cases under `v`. And Node 20 misreads a pair right after a reference to a later group.
  if (flags.includes('v') || /\\\d+[\ud800-\udbff]/.test(source)) return true;
  if (!flags.includes('i') || flags.includes('u')) return false;
  // V8 merges alternatives that begin with the same letter, and for that it folds as in Unicode mode.
  const letters = source.match(/\\u[\da-fA-F]{4}|[^\0-\xff]/g) ?? [];
  return letters.some((one) => hasOddCase(one.length > 1 ? String.fromCharCode(parseInt(one.slice(2), 16)) : one));
}

/** Whether a node is a lookbehind with a backreference in it, on which Node 20 may read outside the text and crash. */
export const mayCrash = (node: Node): boolean =>
  node.kind === 'look' && node.behind && nodesIn(node).some(({ kind }) => kind === 'backreference');

/** Whether a node repeats both a lazy loop and a `^`. Chromium 156 finds no match at all for `(?:|[^]*?B^)*`. */
export function mayLoseMatches(node: Node): boolean {
  const inside = node.kind === 'loop' && node.max > 1 && node.body.kind !== 'set' ? nodesIn(node.body) : [];
  return inside.some((one) => one.kind === 'loop' && one.lazy) && inside.some(isAnchored);
}
