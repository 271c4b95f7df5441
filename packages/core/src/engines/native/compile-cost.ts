// At each choice in a pattern, V8's compiler works out what the next four characters can be, by walking every path that
// far. So a hundred optional letters in a row take it twenty seconds, and each further `(?:\b|\B)` doubles the time.
import type { Node } from '../../syntax/tree.js';

/** V8 writes the rounds of small loops out, until nested ones have multiplied a part so many times. */
const MAX_COPIES = 6;

/** How many nodes such a walk visits from some place on, if it wants one, two, three or four more characters. */
type Walks = readonly [number, number, number, number];

const NONE: Walks = [0, 0, 0, 0];

const sum = (a: Walks, b: Walks): Walks => [a[0] + b[0], a[1] + b[1], a[2] + b[2], a[3] + b[3]];

/** About how many nodes V8 visits to compile a tree. A visit takes up to half a microsecond. */
export function compileCostOf(root: Node): number {
  let total = 0;

  /** @param copies - How many times the loops around the node have written it out. */
  function walksFrom(node: Node, after: Walks, copies: number): Walks {
    if (node.kind === 'set') return [1, 1 + after[0], 1 + after[1], 1 + after[2]];
    if (node.kind === 'seq') return node.parts.reduceRight((rest, part) => walksFrom(part, rest, copies), after);
    if (node.kind === 'capture') return walksFrom(node.body, after, copies);
    if (node.kind === 'or')
      return choice(node.parts.reduce((all, part) => sum(all, walksFrom(part, after, copies)), NONE));
    if (node.kind !== 'loop')
      return sum(after, node.kind === 'look' ? walksFrom(node.body, NONE, copies) : [1, 1, 1, 1]);
    const { body, min, max } = node;
    const [owed, optional] = [Math.min(min, 3), max - min > 3 ? 1 : max - min];
    const isWrittenOut = copies * (owed + optional) <= MAX_COPIES;
    if (!isWrittenOut) return choice(sum(walksFrom(body, after, copies), after));
    let walks = after;
    for (let round = 0; round < optional + owed; round++) {
      walks = walksFrom(body, walks, copies * (owed + optional));
      if (round < optional) walks = choice(sum(walks, after));
    }
    return walks;
  }

  function choice(walks: Walks): Walks {
    total += walks[3];
    return walks;
  }

  walksFrom(root, NONE, 1);
  return total;
}
