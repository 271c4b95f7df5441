import { alignForward } from '../../chars/code-points.js';
import type { LongestMatches } from '../../engines/nfa/longest-matches.js';
import { rereadThrottle, REREADS_PER_STEP } from '../../engines/scanner.js';
import type { Budget } from '../../planner/budget.js';
import { RuleScanner } from '../../planner/rule-scanner.js';
import type { RuleSearchPlan } from '../../planner/rule-search-plan.js';
import type { Entry, Found } from './entry.js';
import { ScannerCursor } from '../scanner-cursor.js';
import type { Match } from '../types.js';

/**
 * The longest matches of a rule. A scanner finds them, and has to begin again when another pattern's match ends inside
 * one. If that reads too much twice, the NFA takes over, which knows where matches start without finding their ends.
 */
export class RuleEntry implements Entry {
  readonly #cursor: ScannerCursor;
  #match: Match | undefined;
  readonly #rereads = rereadThrottle();
  #simulated: LongestMatches | undefined;
  #isStale = true;

  constructor(
    private readonly plan: RuleSearchPlan,
    private readonly text: string,
    public start: number,
    private readonly goesOn: boolean,
    private readonly budget: Budget,
  ) {
    this.#cursor = new ScannerCursor(new RuleScanner(plan, budget));
    this.#rereads.add(REREADS_PER_STEP * text.length);
  }

  seek(): void {
    if (!this.#isStale) return;
    this.#isStale = false;
    const { plan, text, goesOn } = this;
    const [cursor, from] = [this.#cursor, alignForward(text, this.start)];
    if (!this.#rereads.isOpen && plan.hasNfa) {
      this.#simulated ??= plan.simulate(text, this.budget, goesOn);
    } else if (!this.#match || this.#match.start < from) {
      const { readTo } = cursor;
      cursor.begin(text, from, goesOn);
      this.#rereads.add(Math.min(cursor.readTo - readTo, 0));
      this.#match = cursor.next();
    }
    const start =
      this.#simulated?.nextStart(from) ?? this.#match?.start ?? (goesOn ? cursor.scanner.settled() : Infinity);
    this.start = start < text.length || goesOn ? start : Infinity;
  }

  take(): Found | undefined {
    const { start, text } = this;
    const end = start < text.length ? (this.#simulated?.attempt(start) ?? this.#match?.end ?? -1) : -1;
    if (end === start) this.pass(start + 1);
    return end > start ? { text: text.slice(start, end), captures: [], groups: undefined } : undefined;
  }

  pass(end: number): void {
    if (end <= this.start) return;
    this.start = end;
    this.#isStale = true;
  }
}
