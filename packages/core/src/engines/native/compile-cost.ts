// V8's compiler works out what the next characters can be by walking every path that far: four characters at each choice,
// and eight at the start of a search. So a hundred optional letters in a row take it twenty seconds, each further
// `(?:\b|\B)` doubles the time, and eight `\p{L}` take over a second.
import { isQuickToList, type CharSet } from '../../chars/char-set.js';
import { isAnchored, type Node } from '../../syntax/tree.js';

/** V8 writes the rounds of small loops out, until nested ones have multiplied a part so many times. */
const MAX_COPIES = 6;
/** V8 makes an alternative of each range of pairs in a class. A large property has about so many. */
const PAIRS_OF_PROPERTY = 70;

/** How many nodes a walk visits from some place on, if it wants one more UTF-16 unit, two more, and so on. */
type Walks = readonly number[];

const sum = (a: Walks, b: Walks): Walks => a.map((count, i) => count + b[i]!);
const pairsOf = (set: CharSet): number =>
  set.lazy ? (isQuickToList(set) ? 1 : PAIRS_OF_PROPERTY) : set.bounds.filter((bound) => bound > 0x10000).length / 2;

/** About how many nodes V8 visits to compile a tree. A visit takes up to half a microsecond, and a tenth of that at the start. */
export const compileCostOf = (root: Node): number =>
  visitsOf(root, false) + (isAnchored(root) ? 0 : visitsOf(root, true) / 10);

function visitsOf(root: Node, isAtStart: boolean): number {
  const none = Array<number>(isAtStart ? 8 : 4).fill(0);
  let total = 0;

  /** @param copies - How many times the loops around the node have written it out. */
  function walksFrom(node: Node, after: Walks, copies: number): Walks {
    if (node.kind === 'set') {
      const pairs = isAtStart ? pairsOf(node.set) : 0;
      return after.map((_, i) => 1 + (i > 0 ? after[i - 1]! : 0) + pairs * (i > 1 ? after[i - 2]! : 0));
    }
    if (node.kind === 'seq') return node.parts.reduceRight((rest, part) => walksFrom(part, rest, copies), after);
    if (node.kind === 'capture') return walksFrom(node.body, after, copies);
    if (node.kind === 'or') return choice(node.parts.map((part) => walksFrom(part, after, copies)).reduce(sum, none));
    if (node.kind === 'look') return sum(after, walksFrom(node.body, none, copies));
    if (node.kind !== 'loop') return after.map((count) => count + 1);
    const { body, min, max } = node;
    const [owed, optional] = [Math.min(min, 3), max - min > 3 ? 1 : max - min];
    // The walk from the start ends at a loop that is not written out.
    let walks = isAtStart && max > 3 ? none : after;
    if (copies * (owed + optional) > MAX_COPIES) return choice(sum(walksFrom(body, walks, copies), walks));
    for (let round = 0, exit = walks; round < optional + owed; round++) {
      walks = walksFrom(body, walks, copies * (owed + optional));
      if (round < optional) walks = choice(sum(walks, exit));
    }
    return walks;
  }

  function choice(walks: Walks): Walks {
    total += walks.at(-1)!;
    return walks;
  }

  const fromStart = walksFrom(root, none, 1).at(-1)!;
  return isAtStart ? fromStart : total;
}
