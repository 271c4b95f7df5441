import { ANY } from '../chars/char-set.js';
import { bare, inChoice, inSequence, oneOfSet, repeated, type Source } from './source.js';
import { NONE_BEFORE, type Node } from './tree.js';

/** Spells a node in a way of its own, or leaves it to the printer by giving `undefined`. */
export type Spelling = (node: Node, print: (part: Node) => Source) => Source | undefined;

/** The runtime is faster on a count up to this that is spelt out. */
const MAX_UNROLLED = 16;

/**
 * The source of a tree, for the `u` flag and no other. The printer knows what a rule can hold; anything else is up to
 * `spell`, and throws without it.
 */
export function printPattern(root: Node, spell: Spelling): string {
  const known = new Map<Node, Source>();
  const print = (node: Node): Source =>
    known.get(node) ?? known.set(node, spell(node, print) ?? printPlain(node, print)).get(node)!;
  return print(root).text;
}

function printPlain(node: Node, print: (part: Node) => Source): Source {
  if (node.kind === 'set') return oneOfSet(node.set);
  if ('parts' in node) return (node.kind === 'or' ? inChoice : inSequence)(node.parts.map(print));
  if (node.kind === 'loop') return repeated(print(node.body), node.min, node.max, node.lazy);
  if (node.kind === 'look')
    return bare(`(?${node.behind ? '<' : ''}${node.negated ? '!' : '='}${print(node.body).text})`);
  if (node.kind === 'edge' && node.set === ANY) return bare(node.holds === NONE_BEFORE ? '^' : '$');
  throw new Error(`A ${node.kind} cannot be printed.`);
}

/** Writes out the rounds that a short run owes, for a pattern that only the runtime will read. */
export const unrolled: Spelling = (node, print) => {
  if (node.kind !== 'loop' || node.body.kind !== 'set' || node.min < 2 || node.min > MAX_UNROLLED) return undefined;
  const rest = node.max > node.min ? [{ ...node, min: 0, max: node.max - node.min }] : [];
  return print({ kind: 'seq', parts: [...Array<Node>(node.min).fill(node.body), ...rest] });
};
