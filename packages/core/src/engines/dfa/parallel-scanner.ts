import { codePointBefore } from '../../chars/code-points.js';
import { mayEndWord, mayStartWord } from '../../chars/word-bounds.js';
import { Candidates } from '../candidates.js';
import type { Meter } from '../meter.js';
import type { Prefilter } from '../prefilter/prefilter.js';
import { Scanner } from '../scanner.js';
import { switches } from '../switches.js';
import type { Throttle } from '../throttle.js';
import { AttemptScanner } from './attempt-scanner.js';
import { DEAD } from './lazy-dfa.js';
import type { SearchDfa } from './search-dfa.js';
import type { Term } from './term.js';

/** What each character earns for building states and for keeping attempts. */
export const WORK_PER_CHARACTER = 16;

/** How a `ParallelScanner` reads. */
export interface ScanOptions {
  readonly wholeWord?: boolean;
  readonly fold?: (code: number) => readonly number[];
  readonly prefilter?: Prefilter;
}

/**
 * Finds the leftmost-longest matches of a DFA in one forward pass.
 *
 * An attempt starts at every character. Two attempts in the same state have the same future, and the earlier would
 * win, so the later is dropped. That bounds the attempts by the number of states, however long the text is. When one
 * accepts, it becomes a candidate and ends all that started inside it.
 *
 * While no attempt is under way, an `AttemptScanner` tries them one at a time instead, which is several times faster.
 */
export abstract class ParallelScanner extends Scanner {
  /** The attempts under way, earliest first. */
  readonly #states: number[] = [];
  readonly #starts: number[] = [];
  #size = 0;
  /** The states as terms, between feeds: other scanners share the DFA and may clear its cache. */
  readonly #paused: Term[] = [];
  readonly #candidates = new Candidates();
  /** The offset of the next character. */
  protected offset = 0;
  /** The last character that the DFA read, or -1. */
  #previous = -1;
  readonly wholeWord: boolean;
  readonly #attempts: AttemptScanner | undefined;

  constructor(
    private readonly dfa: SearchDfa,
    private readonly options: ScanOptions,
  ) {
    super();
    const { fold, wholeWord = false, prefilter } = options;
    this.wholeWord = wholeWord;
    if (!fold && switches.attempts !== 'off') this.#attempts = new AttemptScanner(dfa, this, wholeWord, prefilter);
  }

  begin(offset: number, previous: number): void {
    this.offset = offset;
    this.#size = 0;
    this.#attempts?.begin(offset);
    this.#candidates.clear();
    this.#follow(previous);
  }

  /** `feed`, for as long as the throttle stays open. If it gives false, nothing from `settled` on has been reported. */
  protected scan(text: string, from: number, to: number, meter: Meter, throttle?: Throttle): boolean {
    return this.dfa.metered(meter, () => {
      this.#resume();
      const isDone = this.#scan(text, from, to, meter, throttle);
      for (let k = 0; k < this.#size; k++) this.#paused[k] = this.dfa.termOf(this.#states[k]!);
      return isDone;
    });
  }

  #scan(text: string, from: number, to: number, meter: Meter, throttle: Throttle | undefined): boolean {
    const { fold } = this.options;
    const origin = this.offset - from;
    const head = text.slice(0, to);
    const attempts = this.#attempts;
    attempts?.turnPage(text);
    const { terms } = this.dfa.automaton;
    let earnedTo = from;
    let { work } = terms;
    for (let i = from; i < to; i++) {
      throttle?.add(WORK_PER_CHARACTER * (i - earnedTo) - (terms.work - work) - this.#size);
      earnedTo = i;
      work = terms.work;
      if (throttle?.isOpen === false) {
        this.offset = origin + i;
        return false;
      }
      if (this.#size === 0 && attempts && this.#previous >= 0) {
        const reached = attempts.run(head, i, this.#previous, origin);
        if (reached > i) this.#follow(codePointBefore(text, (i = reached)));
        if (i === to) break;
      }
      const code = text.codePointAt(i)!;
      const mayStart = !this.wholeWord || mayStartWord(text, i);
      const mayEnd = !this.wholeWord || mayEndWord(text, i);
      // A character that folds to nothing is never read, and so falls to the match before it.
      if (fold) {
        let first = true;
        for (const folded of fold(code)) {
          this.#read(folded, origin + i, first && mayStart, first && mayEnd);
          first = false;
        }
      } else {
        this.#read(code, origin + i, mayStart, mayEnd);
      }
      meter.spend(this.#size);
      if (code > 0xffff) i++;
    }
    this.offset = origin + to;
    throttle?.add(WORK_PER_CHARACTER * (to - earnedTo) - (terms.work - work));
    return true;
  }

  finish(): void {
    this.#resume();
    for (let k = 0; k < this.#size; k++) {
      const pattern = this.dfa.patternAtEnd(this.#states[k]!);
      if (pattern < 0) continue;
      this.#candidates.add(this.#starts[k]!, this.offset, pattern);
      break;
    }
    this.#size = 0;
    this.#release();
  }

  settled(): number {
    return this.#size > 0 ? this.#starts[0]! : this.offset;
  }

  /** Takes up the text after this character, with no attempt under way. */
  #follow(previous: number): void {
    this.#previous = previous < 0 ? previous : (this.options.fold?.(previous).at(-1) ?? previous);
    if (previous >= 0) this.dfa.makeRoom(this.#previous, this.#states, 0);
  }

  #read(code: number, position: number, mayStart: boolean, mayEnd: boolean): void {
    const { dfa } = this;
    const states = this.#states;
    const starts = this.#starts;
    const column = dfa.makeRoom(code, states, this.#size);
    for (let k = 0; k < this.#size; k++) {
      const pattern = dfa.patternBefore(states[k]!, column, code);
      if (pattern < 0 || !mayEnd) continue;
      this.#candidates.add(starts[k]!, position, pattern);
      this.#size = k + 1;
    }
    const fresh = dfa.startAfter(this.#previous);
    if (mayStart) {
      states[this.#size] = fresh;
      starts[this.#size++] = position;
    }
    let kept = 0;
    dfa.nextRound();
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

  /** Reports the candidates that no attempt can displace any more. */
  #release(): void {
    const candidates = this.#candidates;
    const earliest = this.#size > 0 ? this.#starts[0]! : Infinity;
    while (candidates.firstStart < earliest) {
      this.report(candidates.firstStart, candidates.firstEnd, candidates.firstPattern);
      candidates.dropFirst();
    }
  }

  #resume(): void {
    for (let k = 0; k < this.#size; k++) this.#states[k] = this.dfa.stateOf(this.#paused[k]!);
  }
}
