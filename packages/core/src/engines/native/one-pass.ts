import { isQuickToList, type CharSet } from '../../chars/char-set.js';
import { CODE_POINT_END } from '../../chars/code-points.js';
import { combineRanges, type Ranges } from '../../chars/ranges.js';
import { nodesIn, type Node } from '../../syntax/tree.js';
import { unitsOf } from '../prefilter/units.js';

const MAX_VISITS = 300;

/** How a part begins. */
interface Head {
  /** The characters that the part may begin with, and perhaps more. */
  readonly first: Ranges;
  readonly optional: boolean;
}

const NOTHING: Head = { first: [], optional: true };

const union = (a: Ranges, b: Ranges): Ranges => (b.length > 0 ? combineRanges(a, b, (inA, inB) => inA || inB) : a);
const overlap = (a: Ranges, b: Ranges): boolean => combineRanges(a, b, (inA, inB) => inA && inB).length > 0;
const rangesOf = (set: CharSet): Ranges =>
  isQuickToList(set) ? set.bounds : union(unitsOf(set, true).ranges, [0x10000, CODE_POINT_END]);

/** Whether the next character always settles which way a tree goes on. Only one path of an attempt then reaches each place. */
export function isOnePass(root: Node): boolean {
  let visits = 0;

  /** Gives `undefined` if there is a choice that stays open. `next` holds the characters that may follow the part. */
  function headOf(node: Node, next: Ranges): Head | undefined {
    if (node.kind === 'set') return { first: rangesOf(node.set), optional: false };
    if (++visits > MAX_VISITS) return undefined;
    if (node.kind === 'capture') return headOf(node.body, next);
    if (node.kind === 'loop') {
      if (node.max === 0) return NOTHING;
      const once = headOf(node.body, next);
      if (!once || once.optional || (node.min < node.max && overlap(once.first, next))) return undefined;
      if (node.max > 1 && node.body.kind !== 'set' && !headOf(node.body, union(once.first, next))) return undefined;
      return { first: once.first, optional: node.min === 0 };
    }
    // An assertion only closes ways.
    if (node.kind === 'edge' || (node.kind === 'look' && node.body.kind === 'set')) return NOTHING;
    if (!('parts' in node)) return undefined;
    const isChoice = node.kind === 'or';
    let [first, optional] = [[] as Ranges, !isChoice];
    for (const part of node.parts.toReversed()) {
      const one = headOf(part, isChoice ? next : optional ? union(first, next) : first);
      if (!one || (isChoice && (one.optional || overlap(one.first, first)))) return undefined;
      first = isChoice || one.optional ? union(one.first, first) : one.first;
      optional &&= one.optional;
    }
    return { first, optional };
  }

  return headOf(root, []) !== undefined;
}

/** Whether the first match that a backtracker finds for a greedy tree is sure to be the longest, as a rule's must be. */
export const firstIsLongest = (root: Node): boolean => isOnePass(root) || hasOneEnd(root);

/** Whether a tree ends with "no member of a set follows", as `$` does, and takes only members of that set. */
function hasOneEnd(root: Node): boolean {
  const last = root.kind === 'seq' ? root.parts.at(-1) : undefined;
  if (last?.kind !== 'look' || last.behind || !last.negated || last.body.kind !== 'set') return false;
  const { set } = last.body;
  const isWithin = (node: Node): boolean =>
    node.kind !== 'set' || (isQuickToList(node.set) && node.set.minus(set).size === 0);
  return isQuickToList(set) && nodesIn(root).every(isWithin);
}
