import { automatonOf } from '../engines/dfa/compile.js';
import { GAVE_UP, LazyDfa } from '../engines/dfa/lazy-dfa.js';
import type { Limits } from '../engines/dfa/limits.js';
import { acceptedTags } from '../engines/dfa/tags.js';
import { needleOf } from '../engines/prefilter/needle.js';
import { Prefilter } from '../engines/prefilter/prefilter.js';
import { Throttle } from '../engines/throttle.js';
import { taggedExpr, type Expr } from '../syntax/expr.js';
import { Budget } from './budget.js';

/** What a set may spend on states before it has to earn more: a few tenths of a second. */
const FREE_WORK = 10_000_000;
/** How many characters one rule reads in the time of one unit of work. */
const CHARACTERS_PER_WORK = 16;
const NO_TAGS: readonly number[] = [];

/**
 * Chooses how many rules judge one text. Rules that can match in any combination have more states together than any
 * cache holds, so those are built only while that costs no more than asking each rule would have.
 *
 * The function gives the indices of the rules that match, or `undefined` if each has to be asked.
 */
export function planSet(exprs: readonly Expr[], limits: Limits): (text: string) => readonly number[] | undefined {
  const expr = taggedExpr(exprs);
  const dfa = new LazyDfa(automatonOf(expr), limits);
  dfa.maxGuards += exprs.length;
  const needle = needleOf(expr, true, 'filter');
  const prefilter = needle && new Prefilter(needle, true);
  const states = new Throttle(FREE_WORK);

  function runMetered(text: string): number {
    const budget = new Budget(expr, limits.maxSteps, text.length);
    budget.spend(text.length);
    return dfa.metered(budget, () => dfa.run(text, text.length, states));
  }

  return (text) => {
    if (prefilter && prefilter.endOfNeedle(text, 0) < 0) return NO_TAGS;
    const state = limits.maxSteps! < Infinity ? runMetered(text) : dfa.run(text, text.length, states);
    if (state !== GAVE_UP) return dfa.accepts(state) ? acceptedTags(dfa.termOf(state)) : NO_TAGS;
    states.add(exprs.length * (1 + text.length / CHARACTERS_PER_WORK));
    return undefined;
  };
}
