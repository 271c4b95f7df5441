import type { Node } from '../../syntax/tree.js';

/** An upper bound on the work of one attempt by a plain backtracker. */
export interface Work {
  /** The steps inside the node, if everything after the node fails. */
  readonly steps: number;
  /** In how many ways the attempt can come out of the node. */
  readonly ways: number;
}

/** Bounds the work on a text of some length, which may be `Infinity`, by assuming that every character fits. */
export function workOf(node: Node, length: number): Work {
  switch (node.kind) {
    case 'seq':
    case 'or': {
      const isChoice = node.kind === 'or';
      let [steps, ways] = [1, isChoice ? 0 : 1];
      for (const part of node.parts) {
        const work = workOf(part, length);
        steps += isChoice ? work.steps : ways * work.steps;
        ways = isChoice ? ways + work.ways : ways * work.ways;
      }
      return { steps, ways };
    }
    case 'loop': {
      const { steps, ways } = workOf(node.body, length);
      // A round that is not owed has to take a character.
      const rounds = Math.min(node.max, node.min + length);
      if (rounds === 0) return { steps: 1, ways: 1 };
      if (ways === 1) return { steps: 1 + rounds * (steps + 1), ways: rounds - node.min + 1 };
      const most = ways ** rounds;
      return { steps: 1 + 2 * ways ** (rounds - 1) * (steps + 1), ways: rounds === 1 ? ways + 1 : 2 * most };
    }
    case 'capture':
      return workOf(node.body, length);
    case 'look':
      return { steps: 1 + workOf(node.body, length).steps, ways: 1 };
    case 'backreference':
      return { steps: 1 + length, ways: 1 };
    case 'strings':
      return { steps: node.longest, ways: node.longest };
    default:
      return { steps: 1, ways: 1 };
  }
}
