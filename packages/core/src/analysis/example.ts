import type { Automaton } from '../engines/dfa/automaton.js';
import { automatonOf } from '../engines/dfa/compile.js';
import { resolveLimits, startBudget } from '../engines/dfa/limits.js';
import type { Term } from '../engines/dfa/term.js';
import { HeddleError } from '../errors/heddle-error.js';
import { asRule, type Rule } from '../rules/rule.js';
import { classesOf } from '../graphs/graph.js';
import { mostReadable, UNREADABLE } from './readable.js';

interface Path {
  readonly state: Term;
  readonly text: string;
  readonly length: number;
}

/**
 * A shortest match, in readable characters where there is a choice, or `undefined` if nothing matches.
 *
 * @example
 * example(regex('[A-Z]\\d{2,}.')); // => 'A00a'
 * example(allOf('a', 'b')); // => undefined
 */
export function example(rule: Rule): string | undefined {
  const { expr, limits } = asRule(rule);
  const automaton = automatonOf(expr);
  const spend = startBudget(automaton.terms, resolveLimits(limits).maxStates);
  const choices = classesOf(automaton)
    .map(({ set }) => mostReadable(set))
    .sort((a, b) => a.awkwardness - b.awkwardness);
  const chars = choices.map(({ char }) => char);
  const readable = chars.filter((_, i) => choices[i]!.awkwardness < UNREADABLE);

  const any = shortestPath(automaton, chars, Infinity, spend);
  if (!any || [...new Set(any.text)].every((char) => readable.includes(char))) return any?.text;
  try {
    return (shortestPath(automaton, readable, any.length, spend) ?? any).text;
  } catch (error) {
    if (error instanceof HeddleError) return any.text; // out of budget, but only for the looks
    throw error;
  }
}

/**
 * A* search. Each term bounds the length of its matches from below, often exactly, and ties go depth first. So an
 * example is usually found without visiting the whole automaton.
 */
function shortestPath(
  automaton: Automaton,
  chars: string[],
  maxLength: number,
  spend: (states: number) => void,
): Path | undefined {
  const { start, terms } = automaton;
  const lengths = new Map([[start, 0]]);
  const queues = new Map([[start.shortest, [{ state: start, text: '', length: 0 }]]]);
  while (queues.size > 0) {
    let bound = Infinity;
    for (const key of queues.keys()) bound = Math.min(bound, key);
    if (bound > maxLength) break;
    const queue = queues.get(bound)!;
    for (let path = queue.pop(); path; path = queue.pop()) {
      if (path.length > lengths.get(path.state)!) continue;
      if (path.state.nullable) return path;
      const length = path.length + 1;
      const successors: Path[] = [];
      for (const char of chars) {
        spend(lengths.size);
        const state = automaton.step(path.state, char.codePointAt(0)!);
        if (state === terms.none || lengths.get(state)! <= length) continue;
        lengths.set(state, length);
        successors.push({ state, text: path.text + char, length });
      }
      for (const next of successors.sort((a, b) => a.state.effort - b.state.effort).reverse()) {
        const key = Math.max(bound, length + Math.max(next.state.shortest, next.state.nullable ? 0 : 1));
        if (!queues.get(key)?.push(next)) queues.set(key, [next]);
      }
    }
    queues.delete(bound);
  }
  return undefined;
}
