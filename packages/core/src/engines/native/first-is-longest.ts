import { isQuickToList } from '../../chars/char-set.js';
import { combineRanges, type Ranges } from '../../chars/ranges.js';
import { nodesIn, type Node } from '../../syntax/tree.js';
import { unitsOf } from '../prefilter/units.js';

const MAX_VISITS = 300;

/** How a part begins. */
interface Head {
  /** The UTF-16 units that the part may begin with. */
  readonly first: Ranges;
  readonly optional: boolean;
}

const union = (a: Ranges, b: Ranges): Ranges => combineRanges(a, b, (inA, inB) => inA || inB);
const overlap = (a: Ranges, b: Ranges): boolean => combineRanges(a, b, (inA, inB) => inA && inB).length > 0;

/**
 * Whether the first match that a backtracker finds for a greedy tree is sure to be the longest, as a rule's must be.
 * That is so if the next character always settles which way to go on, or if a match can end in one place only.
 */
export function firstIsLongest(root: Node): boolean {
  let visits = 0;

  /** Gives `undefined` if there is a choice that stays open. `next` holds the units that may follow the part. */
  function headOf(node: Node, next: Ranges): Head | undefined {
    if (++visits > MAX_VISITS) return undefined;
    if (node.kind === 'set') return { first: unitsOf(node.set, true).ranges, optional: false };
    if (node.kind === 'loop') {
      const once = headOf(node.body, next);
      if (!once || once.optional || (node.min < node.max && overlap(once.first, next))) return undefined;
      if (node.max > 1 && !headOf(node.body, union(once.first, next))) return undefined;
      return { first: once.first, optional: node.min === 0 };
    }
    // An assertion only closes ways.
    if (node.kind === 'edge' || (node.kind === 'look' && node.body.kind === 'set'))
      return { first: [], optional: true };
    if (!('parts' in node)) return undefined;
    const isChoice = node.kind === 'or';
    let [first, optional] = [[] as Ranges, !isChoice];
    for (const part of node.parts.toReversed()) {
      const one = headOf(part, isChoice ? next : optional ? union(first, next) : first);
      if (!one || (isChoice && (one.optional || overlap(one.first, first)))) return undefined;
      first = isChoice || one.optional ? union(first, one.first) : one.first;
      optional &&= one.optional;
    }
    return { first, optional };
  }

  return headOf(root, []) !== undefined || hasOneEnd(root);
}

/** Whether a tree ends with "no member of a set follows", as `$` does, and takes only members of that set. */
function hasOneEnd(root: Node): boolean {
  const last = root.kind === 'seq' ? root.parts.at(-1) : undefined;
  if (last?.kind !== 'look' || last.behind || !last.negated || last.body.kind !== 'set') return false;
  const { set } = last.body;
  const isWithin = (node: Node): boolean =>
    node.kind === 'set' ? isQuickToList(node.set) && node.set.minus(set).size === 0 : node.kind !== 'opaque';
  return isQuickToList(set) && nodesIn(root).every(isWithin);
}
