import { isSurrogate } from '../chars/code-points.js';
import { expectString } from '../errors/arguments.js';
import { HeddleError } from '../errors/heddle-error.js';
import { Budget } from '../planner/budget.js';
import { planCache } from '../planner/plan-cache.js';
import { LONG_TEXT, type RegExpPlan } from '../planner/regexp-plan.js';
import { RegExpSearch } from '../planner/regexp-search.js';
import { Probe } from './probe.js';

/** Even a quadratic search of fewer starts is quick. */
const MANY_STARTS = 1024;
/** A search that fails at once is worth this many steps, so that its pattern is proved in the end. */
const STEPS_TO_FAIL = 5;

const watchedPlan = /* @__PURE__ */ planCache(true);

/** Whether every attempt of a search from a position would fail within its first few characters. */
function failsAtOnce(plan: RegExpPlan, text: string, from: number): boolean {
  const unit = text.charCodeAt(from);
  if (from >= text.length || isSurrogate(unit)) return false;
  if (plan.triesOnePlace) return plan.program.start.firstSet?.test.has(unit) === false;
  return plan.hasEarnedNeedle && text.length < LONG_TEXT && plan.prefilter?.endOfNeedle(text, from) === -1;
}

/** A budget that notes where backtracking overran the text, and that may be told to go on past its limit. */
class WatchedBudget extends Budget {
  isReached = false;
  hasOverrun = false;
  /** The start of the last attempt that overran, until it has been probed; or -1. */
  suspect = -1;

  constructor(
    private readonly plan: RegExpPlan,
    length: number,
    private readonly throwOnLimit: boolean,
  ) {
    super(plan.syntax.root, undefined, length);
  }

  overran(start: number): void {
    this.hasOverrun = true;
    this.suspect = start;
  }

  override spend(steps: number): void {
    try {
      super.spend(steps);
    } catch (error) {
      this.isReached = true;
      if (this.throwOnLimit || this.plan.program.hasBackreferences) throw error;
      this.renew();
    }
  }
}

/**
 * The searches of one text with one regexp, for a guard that stands between a program and the runtime. It says whether
 * the runtime may have the text, searches in linear time if not, and notices when the runtime would have been slow. To
 * search for yourself, use `LinearRegExp`. A bad pattern throws `SYNTAX`, and one that is too large `LIMIT`.
 *
 * @example
 * const search = new WatchedSearch('^(a+)+$', '', `${'a'.repeat(99)}!`);
 * [search.safeLength < 100, search.exec(0), search.isSlow]; // => [true, null, true]
 */
export class WatchedSearch {
  readonly #plan: RegExpPlan;
  readonly #text: string;
  #budget: WatchedBudget | undefined;
  #search: RegExpSearch | undefined;
  readonly #throwOnLimit: boolean;
  #probe: Probe | undefined;
  #lastFrom = -1;
  #isSlow = false;
  #hasYielded = false;

  /** @param throwOnLimit - Whether a search that reaches the default budget of `LinearRegExp` throws `LIMIT`. */
  constructor(source: string, flags: string, text: string, throwOnLimit = false) {
    expectString(source, 'source');
    expectString(flags, 'flags');
    expectString(text);
    this.#plan = watchedPlan(source, flags);
    this.#text = text;
    this.#throwOnLimit = throwOnLimit;
  }

  /** The longest text that the runtime may search with this pattern, or -1. It grows when the pattern has been proved. */
  get safeLength(): number {
    this.#plan.runtimeFor(this.#text.length);
    return this.#plan.safeLength;
  }

  /** Whether a search has reached its budget, or would have taken a plain backtracker far longer than the text is long. */
  get isSlow(): boolean {
    return this.#isSlow || this.#budget?.isReached === true;
  }

  /**
   * The first match from an offset on, or under `y` at that offset. It is `undefined` if a pattern with a backreference
   * has reached its budget, and the runtime has to take over. Any other pattern goes on past its budget.
   */
  exec(from: number): RegExpExecArray | null | undefined {
    if (this.#hasYielded) return undefined;
    const plan = this.#plan;
    const text = this.#text;
    if (failsAtOnce(plan, text, from)) {
      plan.spend(STEPS_TO_FAIL);
      return null;
    }
    const budget = (this.#budget ??= new WatchedBudget(plan, text.length, this.#throwOnLimit));
    // A caller that goes back begins another job, and not the next step of a loop.
    if (from <= this.#lastFrom) {
      budget.renew();
      this.#probe = undefined;
    }
    this.#lastFrom = from;
    try {
      const match = (this.#search ??= new RegExpSearch(plan, plan.sticky, false, budget)).exec(text, from);
      if (!this.#isSlow && text.length > plan.safeLength) this.#watch(budget, from, match?.index ?? text.length);
      return match;
    } catch (error) {
      if (!(error instanceof HeddleError)) throw error;
      this.#isSlow = true;
      if (this.#throwOnLimit || !plan.program.hasBackreferences) throw error;
      this.#hasYielded = true;
      return undefined;
    }
  }

  /** The engines can have saved much work only by a memo, or by skipping the starts in a leading run. Only then is the work estimated. */
  #watch(budget: WatchedBudget, from: number, reached: number): void {
    const plan = this.#plan;
    if (!budget.hasOverrun && (reached - from < MANY_STARTS || plan.triesOnePlace)) return;
    const { program } = plan;
    if (!budget.hasOverrun && !program.leadingRun) return;
    const probe = (this.#probe ??= new Probe(program, this.#text));
    if (budget.suspect >= 0) probe.suspect(budget.suspect);
    budget.suspect = -1;
    probe.sample(from, plan.triesOnePlace ? from : reached);
    this.#isSlow = probe.isSlow;
  }
}
