// Runs of one class that can hand characters to each other reach the same place in many ways. Only the first way there can
// decide a match, since what follows depends on the place alone. Each rewrite here drops later ways and keeps the first ones
// in their order, so every attempt gives the same match and captures as before.
import { NONE_BEFORE, type Loop, type Node } from '../../syntax/tree.js';
import { areDisjoint, isOpenEnded, isWithin, runOf, type Edit, type Run } from './run.js';

/** The edits that each end one overlap. A lookbehind reads in the other order, and is left alone. */
export function overlapEdits(node: Node, previous?: Node): Edit[] {
  if (node.kind === 'or') return node.parts.flatMap((part) => overlapEdits(part, previous));
  if (node.kind === 'capture' || (node.kind === 'look' && !node.behind)) return overlapEdits(node.body, previous);
  if (node.kind === 'loop') {
    const edit = nestedRun(node, previous);
    return edit ? [edit] : overlapEdits(node.body);
  }
  if (node.kind !== 'seq') return [];
  const edits: Edit[] = [];
  node.parts.forEach((part, i, parts) => {
    const own = runsInRow(parts.slice(i, i + 3).map(runOf));
    const found = own ? [own] : overlapEdits(part, i > 0 ? parts[i - 1] : previous);
    edits.push(...found.filter(({ start }) => start >= (edits.at(-1)?.end ?? 0)));
  });
  return edits;
}

const spelt = ({ atom }: Run, min: number): string => atom + (['*', '+'][min] ?? `{${min},}`);

/** `\d+\d*`, and `\d*\.?\d+`, where the middle may be absent and has no character of the runs. */
function runsInRow([first, middle, last]: readonly (Run | undefined)[]): Edit | undefined {
  if (!first || !isOpenEnded(first) || middle?.start !== first.end) return undefined;
  const { start } = first;
  const isTwin = (run: Run): boolean =>
    isOpenEnded(run) && isWithin(run.set, first.set) && isWithin(first.set, run.set);
  if (isTwin(middle)) return { start, end: middle.end, text: spelt(first, first.min + middle.min) };
  const isOptional = middle.min === 0 && !middle.lazy && (middle.max === 1 || middle.max === Infinity);
  if (last?.start !== middle.end || !isOptional || !isTwin(last) || !areDisjoint(middle.set, first.set))
    return undefined;
  const [before, after] = [spelt(first, first.min), spelt(last, last.min)];
  const between = middle.max === 1 ? middle.atom : spelt(middle, 1);
  const text =
    last.min === 0
      ? `${before}(?:${between}${after})?`
      : first.min === 0
        ? `(?:${before}${between})?${after}`
        : `${before}(?:${between}${after}|${last.atom})`;
  return { start, end: last.end, text };
}

/**
 * `(a+)+`, and `(\w+\s?)*`, whose rounds can cut one run in two. The first becomes one round. In the second no round may
 * begin inside a run, which the first round cannot do anyway if it follows `^` or a character of another class.
 */
function nestedRun({ body, min, max, lazy, place }: Loop, previous: Node | undefined): Edit | undefined {
  const round = body.kind === 'capture' ? body.body : body;
  const [head, ...tail] = (round.kind === 'seq' ? round.parts : [round]).map(runOf);
  if (!place || !head || !isOpenEnded(head) || min > 1 || max < Infinity || lazy) return undefined;
  const { index, raw } = place;
  if (tail.length === 0) {
    const [opening, closing] = [
      raw.slice(0, head.start - index),
      raw.slice(head.end - index, raw.lastIndexOf(')') + 1),
    ];
    // A round that is not owed has to take a character.
    const text = min === 0 ? `${opening}${spelt(head, 1)}${closing}?` : opening + spelt(head, head.min) + closing;
    return { start: index, end: index + raw.length, text };
  }
  const startsOutside =
    previous?.kind === 'edge'
      ? previous.holds === NONE_BEFORE && isWithin(head.set, previous.set)
      : previous?.kind === 'set' && areDisjoint(previous.set, head.set);
  return head.min === 1 && startsOutside && tail.every((run) => run && areDisjoint(run.set, head.set))
    ? { start: head.start, end: head.start, text: `(?<!${head.atom})` }
    : undefined;
}
