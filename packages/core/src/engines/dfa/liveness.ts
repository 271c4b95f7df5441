import type { Automaton } from './automaton.js';
import { startBudget } from './limits.js';
import type { Term } from './term.js';

/**
 * A function that tells whether any text leads from a state to a match. All its calls share one budget.
 *
 * Most states know from their shape. For the rest it searches depth first, trying the most promising successor first,
 * so a match is usually found in as many steps as it is long. Only a proof that there is none visits every state.
 */
export function livenessOf(automaton: Automaton, maxStates: number): (state: Term) => boolean {
  const spend = startBudget(automaton.terms, maxStates);
  let explored = 0;
  return (start) => {
    if (start.live !== undefined) return start.live;
    const cameFrom = new Map<Term, Term | undefined>([[start, undefined]]);
    const pending = [start];
    for (let state = pending.pop(); state; state = pending.pop()) {
      explored++;
      const successors: Term[] = [];
      for (const { code } of automaton.alphabet.partition()) {
        spend(explored);
        const next = automaton.step(state, code);
        if (next.live) {
          for (let on: Term | undefined = state; on; on = cameFrom.get(on)) on.live = true;
          return true;
        }
        if (next.live === false || cameFrom.has(next)) continue;
        cameFrom.set(next, state);
        successors.push(next);
      }
      for (const next of successors.sort((a, b) => b.effort - a.effort)) pending.push(next);
    }
    for (const state of cameFrom.keys()) state.live = false;
    return false;
  };
}
