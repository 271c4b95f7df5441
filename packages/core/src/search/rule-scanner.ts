import { DEAD, type LazyDfa } from '../automata/lazy-dfa.js';
import type { Term } from '../automata/term.js';
import { Candidates } from './candidates.js';
import { Scanner } from './scanner.js';
import { continuesWord } from './word-chars.js';

/**
 * Finds the leftmost-longest matches of a DFA in one forward pass.
 *
 * An attempt starts at every character. Two attempts in the same state have the same future, and the earlier would
 * win, so the later is dropped. That bounds the attempts by the number of states, however long the text is. When one
 * accepts, it becomes a candidate and ends all that started inside it.
 */
export class RuleScanner extends Scanner {
  /** The attempts under way, earliest first. */
  readonly #states: number[] = [];
  readonly #starts: number[] = [];
  #size = 0;
  /** The states as terms, between feeds: other scanners share the DFA and may clear its cache. */
  readonly #paused: Term[] = [];
  readonly #candidates = new Candidates();
  #offset = 0;
  /** The last character that the DFA read, or -1. */
  #previous = -1;
  /** Whether a match may start at `#offset`, as far as the character before it says. */
  #mayStart = false;

  /** With `tagged`, each match reports its first tag as its pattern. */
  constructor(
    private readonly dfa: LazyDfa,
    private readonly options: { wholeWord?: boolean; fold?: (code: number) => readonly number[]; tagged?: boolean },
  ) {
    super();
  }

  begin(offset: number, previous: number): void {
    this.#offset = offset;
    this.#size = 0;
    this.#candidates.clear();
    this.#mayStart = this.#bounds(previous);
    this.#previous = previous < 0 ? previous : (this.options.fold?.(previous).at(-1) ?? previous);
    if (previous >= 0) this.dfa.makeRoom(this.#previous, this.#states, 0);
  }

  feed(text: string, from: number, to: number): void {
    const { fold } = this.options;
    const origin = this.#offset - from;
    this.#resume();
    for (let i = from; i < to; i++) {
      const code = text.codePointAt(i)!;
      const bounds = this.#bounds(code);
      // A character that folds to nothing is never read, and so falls to the match before it.
      if (fold) {
        let first = true;
        for (const folded of fold(code)) {
          this.#read(folded, origin + i, first && this.#mayStart, first && bounds);
          first = false;
        }
      } else {
        this.#read(code, origin + i, this.#mayStart, bounds);
      }
      this.#mayStart = bounds;
      if (code > 0xffff) i++;
    }
    this.#offset = origin + to;
    this.#pause();
  }

  finish(): void {
    this.#resume();
    for (let k = 0; k < this.#size; k++) {
      if (!this.dfa.accepts(this.#states[k]!)) continue;
      this.#accept(k, this.#offset);
      break;
    }
    this.#size = 0;
    this.#release();
  }

  settled(): number {
    return this.#size > 0 ? this.#starts[0]! : this.#offset;
  }

  #read(code: number, position: number, mayStart: boolean, mayEnd: boolean): void {
    const { dfa } = this;
    const states = this.#states;
    const starts = this.#starts;
    const column = dfa.makeRoom(code, states, this.#size);
    for (let k = 0; mayEnd && k < this.#size; k++) {
      if (!dfa.acceptsBefore(states[k]!, column, code)) continue;
      this.#accept(k, position);
      this.#size = k + 1;
    }
    if (mayStart) {
      states[this.#size] = dfa.startAfter(this.#previous);
      starts[this.#size++] = position;
    }
    let kept = 0;
    for (let k = 0; k < this.#size; k++) {
      const next = dfa.step(states[k]!, column, code);
      if (next === DEAD || !dfa.claim(next)) continue;
      states[kept] = next;
      starts[kept++] = starts[k]!;
    }
    this.#size = kept;
    this.#previous = code;
    this.#release();
  }

  #bounds(code: number): boolean {
    return !this.options.wholeWord || !continuesWord(code);
  }

  #accept(attempt: number, end: number): void {
    this.#candidates.add(
      this.#starts[attempt]!,
      end,
      this.options.tagged ? this.dfa.tagsOf(this.#states[attempt]!)[0]! : 0,
    );
  }

  /** Reports the candidates that no attempt can displace any more. */
  #release(): void {
    const candidates = this.#candidates;
    const earliest = this.#size > 0 ? this.#starts[0]! : Infinity;
    while (candidates.firstStart < earliest) {
      this.report(candidates.firstStart, candidates.firstEnd, candidates.firstPattern);
      candidates.dropFirst();
    }
  }

  #pause(): void {
    for (let k = 0; k < this.#size; k++) this.#paused[k] = this.dfa.termOf(this.#states[k]!);
  }

  #resume(): void {
    for (let k = 0; k < this.#size; k++) this.#states[k] = this.dfa.stateOf(this.#paused[k]!);
  }
}
