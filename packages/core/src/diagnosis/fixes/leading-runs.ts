// A search with `\s+$` is quadratic because it tries again from each space of a run. If an attempt from inside a run would
// succeed, so would the attempt one character earlier, by taking that character too. So the later attempt can matter only if
// the earlier one was never made, which means that the last match has ended inside the run. Where no match can end there,
// the attempts inside a run may be refused.
import type { CharSet } from '../../chars/char-set.js';
import { NONE_AFTER, type Node } from '../../syntax/tree.js';
import { areDisjoint, isWithin, runOf, type Edit, type Run } from './run.js';

/** Choices at the end of a pattern multiply, so only so many parts are looked at. */
const MAX_DEPTH = 14;

/** The edits that each keep the attempts out of one run with which a match may begin. */
export function leadingRunEdits(root: Node, source: string): Edit[] {
  return leadingRuns(root, source).flatMap(({ set, atom, min, lazy, start, end }) => {
    if (!endsOutsideRun([root], set, true)) return [];
    const first = `(?<!${atom})`;
    // A run that may be empty must stay free to be so after one of its characters.
    return min > 0
      ? { start, end: start, text: first }
      : { start, end, text: `(?:${first}${atom}+${lazy ? '?)??' : ')?'}` };
  });
}

/** The runs without an upper bound that come before anything else in a match. */
function leadingRuns(node: Node, source: string): Run[] {
  if (node.kind === 'or') return node.parts.flatMap((part) => leadingRuns(part, source));
  if (node.kind === 'capture') return leadingRuns(node.body, source);
  const parts = node.kind === 'seq' ? node.parts : [node];
  const singles = parts.findIndex(({ kind }) => kind !== 'set');
  const run = runOf(parts[singles]);
  if (!run) return singles === 0 && node.kind === 'seq' ? leadingRuns(parts[0]!, source) : [];
  // `aa+` is a run too.
  const start = run.start - singles * run.atom.length;
  const isOneRun =
    source.slice(start, run.start) === run.atom.repeat(singles) &&
    parts.slice(0, singles).every((part) => part.kind === 'set' && part.set === run.set);
  return run.max === Infinity && isOneRun ? [{ ...run, min: run.min + singles, start }] : [];
}

/**
 * Whether each match of some parts in a row is sure to end after a character outside a set, or before one, or at the end
 * of the text. An empty match has to show the second or the third, since the search steps over the next character.
 *
 * @param isLast - Whether nothing that follows can fail, so that a greedy run gives nothing back.
 */
function endsOutsideRun(parts: readonly Node[], set: CharSet, isLast: boolean, depth = 0): boolean {
  const [node, before] = [parts.at(-1), parts.slice(0, -1)];
  if (!node || depth > MAX_DEPTH) return false;
  const holdsFor = (own: readonly Node[], last = isLast): boolean => endsOutsideRun(own, set, last, depth + 1);
  switch (node.kind) {
    case 'set':
      return areDisjoint(node.set, set);
    case 'seq':
      return holdsFor([...before, ...node.parts]);
    case 'capture':
      return holdsFor([...before, node.body]);
    case 'or':
      return node.parts.every((part) => holdsFor([...before, part]));
    case 'edge':
      return (node.holds === NONE_AFTER && isWithin(set, node.set)) || holdsFor(before, false);
    case 'look':
      return (
        (node.negated && !node.behind && node.body.kind === 'set' && isWithin(set, node.body.set)) ||
        holdsFor(before, false)
      );
    case 'loop':
      if (isLast && node.max === Infinity && !node.lazy && node.body.kind === 'set' && isWithin(set, node.body.set))
        return true;
      return holdsFor([node.body], false) && (node.min > 0 || holdsFor(before));
    default:
      return false;
  }
}
