import { HeddleError } from '../../errors/heddle-error.js';
import type { TermTable } from './term-table.js';

/** What a rule may spend. */
export interface Limits {
  /** How many automaton states `status`, `next` and the analysis functions may explore. The default is 100,000. */
  readonly maxStates?: number;
  /** Roughly how much memory matching may keep. The cache is cleared when full. The default is 32 MiB. */
  readonly cacheBytes?: number;
  /**
   * The most work for one call of the rule, or of a finder or set made from it; past it the call throws `LIMIT`. Each
   * character read is a step, and building a state some hundreds. The default grows with the rule and the text, and
   * `Infinity` lifts it.
   */
  readonly maxSteps?: number;
}

/** The defaults of `Limits`. That of `maxSteps` is the planner's business. */
export const DEFAULT_LIMITS = { maxStates: 100_000, cacheBytes: 33_554_432 };

/** Limits with those defaults filled in. */
export function resolveLimits(limits: Limits): typeof DEFAULT_LIMITS {
  const { maxStates = DEFAULT_LIMITS.maxStates, cacheBytes = DEFAULT_LIMITS.cacheBytes } = limits;
  return { maxStates, cacheBytes };
}

/** How many alternatives may wait on lookaheads at once. Past that, a state is tangled. */
export const MAX_GUARDS = 256;

/** States can be large or have many transitions, so the work is bounded along with their number. */
const WORK_PER_STATE = 200;
/** A low `maxStates` still leaves room for states that are costly but few. */
const MIN_WORK = 1_000_000;

/** The error for an automaton that is too large to explore. */
export function tooManyStates(maxStates: number, subject = 'The rule needs'): HeddleError {
  return new HeddleError(
    'LIMIT',
    `${subject} more than the budget of ${maxStates} automaton states. ` +
      `Simplify the rule, or raise the budget with withLimits(rule, { maxStates }).`,
  );
}

/** A function to call often while exploring, with the number of states so far. It throws `LIMIT` past the budget. */
export function startBudget(terms: TermTable, maxStates: number): (states: number) => void {
  const maxWork = terms.work + Math.max(maxStates * WORK_PER_STATE, MIN_WORK);
  return (states) => {
    terms.work += 4;
    if (states > maxStates || terms.work > maxWork) throw tooManyStates(maxStates);
  };
}
