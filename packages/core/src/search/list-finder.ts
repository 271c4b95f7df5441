import { expectString } from '../errors/arguments.js';
import { RegExpSearch } from '../planner/regexp-search.js';
import { RegExpPlan } from '../planner/regexp-plan.js';
import { mayBeEmpty } from '../syntax/tree.js';
import { BaseFinder } from './base-finder.js';
import type { MatchStream, RegExpMatch } from './types.js';
import { mayEndWord, mayStartWord } from '../chars/word-bounds.js';
import { LeftmostMatches } from './leftmost-matches.js';
import { hindsightOf, RegExpStream, type Hindsight } from './list-stream.js';

/** A `Finder` over regexps. */
export class RegExpFinder extends BaseFinder<RegExpMatch> {
  readonly #plans: readonly RegExpPlan[];
  /** The one regexp, if there is just one and all its matches count. */
  readonly #sole: RegExpPlan | undefined;
  #hindsight: Hindsight | undefined;
  /** The last `find`, from which a loop over `find` goes on. */
  #last: { readonly leftmost: LeftmostMatches; readonly end: number } | undefined;

  constructor(
    regexps: readonly (RegExp & { readonly maxSteps?: number })[],
    private readonly wholeWord: boolean,
  ) {
    super();
    this.#plans = regexps.map(({ source, flags, maxSteps }) => {
      return new RegExpPlan(source, `${flags.replace(/[dg]/g, '')}g`, maxSteps, wholeWord ? WHOLE_WORD : undefined);
    });
    const [first] = this.#plans;
    this.#sole = regexps.length === 1 && !mayBeEmpty(first!.syntax.root) ? first : undefined;
  }

  override test(text: string): boolean {
    expectString(text);
    if (this.#sole) return new RegExpSearch(this.#sole).endOfMatch(text, 0) >= 0;
    return this.#leftmost(text, 0).next() !== undefined;
  }

  count(text: string): number {
    expectString(text);
    let count = 0;
    if (this.#sole) {
      const search = new RegExpSearch(this.#sole);
      for (let from = 0; (from = search.endOfMatch(text, from)) >= 0;) count++;
    } else {
      for (const leftmost = this.#leftmost(text, 0); leftmost.next();) count++;
    }
    return count;
  }

  stream(): MatchStream<RegExpMatch> {
    return new RegExpStream(this.#plans, (this.#hindsight ??= hindsightOf(this.#plans)), this.wholeWord);
  }

  protected first(text: string, from: number): RegExpMatch | undefined {
    const last = this.#last;
    this.#last = undefined;
    const leftmost =
      last && from >= last.end && last.leftmost.text === text ? last.leftmost : this.#leftmost(text, from);
    leftmost.beginCall();
    leftmost.skipTo(from);
    const match = leftmost.next();
    if (match) this.#last = { leftmost, end: match.end };
    return match;
  }

  protected *matches(text: string): Generator<RegExpMatch> {
    const leftmost = this.#leftmost(text, 0);
    for (let match; (match = leftmost.next());) yield match;
  }

  #leftmost(text: string, from: number): LeftmostMatches {
    const starts = this.#plans.map(() => from);
    return new LeftmostMatches(this.#plans, text, starts);
  }
}

const WHOLE_WORD = { atStart: mayStartWord, atEnd: mayEndWord };
