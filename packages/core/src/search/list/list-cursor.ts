import { isInsidePair } from '../../chars/code-points.js';
import { WORD_CONTEXT } from '../../chars/word-bounds.js';
import type { Held } from '../../engines/scanner.js';
import { Budget } from '../../planner/budget.js';
import { RegExpPlan } from '../../planner/regexp-plan.js';
import { RegExpSearch } from '../../planner/regexp-search.js';
import { Rescans } from '../../planner/rescans.js';
import type { RuleSearchPlan } from '../../planner/rule-search-plan.js';
import type { AnyTree } from '../../syntax/any-tree.js';
import { Cursor, type Pause } from '../cursor.js';
import type { Bounds } from '../patterns.js';
import type { RegExpMatch } from '../types.js';
import type { Entry } from './entry.js';
import { hindsightOf, type Hindsight } from './hindsight.js';
import { RegExpEntry } from './regexp-entry.js';
import { RuleEntry } from './rule-entry.js';

/**
 * The matches of a list of regexps and rules: the leftmost wins, and then the first listed. In a stream, an attempt that
 * depends on the end of the text so far is made again when there is more, and `Rescans` says when.
 */
export class ListCursor extends Cursor<RegExpMatch> {
  readonly #tree: AnyTree;
  /** The default budget of all the patterns together. A pattern with a `maxSteps` has its own. */
  #budget!: Budget;
  /** The budget of each entry. */
  #budgets: Budget[] = [];
  #entries: Entry[] = [];
  #held: Held | undefined;
  /** The index in the text at which the last match has ended. */
  #passed = 0;
  /** For a stream: where each pattern's search has to begin again, and the steps that were spent before this search. */
  #stream: { hindsight: Hindsight; rescans: Rescans; starts: number[]; spent: number } | undefined;
  #paused: Pause = [0, 0];

  constructor(
    private readonly plans: readonly (RegExpPlan | RuleSearchPlan)[],
    private readonly bounds: Bounds,
  ) {
    super(bounds.wholeWord);
    const parts = plans.map((plan) => (plan instanceof RegExpPlan ? plan.syntax.root : plan.expr));
    this.#tree = { kind: 'or', parts };
  }

  begin(text: string, from: number): void {
    if (from > 0 && from >= this.#passed && text === this.#held?.text) {
      for (const budget of this.#budgets) budget.renew();
      this.#pass(from);
    } else {
      this.#budget = new Budget(this.#tree, undefined, text.length);
      this.#open({ text, offset: 0, goesOn: false }, Array<number>(this.plans.length).fill((this.#passed = from)));
    }
  }

  extend(held: Held, fresh: string): void {
    const { plans } = this;
    if (!this.#stream) this.#budget = new Budget(this.#tree, undefined, 0);
    const stream = (this.#stream ??= {
      hindsight: hindsightOf(plans.flatMap((plan) => (plan instanceof RegExpPlan ? plan.syntax.root : []))),
      rescans: new Rescans(),
      starts: plans.map(() => 0),
      spent: 0,
    });
    // After the end of a line nothing of it is held, so searching at each one reads no text twice.
    const settlesAll = this.bounds.withinLines && !stream.hindsight.passes.has(0x0a) && /[\n\r]/.test(fresh);
    if (!stream.rescans.isDue(fresh.length) && !settlesAll && held.goesOn) return;
    this.#budget.slide(held.offset - (this.#held?.offset ?? 0), held.text.length);
    stream.spent = this.#budget.spent;
    this.#open(held, stream.starts);
  }

  next(): RegExpMatch | undefined {
    const entries = this.#entries;
    for (;;) {
      let pattern = -1;
      let earliest = Infinity;
      for (let i = 0; i < entries.length; i++) {
        const entry = entries[i]!;
        if (entry.start < earliest) entry.seek();
        if (entry.start >= earliest) continue;
        pattern = i;
        earliest = entry.start;
      }
      if (pattern < 0) return undefined;
      const found = entries[pattern]!.take();
      if (found) {
        const { text, captures, groups } = found;
        this.#pass(earliest + text.length);
        const start = this.#held!.offset + earliest;
        return { start, end: start + text.length, text, pattern, captures, groups };
      }
      if (entries[pattern]!.start === earliest) return undefined;
    }
  }

  pause(): Pause {
    const stream = this.#stream!;
    const starts = this.#entries.splice(0).map(({ start }) => start);
    if (!this.#held || starts.length < this.plans.length) return this.#paused;
    const { text, offset } = this.#held;
    let open = starts.reduce((least, start) => Math.min(least, start), text.length);
    if (isInsidePair(text, open)) open--;
    const { length, passes } = stream.hindsight;
    let kept = open;
    while (kept > Math.max(open - length, 0) && passes.has(text.charCodeAt(kept - 1))) kept--;
    // One more character is for `^`, `\b` and the lookbehind that it stops.
    kept = Math.max(kept - (this.wholeWord ? WORD_CONTEXT : 2), 0);
    stream.rescans.record(this.#budget.spent - stream.spent + (text.length >> 4), text.length - kept);
    stream.starts = starts.map((start) => start - kept);
    return (this.#paused = [offset + open, offset + kept]);
  }

  end(mayResume: boolean): void {
    if (!mayResume) [this.#held, this.#entries] = [undefined, []];
  }

  #open(held: Held, starts: readonly number[]): void {
    const { text, goesOn } = (this.#held = held);
    const budgets = (this.#budgets = this.plans.map((plan) =>
      plan.maxSteps === undefined ? this.#budget : plan.budgetFor(text.length),
    ));
    this.#entries = this.plans.map((plan, i) =>
      plan instanceof RegExpPlan
        ? new RegExpEntry(new RegExpSearch(plan, plan.sticky, goesOn, budgets[i]), text, starts[i]!)
        : new RuleEntry(plan, text, starts[i]!, goesOn, budgets[i]!),
    );
  }

  /** Drops the matches that start before an index. */
  #pass(index: number): void {
    this.#passed = index;
    for (const entry of this.#entries) entry.pass(index);
  }
}
