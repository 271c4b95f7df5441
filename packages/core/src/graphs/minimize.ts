import { unionOf, type CharSet } from '../chars/char-set.js';
import { edgeOf, reversed, trim, type Edge, type Graph } from './graph.js';

/** The union of the sets that share a key. */
function unionsBy(edges: Iterable<Edge>, keyOf: (edge: Edge) => number): Map<number, CharSet> {
  const groups = new Map<number, CharSet[]>();
  for (const edge of edges) if (!groups.get(keyOf(edge))?.push(edge.set)) groups.set(keyOf(edge), [edge.set]);
  return new Map(Array.from(groups, ([key, sets]) => [key, unionOf(sets)]));
}

/**
 * The smallest graph with the same language, by Hopcroft's method on sets of characters: states stay in one block
 * while the same characters lead each of them into every other block.
 */
export function minimize(graph: Graph): Graph {
  if (graph.length === 0) return graph;
  const incoming = reversed(graph);
  const blockOf = graph.map(({ accepts }): number => (accepts ? 1 : 0));
  const blocks = [0, 1].map((block) => new Set(blockOf.flatMap((own, id) => (own === block ? id : []))));
  const pending = new Set([0, 1]);

  for (const splitter of pending) {
    pending.delete(splitter);
    const into = [...blocks[splitter]!].flatMap((id) => incoming[id]!);
    const alike = new Map<string, number[]>();
    for (const [id, set] of unionsBy(into, (edge) => edge.target)) {
      const key = `${blockOf[id]!}:${set.bounds.join()}`;
      if (!alike.get(key)?.push(id)) alike.set(key, [id]);
    }
    for (const members of alike.values()) {
      const old = blockOf[members[0]!]!;
      const rest = blocks[old]!;
      if (members.length === rest.size) continue;
      const fresh = blocks.push(new Set(members)) - 1;
      for (const id of members) {
        rest.delete(id);
        blockOf[id] = fresh;
      }
      // Splitting by the smaller half implies the split by the other, which is what makes this n log n.
      pending.add(pending.has(old) || members.length <= rest.size ? fresh : old);
    }
  }

  const order = [...new Set(blockOf)];
  const ids = new Map(order.map((block, id) => [block, id]));
  return trim(
    order.map((block) => {
      const [member] = blocks[block]!;
      const { accepts, edges } = graph[member!]!;
      const merged = unionsBy(edges, ({ target }) => ids.get(blockOf[target]!)!);
      return { accepts, edges: Array.from(merged, ([target, set]) => edgeOf(target, set)) };
    }),
  );
}
