import type { Automaton } from '../engines/dfa/automaton.js';
import { automatonOf } from '../engines/dfa/compile.js';
import type { Expr } from '../syntax/expr.js';
import { resolveLimits, startBudget, type Limits } from '../engines/dfa/limits.js';
import { CharSet, unionOf } from '../chars/char-set.js';
import { SURROGATE } from '../chars/named-sets.js';

/** All the characters that lead from one state to another. */
export interface Edge {
  readonly target: number;
  readonly set: CharSet;
  /** How many characters that is. */
  readonly size: bigint;
}

/** One state of a `Graph`. */
export interface GraphState {
  readonly accepts: boolean;
  /** One for each target. */
  readonly edges: readonly Edge[];
}

/**
 * A whole deterministic automaton. State 0 is the start, and every state lies on a path from there to an accepting
 * one, so a rule that matches nothing has no states.
 */
export type Graph = readonly GraphState[];

/** An edge on a set. */
export function edgeOf(target: number, set: CharSet): Edge {
  return { target, set, size: BigInt(set.size) };
}

/** An automaton's classes of characters, each with a member. Without `surrogates`, texts stay well-formed. */
export function classesOf({ alphabet }: Automaton, surrogates = false): { code: number; set: CharSet }[] {
  return alphabet
    .partition()
    .map(({ code, ranges }) => ({ code, set: surrogates ? new CharSet(ranges) : new CharSet(ranges).minus(SURROGATE) }))
    .filter(({ set }) => set.bounds.length > 0);
}

/**
 * Visits every state of a tree's automaton, one step for each class of characters. Throws `LIMIT` past the budget.
 * With `maxLength` it goes no deeper than that, and the graph is exact only for texts that short.
 */
export function explore(expr: Expr, maxStates: number, surrogates = false, maxLength = Infinity): Graph {
  const automaton = automatonOf(expr);
  const spend = startBudget(automaton.terms, maxStates);
  const classes = classesOf(automaton, surrogates);
  const ids = new Map([[automaton.start, 0]]);
  // States mostly group the classes in the same few ways, and a union of Unicode properties is costly.
  const labels = new Map<string, Edge>();
  const states: GraphState[] = [];
  let [depth, layerEnd] = [0, 1];
  for (const term of ids.keys()) {
    if (states.length === layerEnd) [depth, layerEnd] = [depth + 1, ids.size];
    const groups = new Map<number, number[]>();
    (depth < maxLength ? classes : []).forEach(({ code }, index) => {
      spend(ids.size);
      const next = automaton.step(term, code);
      if (next === automaton.terms.none) return;
      let target = ids.get(next);
      if (target === undefined) ids.set(next, (target = ids.size));
      if (!groups.get(target)?.push(index)) groups.set(target, [index]);
    });
    const edges = Array.from(groups, ([target, members]): Edge => {
      const key = members.join();
      if (!labels.has(key)) labels.set(key, edgeOf(0, unionOf(members.map((index) => classes[index]!.set))));
      const { set, size } = labels.get(key)!;
      return { target, set, size };
    });
    states.push({ accepts: term.nullable, edges });
  }
  return trim(states);
}

/** For each state, the edges that lead to it, with `target` standing for where they come from. */
export function reversed(states: readonly GraphState[]): Edge[][] {
  const incoming = states.map((): Edge[] => []);
  states.forEach(({ edges }, source) => {
    for (const { target, set, size } of edges) incoming[target]!.push({ target: source, set, size });
  });
  return incoming;
}

/** Drops the states that no match passes through, and numbers the rest breadth first. */
export function trim(states: readonly GraphState[]): Graph {
  const incoming = reversed(states);
  const live = new Set(states.flatMap(({ accepts }, id) => (accepts ? id : [])));
  for (const id of live) for (const { target } of incoming[id]!) live.add(target);
  const ids = new Map<number, number>(live.has(0) ? [[0, 0]] : []);
  const graph: GraphState[] = [];
  for (const id of ids.keys()) {
    const { accepts, edges } = states[id]!;
    const kept = edges.filter(({ target }) => live.has(target));
    for (const { target } of kept) if (!ids.has(target)) ids.set(target, ids.size);
    graph.push({ accepts, edges: kept.map(({ target, set, size }) => ({ target: ids.get(target)!, set, size })) });
  }
  return graph;
}

/** The states in an order in which every edge leads forward, or `undefined` if there is a cycle. */
export function topologicalOrder(graph: Graph): number[] | undefined {
  const waiting = reversed(graph).map((edges) => edges.length);
  const order = waiting[0] === 0 ? [0] : [];
  for (const id of order) for (const { target } of graph[id]!.edges) if (--waiting[target]! === 0) order.push(target);
  return order.length === graph.length ? order : undefined;
}

const graphs = /* @__PURE__ */ new WeakMap<object, Graph>();

/** The graph of a rule's well-formed matches, kept for as long as the rule is. */
export function graphOf(rule: { readonly expr: Expr; readonly limits: Limits }): Graph {
  let graph = graphs.get(rule);
  if (!graph) graphs.set(rule, (graph = explore(rule.expr, resolveLimits(rule.limits).maxStates)));
  return graph;
}
