import { Budget } from '../../planner/budget.js';
import { RegExpPlan } from '../../planner/regexp-plan.js';
import { RegExpSearch } from '../../planner/regexp-search.js';
import type { RuleSearchPlan } from '../../planner/rule-search-plan.js';
import type { AnyTree } from '../../syntax/any-tree.js';
import type { Entry } from './entry.js';
import { RegExpEntry } from './regexp-entry.js';
import { RuleEntry } from './rule-entry.js';
import type { RegExpMatch } from '../types.js';

/** Regexps and rules that are searched for together. */
export class PatternList {
  readonly #tree: AnyTree;

  constructor(readonly plans: readonly (RegExpPlan | RuleSearchPlan)[]) {
    this.#tree = {
      kind: 'or',
      parts: plans.map((plan) => (plan instanceof RegExpPlan ? plan.syntax.root : plan.expr)),
    };
  }

  /** The one default budget of them all. A pattern with a `maxSteps` has its own. */
  budgetFor(length: number): Budget {
    return new Budget(this.#tree, undefined, length);
  }
}

/** The matches of several patterns in one text: the leftmost wins, and then the first listed. */
export class LeftmostMatches {
  readonly #entries: Entry[];

  /**
   * @param starts - Where each pattern's search begins.
   * @param offset - That of the text in a stream, which is added to those of the matches.
   * @param goesOn - Whether more text may follow.
   */
  constructor(
    { plans }: PatternList,
    readonly text: string,
    starts: readonly number[],
    private readonly budget: Budget,
    private readonly offset = 0,
    goesOn = false,
  ) {
    this.#entries = plans.map((plan, i) => {
      if (plan instanceof RegExpPlan) {
        const search = new RegExpSearch(plan, plan.sticky, goesOn, plan.maxSteps === undefined ? budget : undefined);
        return new RegExpEntry(search, text, starts[i]!);
      }
      const own = plan.limits.maxSteps === undefined ? budget : plan.budgetFor(text.length);
      return new RuleEntry(plan, text, starts[i]!, goesOn, own);
    });
  }

  /** For each pattern, where a search of a longer text would have to begin. */
  get starts(): number[] {
    return this.#entries.map(({ start }) => start);
  }

  /** The next match, unless there is none or more text could change it. */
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
        this.skipTo(earliest + text.length);
        const start = this.offset + earliest;
        return { start, end: start + text.length, text, pattern, captures, groups };
      }
      if (entries[pattern]!.start === earliest) return undefined;
    }
  }

  /** Drops the matches that start before a position. */
  skipTo(position: number): void {
    for (const entry of this.#entries) entry.pass(position);
  }

  /** The searches from now on are a call of their own. */
  beginCall(): void {
    this.budget.renew();
    for (const entry of this.#entries) entry.beginCall();
  }
}
