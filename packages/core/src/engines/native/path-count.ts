import type { Node } from '../../syntax/tree.js';

/** An upper bound on the work of one attempt by a plain backtracker. */
export interface Work {
  /** Its steps inside the node, if everything after the node fails. */
  readonly steps: number;
  /** In how many ways it can come out of the node. */
  readonly ways: number;
}

/**
 * Bounds the work on a text of some length, which may be `Infinity`, by assuming that every character fits.
 *
 * @param wastes - From `settledChoices`. Only one way out of such a choice counts, since the others end at once.
 */
export function workOf(node: Node, length: number, wastes?: ReadonlyMap<Node, number>): Work {
  switch (node.kind) {
    case 'seq':
    case 'or': {
      const isChoice = node.kind === 'or';
      const waste = (isChoice ? wastes?.get(node) : undefined) ?? Infinity;
      let [steps, ways] = [waste < Infinity ? waste : 1, isChoice ? 0 : 1];
      for (const part of node.parts) {
        const work = workOf(part, length, wastes);
        steps += isChoice ? work.steps : ways * work.steps;
        ways = !isChoice ? ways * work.ways : waste < Infinity ? Math.max(ways, work.ways) : ways + work.ways;
      }
      return { steps, ways };
    }
    case 'loop': {
      const { steps, ways } = workOf(node.body, length, wastes);
      // A round that is not owed has to take a character.
      const rounds = Math.min(node.max, node.min + length);
      if (rounds === 0) return { steps: 1, ways: 1 };
      const waste = wastes?.get(node) ?? Infinity;
      if (ways === 1 && waste < Infinity) return { steps: 1 + rounds * (steps + 1 + waste), ways };
      if (ways === 1) return { steps: 1 + rounds * (steps + 1), ways: rounds - node.min + 1 };
      const most = ways ** rounds;
      return { steps: 1 + 2 * ways ** (rounds - 1) * (steps + 1), ways: rounds === 1 ? ways + 1 : 2 * most };
    }
    case 'capture':
      return workOf(node.body, length, wastes);
    case 'look':
      return { steps: 1 + workOf(node.body, length, wastes).steps, ways: 1 };
    case 'backreference':
      return { steps: 1 + length, ways: 1 };
    case 'strings':
      return { steps: node.longest, ways: node.longest };
    default:
      return { steps: 1, ways: 1 };
  }
}
