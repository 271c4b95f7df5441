import { parseFlags } from '../../syntax/flags.js';
import { parseExactly } from '../../syntax/parse.js';
import { nodesIn, type Node } from '../../syntax/tree.js';
import { leadingRunEdits } from './leading-runs.js';
import { overlapEdits } from './overlaps.js';
import type { Edit } from './run.js';

/** Each edit costs a proof. */
const MAX_EDITS = 12;

function applied(source: string, edits: readonly Edit[]): string {
  return edits.reduceRight((edited, { start, end, text }) => edited.slice(0, start) + text + edited.slice(end), source);
}

/** What `finish` makes of a source with as few of some edits as it needs. */
function withFewest(
  source: string,
  edits: readonly Edit[],
  finish: (edited: string) => string | undefined,
): string | undefined {
  let kept = edits.slice(0, MAX_EDITS);
  let best = finish(applied(source, kept));
  for (const edit of best === undefined ? [] : kept) {
    const fewer = kept.filter((other) => other !== edit);
    const result = finish(applied(source, fewer));
    if (result !== undefined) [kept, best] = [fewer, result];
  }
  return best;
}

/**
 * A source that is proved linear, and that on any text gives the same sequence of all matches, with the same captures.
 * Under `y` a search begins wherever the caller says, so there is none.
 */
export function fixFor(source: string, flags: string, isLinear: (source: string) => boolean): string | undefined {
  const treeOf = (own: string): Node => parseExactly(own, parseFlags(flags)).root;
  const root = treeOf(source);
  // A backreference makes what follows depend on more than the place. Modifiers, and escapes that are cut
  // short, change what an edit means.
  const isOdd =
    nodesIn(root).some(({ kind }) => kind === 'backreference') ||
    /\\c(?![a-zA-Z])|\\(?:\d{1,3}|[xu])\?|\(\?[ims-]/.test(source);
  if (isOdd || flags.includes('y')) return undefined;
  const proved = (own: string): string | undefined => (isLinear(own) ? own : undefined);
  return withFewest(source, overlapEdits(root), (own) => withFewest(own, leadingRunEdits(treeOf(own), own), proved));
}
