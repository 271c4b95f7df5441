import { expectString } from '../errors/arguments.js';
import { Search } from '../planner/regexp-search.js';
import { Strategy } from '../planner/regexp-plan.js';
import { mayBeEmpty } from '../syntax/tree.js';
import { BaseFinder } from './base-finder.js';
import type { MatchStream, RegExpMatch } from './types.js';
import { mayEndWord, mayStartWord } from '../chars/word-bounds.js';
import { Contest } from './leftmost-matches.js';
import { hindsightOf, RegExpStream, type Hindsight } from './regexp-stream.js';

/** A `Finder` over regexps. */
export class RegExpFinder extends BaseFinder<RegExpMatch> {
  readonly #strategies: readonly Strategy[];
  /** The one regexp, if there is just one and all its matches count. */
  readonly #sole: Strategy | undefined;
  #hindsight: Hindsight | undefined;
  /** The last `find`, from which a loop over `find` goes on. */
  #last: { readonly contest: Contest; readonly end: number } | undefined;

  constructor(
    regexps: readonly (RegExp & { readonly maxSteps?: number })[],
    private readonly wholeWord: boolean,
  ) {
    super();
    this.#strategies = regexps.map(({ source, flags, maxSteps }) => {
      return new Strategy(source, `${flags.replace(/[dg]/g, '')}g`, maxSteps, wholeWord ? WHOLE_WORD : undefined);
    });
    const [first] = this.#strategies;
    this.#sole = regexps.length === 1 && !mayBeEmpty(first!.syntax.root) ? first : undefined;
  }

  override test(text: string): boolean {
    expectString(text);
    if (this.#sole) return new Search(this.#sole).endOfMatch(text, 0) >= 0;
    return this.#contest(text, 0).next() !== undefined;
  }

  count(text: string): number {
    expectString(text);
    let count = 0;
    if (this.#sole) {
      const search = new Search(this.#sole);
      for (let from = 0; (from = search.endOfMatch(text, from)) >= 0;) count++;
    } else {
      for (const contest = this.#contest(text, 0); contest.next();) count++;
    }
    return count;
  }

  stream(): MatchStream<RegExpMatch> {
    return new RegExpStream(this.#strategies, (this.#hindsight ??= hindsightOf(this.#strategies)), this.wholeWord);
  }

  protected first(text: string, from: number): RegExpMatch | undefined {
    const last = this.#last;
    this.#last = undefined;
    const contest = last && from >= last.end && last.contest.text === text ? last.contest : this.#contest(text, from);
    contest.beginCall();
    contest.skipTo(from);
    const match = contest.next();
    if (match) this.#last = { contest, end: match.end };
    return match;
  }

  protected *matches(text: string): Generator<RegExpMatch> {
    const contest = this.#contest(text, 0);
    for (let match; (match = contest.next());) yield match;
  }

  #contest(text: string, from: number): Contest {
    const starts = this.#strategies.map(() => from);
    return new Contest(this.#strategies, text, starts);
  }
}

const WHOLE_WORD = { atStart: mayStartWord, atEnd: mayEndWord };
