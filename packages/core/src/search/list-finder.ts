import { expectString } from '../errors/arguments.js';
import { RegExpPlan } from '../planner/regexp-plan.js';
import { RegExpSearch } from '../planner/regexp-search.js';
import { mayBeEmpty } from '../syntax/tree.js';
import { BaseFinder } from './cursor-finder.js';
import { LeftmostMatches, PatternList } from './list/list-cursor.js';
import { hindsightOf, ListStream, type Hindsight } from './list/hindsight.js';
import type { Bounds } from './patterns.js';
import type { MatchStream, RegExpMatch } from './types.js';

/** Where a loop over `find` has come to in a text. */
interface Progress {
  readonly text: string;
  matches: LeftmostMatches;
  end: number;
}

/** A `Finder` over a regexp, or over a list that has one. */
export class ListFinder extends BaseFinder<RegExpMatch> {
  readonly #list: PatternList;
  /** The one regexp, if there is just one and all its matches count. */
  readonly #sole: RegExpPlan | undefined;
  #hindsight: Hindsight | undefined;
  #progress: Progress | undefined;

  constructor(
    plans: PatternList['plans'],
    private readonly bounds: Bounds,
  ) {
    super();
    this.#list = new PatternList(plans);
    const [first] = plans;
    this.#sole =
      plans.length === 1 && first instanceof RegExpPlan && !mayBeEmpty(first.syntax.root) ? first : undefined;
  }

  override test(text: string): boolean {
    expectString(text);
    if (this.#sole) return new RegExpSearch(this.#sole).endOfMatch(text, 0) >= 0;
    return this.#matchesFrom(text, 0).next() !== undefined;
  }

  count(text: string): number {
    expectString(text);
    let count = 0;
    if (this.#sole) {
      const search = new RegExpSearch(this.#sole);
      for (let from = 0; (from = search.endOfMatch(text, from)) >= 0;) count++;
    } else {
      for (const matches = this.#matchesFrom(text, 0); matches.next();) count++;
    }
    return count;
  }

  stream(): MatchStream<RegExpMatch> {
    const regexps = this.#list.plans.filter((plan) => plan instanceof RegExpPlan);
    return new ListStream(this.#list, (this.#hindsight ??= hindsightOf(regexps)), this.bounds);
  }

  protected first(text: string, from: number): RegExpMatch | undefined {
    let progress = from > 0 && this.#progress?.text === text ? this.#progress : undefined;
    if (!progress) this.#progress = progress = { text, matches: this.#matchesFrom(text, from), end: from };
    else if (from < progress.end) progress.matches = this.#matchesFrom(text, from);
    // If the search throws, it is not taken up again.
    progress.end = Infinity;
    progress.matches.beginCall();
    progress.matches.skipTo(from);
    const match = progress.matches.next();
    if (match) progress.end = match.end;
    else this.#progress = undefined;
    return match;
  }

  protected *matches(text: string): Generator<RegExpMatch> {
    const matches = this.#matchesFrom(text, 0);
    for (let match; (match = matches.next());) yield match;
  }

  #matchesFrom(text: string, from: number): LeftmostMatches {
    const list = this.#list;
    const starts = list.plans.map(() => from);
    return new LeftmostMatches(list, text, starts, list.budgetFor(text.length));
  }
}
