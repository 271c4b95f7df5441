import { alignForward } from '../chars/code-points.js';
import { RegExpSearch } from '../planner/regexp-search.js';
import type { RegExpPlan } from '../planner/regexp-plan.js';
import type { RegExpMatch } from './types.js';

/** One regexp of a list, and its next match that is not empty. */
class Cursor {
  match: RegExpExecArray | null = null;
  /** Nothing of its own starts before this. Without a `match`, that is where it stopped; `Infinity` if for good. */
  start: number;
  #isStale = true;
  /** The end of its furthest match. The proof that the runtime is safe holds only for searches from there on. */
  #covered = 0;
  /** For a sticky one: where its last search failed. */
  #failedAt = -1;

  constructor(
    readonly search: RegExpSearch,
    from: number,
  ) {
    this.start = from;
  }

  /** Brings `match` up to date. */
  refresh(text: string): void {
    if (!this.#isStale) return;
    this.#isStale = false;
    const { search } = this;
    let from = search.plan.syntax.unicode ? alignForward(text, this.start) : this.start;
    while ((this.match = this.#exec(text, from)) && this.match[0] === '') from = search.after(this.match);
    this.start = this.match?.index ?? search.undecided(text, from);
    this.#failedAt = from;
    if (this.match) this.#covered = Math.max(this.#covered, this.start + this.match[0].length);
  }

  /** Takes note that a match has ended here, so that the next starts no earlier. */
  pass(end: number): void {
    const revives = this.search.plan.sticky && this.start === Infinity && end > this.#failedAt;
    if (end <= this.start && !revives) return;
    this.start = end;
    this.#isStale = true;
  }

  #exec(text: string, from: number): RegExpExecArray | null {
    const { search } = this;
    if (from >= this.#covered || search.goesOn) return search.exec(text, from);
    const match = search.execOwn(text, from, this.#covered - 1);
    return match ?? (search.plan.sticky ? null : search.exec(text, this.#covered));
  }
}

/** The matches of several regexps in one text: the leftmost wins, and then the first listed. */
export class LeftmostMatches {
  readonly #cursors: Cursor[];

  /**
   * @param starts - Where each regexp's search begins.
   * @param offset - That of the text in a stream, which is added to those of the matches.
   * @param goesOn - Whether more text may follow.
   */
  constructor(
    plans: readonly RegExpPlan[],
    readonly text: string,
    starts: readonly number[],
    private readonly offset = 0,
    goesOn = false,
  ) {
    this.#cursors = plans.map((one, i) => new Cursor(new RegExpSearch(one, one.sticky, goesOn), starts[i]!));
  }

  /** For each regexp, where a search of a longer text would have to begin. */
  get starts(): number[] {
    return this.#cursors.map(({ start }) => start);
  }

  /** The next match, unless there is none or more text could change it. */
  next(): RegExpMatch | undefined {
    const cursors = this.#cursors;
    let pattern = -1;
    let earliest = Infinity;
    for (let i = 0; i < cursors.length; i++) {
      const cursor = cursors[i]!;
      if (cursor.start < earliest) cursor.refresh(this.text);
      if (cursor.start >= earliest) continue;
      pattern = i;
      earliest = cursor.start;
    }
    const match = pattern < 0 ? null : cursors[pattern]!.match;
    if (!match) return undefined;
    const { 0: text, groups } = match;
    this.skipTo(earliest + text.length);
    const start = this.offset + earliest;
    return { start, end: start + text.length, text, pattern, captures: match.slice(1), groups };
  }

  /** Drops the matches that start before a position. */
  skipTo(position: number): void {
    for (const cursor of this.#cursors) cursor.pass(position);
  }

  /** The searches from now on have a `maxSteps` of their own. */
  beginCall(): void {
    for (const { search } of this.#cursors) search.beginCall();
  }
}
