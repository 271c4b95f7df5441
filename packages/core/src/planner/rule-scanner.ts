import { alignForward, codePointBefore } from '../chars/code-points.js';
import { ParallelScanner, WORK_PER_CHARACTER } from '../engines/dfa/parallel-scanner.js';
import type { LongestMatches } from '../engines/nfa/longest-matches.js';
import type { Held } from '../engines/scanner.js';
import type { Budget } from './budget.js';
import { Rescans } from './rescans.js';
import { stateThrottle } from './rule-plan.js';
import type { RuleSearchPlan } from './rule-search-plan.js';

/** What a search may spend on states and attempts before it has to earn more. */
const FREE_WORK = 300_000;

/** Searches for rules with the DFA while that pays, and then by simulating the NFA on the text that is still open. */
export class RuleScanner extends ParallelScanner {
  readonly #budget: Budget;
  #states = stateThrottle(FREE_WORK);
  /** While the NFA has the text: the offset from which its search goes on. Otherwise -1. */
  #openFrom = -1;
  /** The last search by the NFA, which serves for as long as the text stays the same. */
  #last: (Held & { readonly matches: LongestMatches }) | undefined;
  /** Only a stream has these. */
  #rescans: Rescans | undefined;
  #paidTo = 0;

  /** @param shared - A budget to use in place of its own. */
  constructor(
    private readonly plan: RuleSearchPlan,
    private readonly shared?: Budget,
  ) {
    super(plan.dfa, plan.options);
    this.#budget = shared ?? plan.budgetFor(0);
  }

  override begin(offset: number, previous: number): void {
    super.begin(offset, previous);
    if (!this.shared) this.#budget.slide(Infinity, this.held.text.length);
    this.#states = stateThrottle(FREE_WORK);
    // A loop over `find` comes back to the same text, and should not pay for it again.
    if (this.#last?.text !== this.held.text) this.#last = undefined;
    this.#openFrom = this.#last ? offset : -1;
  }

  override beginCall(end: number): void {
    const settled = this.settled();
    this.#budget.slide(settled - this.#paidTo, end - settled);
    this.#paidTo = settled;
    this.#last = undefined;
    this.#rescans ??= new Rescans();
  }

  feed(text: string, from: number, to: number): void {
    this.#budget.spend(to - from);
    if (this.#openFrom >= 0) {
      this.#states.add(WORK_PER_CHARACTER * (to - from));
    } else {
      const origin = this.offset - from;
      if (this.scan(text, from, to, this.#budget, this.#states)) return;
      if (!this.plan.hasNfa) {
        this.scan(text, this.offset - origin, to, this.#budget);
        return;
      }
      this.#openFrom = super.settled();
    }
    if (!this.#rescans) this.#simulate(to);
    else if (this.#rescans.isDue(to - from)) this.#rescan(this.#rescans);
  }

  override finish(): void {
    if (this.#openFrom < 0) super.finish();
    else this.#simulate(Infinity);
  }

  override settled(): number {
    return this.#openFrom < 0 ? super.settled() : this.#openFrom;
  }

  #rescan(rescans: Rescans): void {
    const { spent } = this.#budget;
    this.#simulate(Infinity);
    const { text, offset } = this.#last!;
    const kept = offset + text.length - this.#openFrom;
    rescans.record(this.#budget.spent - spent, kept);
    // A stream may go on for ever, so the DFA gets another chance.
    if (kept > 0 || text === '' || !this.#states.isOpen) return;
    super.begin(this.#openFrom, codePointBefore(text, text.length));
    this.#openFrom = -1;
  }

  /** Reports the matches that start before an offset, as far as they are certain. */
  #simulate(until: number): void {
    const { held } = this;
    if (this.#last?.goesOn !== held.goesOn)
      this.#last = { ...held, matches: this.plan.simulate(held.text, this.#budget, held.goesOn) };
    const { text, offset, matches } = this.#last;
    let start = this.#openFrom - offset;
    while (offset + start < until && (start = matches.nextStart(start)) < text.length) {
      const end = matches.attempt(start);
      if (end < 0) break;
      if (end > start) this.report(offset + start, offset + end, matches.pattern);
      start = end > start ? end : alignForward(text, start + 1);
    }
    this.#openFrom = offset + start;
  }
}
