import { alignForward } from '../../chars/code-points.js';
import type { RegExpSearch } from '../../planner/regexp-search.js';
import type { Entry, Found } from './entry.js';

/** The matches of a regexp that are not empty. */
export class RegExpEntry implements Entry {
  #match: RegExpExecArray | null = null;
  /** `start` is yet to be sought, or is known though its match is not, or all is known. */
  #stage: 'stale' | 'started' | 'settled' = 'stale';
  /** The end of the furthest match. The proof that the runtime is safe holds only for searches from there on. */
  #covered = 0;
  /** For a sticky regexp: where the last search failed. */
  #failedAt = -1;

  constructor(
    private readonly search: RegExpSearch,
    private readonly text: string,
    public start: number,
  ) {}

  seek(): void {
    if (this.#stage !== 'stale') return;
    const known = this.search.plan.sticky ? undefined : this.search.knownStart(this.start);
    if (known === undefined) {
      this.#find();
    } else {
      this.start = known === Infinity && this.search.goesOn ? this.text.length : known;
      this.#stage = 'started';
    }
  }

  take(): Found | undefined {
    const { start } = this;
    if (this.#stage === 'started') this.#find();
    const match = this.start === start ? this.#match : null;
    return match ? { text: match[0], captures: match.slice(1), groups: match.groups } : undefined;
  }

  pass(end: number): void {
    const revives = this.search.plan.sticky && this.start === Infinity && end > this.#failedAt;
    if (end <= this.start && !revives) return;
    this.start = end;
    this.#stage = 'stale';
  }

  #find(): void {
    const { search, text } = this;
    this.#stage = 'settled';
    let from = search.plan.syntax.unicode ? alignForward(text, this.start) : this.start;
    while ((this.#match = this.#exec(from)) && this.#match[0] === '') from = search.after(this.#match);
    this.start = this.#match?.index ?? search.undecided(text, from);
    this.#failedAt = from;
    if (this.#match) this.#covered = Math.max(this.#covered, this.start + this.#match[0].length);
  }

  #exec(from: number): RegExpExecArray | null {
    const { search, text } = this;
    if (from >= this.#covered || search.goesOn) return search.exec(text, from);
    const match = search.execOwn(text, from, this.#covered - 1);
    return match ?? (search.plan.sticky ? null : search.exec(text, this.#covered));
  }
}
