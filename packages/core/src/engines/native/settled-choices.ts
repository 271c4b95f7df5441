import { isQuickToList, type CharSet } from '../../chars/char-set.js';
import { CODE_POINT_END } from '../../chars/code-points.js';
import { combineRanges, type Ranges } from '../../chars/ranges.js';
import { mayBeEmpty, nodesIn, type Node } from '../../syntax/tree.js';
import { unitsOf } from '../prefilter/units.js';

/** Each loop around a part doubles the visits to that part. */
const MAX_VISITS = 2000;

/** How the rest of a pattern begins. */
interface Head {
  /** The characters that the rest may take first, and perhaps more. */
  readonly first: Ranges;
  /** The most steps that the rest takes if the next character is none of those. */
  readonly steps: number;
}

const END: Head = { first: [], steps: 1 };
const UNKNOWN: Head = { first: [0, CODE_POINT_END], steps: Infinity };

const overlap = (a: Head, b: Head): boolean => combineRanges(a.first, b.first, (inA, inB) => inA && inB).length > 0;
const either = (a: Head, b: Head): Head => ({
  first: combineRanges(a.first, b.first, (inA, inB) => inA || inB),
  steps: a.steps + b.steps + 1,
});

function headOfSet(set: CharSet): Head {
  if (isQuickToList(set)) return { first: set.bounds, steps: 1 };
  return either({ first: unitsOf(set, true).ranges, steps: 0 }, { first: [0x10000, CODE_POINT_END], steps: 0 });
}

/**
 * For each alternation and loop: if the next character lets only one way take it, the steps that the other ways waste.
 * A choice that stays open has `Infinity`, or no entry.
 */
export function settledChoices(root: Node): ReadonlyMap<Node, number> {
  const wastes = new Map<Node, number>();
  let visits = 0;
  // A part may stand in several places, and the worst counts.
  const note = (node: Node, waste: number): unknown => wastes.set(node, Math.max(wastes.get(node) ?? 0, waste));

  /** The head of a node and all that follows it. */
  function headOf(node: Node, next: Head): Head {
    if (node.kind === 'set') return headOfSet(node.set);
    if (++visits > MAX_VISITS) return UNKNOWN;
    if (node.kind === 'capture') return headOf(node.body, next);
    if (node.kind === 'seq') return node.parts.reduceRight((rest, part) => headOf(part, rest), next);
    if (node.kind === 'edge' || (node.kind === 'look' && node.body.kind === 'set'))
      return { first: next.first, steps: next.steps + 1 };
    if (node.kind === 'look' && !node.behind) return either(headOf(node.body, END), next);
    if (node.kind === 'or') {
      let [all, isOpen] = [{ first: [], steps: 0 } as Head, false];
      for (const part of node.parts) {
        const head = headOf(part, next);
        isOpen ||= overlap(all, head);
        all = either(all, head);
      }
      note(node, isOpen ? Infinity : all.steps);
      return all;
    }
    if (node.kind === 'loop' && node.max === 0) return next;
    if (node.kind === 'loop' && !mayBeEmpty(node.body)) {
      const round = headOf(node.body, next);
      if (node.max > 1 && node.body.kind !== 'set') headOf(node.body, either(round, next));
      note(node, node.min === node.max ? 0 : overlap(round, next) ? Infinity : next.steps);
      return node.min > 0 ? round : either(round, next);
    }
    for (const inner of nodesIn(node)) note(inner, Infinity);
    return UNKNOWN;
  }

  headOf(root, END);
  return visits > MAX_VISITS ? new Map() : wastes;
}
