import { resolveLimits, tooManyStates } from '../engines/dfa/limits.js';
import { asRule, type Rule } from '../rules/rule.js';
import { graphOf, topologicalOrder } from '../graphs/graph.js';

/** How many bits of arithmetic each state of the budget pays for. */
const BITS_PER_STATE = 100_000;

/**
 * How many strings match: a bigint, or `Infinity`. Time grows with the states times the digits of the answer.
 *
 * @example
 * countStrings(regex('[A-Z]\\d{5}')); // => 2600000n
 * countStrings(regex('a+')); // => Infinity
 */
export function countStrings(rule: Rule): bigint | number {
  const graph = graphOf(asRule(rule));
  const { maxStates } = resolveLimits(asRule(rule).limits);
  const order = topologicalOrder(graph);
  if (!order) return Infinity;
  const ways = graph.map((_, id): bigint => (id === 0 ? 1n : 0n));
  const bits = new Float64Array(graph.length);
  let spent = 0;
  let count = 0n;
  for (const id of order) {
    const { accepts, edges } = graph[id]!;
    if (accepts) count += ways[id]!;
    for (const { target, size } of edges) {
      ways[target]! += ways[id]! * size;
      bits[target] = Math.max(bits[target]!, bits[id]! + Math.log2(Number(size)));
    }
    ways[id] = 0n; // these numbers can be huge, so none is kept longer than needed
    if ((spent += bits[id]! * edges.length) > maxStates * BITS_PER_STATE) throw tooManyStates(maxStates);
  }
  return count;
}
