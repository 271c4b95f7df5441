import type { CharSet } from '../chars/char-set.js';
import type { Graph } from './graph.js';
import { bare, inChoice, inSequence, repeated, tooLarge, type Source } from '../syntax/source.js';

const MAX_REWRITES = 500_000;

/** A regex for a graph. States are removed one by one, and each path through one becomes an edge around it. */
export function eliminateStates(graph: Graph, oneOfSet: (set: CharSet) => Source): Source {
  const [start, end] = [graph.length, graph.length + 1];
  const outgoing = Array.from({ length: end + 1 }, () => new Map<number, Source>());
  const incoming = outgoing.map(() => new Set<number>());
  let rewrites = 0;
  const connect = (from: number, to: number, path: Source): void => {
    if (++rewrites > MAX_REWRITES) throw tooLarge();
    const known = outgoing[from]!.get(to);
    outgoing[from]!.set(to, known ? inChoice([known, path]) : path);
    incoming[to]!.add(from);
  };
  if (graph.length > 0) connect(start, 0, bare(''));
  graph.forEach(({ accepts, edges }, id) => {
    for (const { target, set } of edges) connect(id, target, oneOfSet(set));
    if (accepts) connect(id, end, bare(''));
  });

  // Taking the states with the fewest paths through them first keeps the result short.
  const paths = (id: number): number => incoming[id]!.size * outgoing[id]!.size;
  for (const left = [...graph.keys()]; left.length > 0;) {
    left.sort((a, b) => paths(a) - paths(b) || b - a);
    for (const id of left.splice(0, Math.ceil(left.length / 64))) {
      const [exits, entries] = [outgoing[id]!, incoming[id]!];
      const loop = exits.has(id) ? repeated(exits.get(id)!, 0, Infinity) : bare('');
      exits.delete(id);
      entries.delete(id);
      for (const from of entries) {
        const entry = outgoing[from]!.get(id)!;
        outgoing[from]!.delete(id);
        for (const [to, exit] of exits) connect(from, to, inSequence([entry, loop, exit]));
      }
      for (const to of exits.keys()) incoming[to]!.delete(id);
    }
  }
  return outgoing[start]!.get(end) ?? inChoice([]);
}
