import { Budget } from '../planner/budget.js';
import { RegExpPlan } from '../planner/regexp-plan.js';
import { RegExpSearch } from '../planner/regexp-search.js';
import type { RuleSearchPlan } from '../planner/rule-search-plan.js';
import type { AnyTree } from '../syntax/any-tree.js';
import type { Cursor } from './cursor.js';
import { RegExpCursor } from './regexp-cursor.js';
import { RuleCursor } from './rule-cursor.js';
import type { RegExpMatch } from './types.js';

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
  readonly #cursors: Cursor[];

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
    this.#cursors = plans.map((plan, i) => {
      if (plan instanceof RegExpPlan) {
        const search = new RegExpSearch(plan, plan.sticky, goesOn, plan.maxSteps === undefined ? budget : undefined);
        return new RegExpCursor(search, text, starts[i]!);
      }
      const own = plan.limits.maxSteps === undefined ? budget : plan.budgetFor(text.length);
      return new RuleCursor(plan, text, starts[i]!, goesOn, own);
    });
  }

  /** For each pattern, where a search of a longer text would have to begin. */
  get starts(): number[] {
    return this.#cursors.map(({ start }) => start);
  }

  /** The next match, unless there is none or more text could change it. */
  next(): RegExpMatch | undefined {
    const cursors = this.#cursors;
    for (;;) {
      let pattern = -1;
      let earliest = Infinity;
      for (let i = 0; i < cursors.length; i++) {
        const cursor = cursors[i]!;
        if (cursor.start < earliest) cursor.seek();
        if (cursor.start >= earliest) continue;
        pattern = i;
        earliest = cursor.start;
      }
      if (pattern < 0) return undefined;
      const found = cursors[pattern]!.take();
      if (found) {
        const { text, captures, groups } = found;
        this.skipTo(earliest + text.length);
        const start = this.offset + earliest;
        return { start, end: start + text.length, text, pattern, captures, groups };
      }
      if (cursors[pattern]!.start === earliest) return undefined;
    }
  }

  /** Drops the matches that start before a position. */
  skipTo(position: number): void {
    for (const cursor of this.#cursors) cursor.pass(position);
  }

  /** The searches from now on are a call of their own. */
  beginCall(): void {
    this.budget.renew();
    for (const cursor of this.#cursors) cursor.beginCall();
  }
}
