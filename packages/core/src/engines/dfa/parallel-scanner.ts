import { DEAD } from './lazy-dfa.js';
import type { Term } from './term.js';
import { codePointBefore } from '../../chars/code-points.js';
import type { Prefilter } from '../prefilter/prefilter.js';
import { switches } from '../switches.js';
import { Candidates } from '../candidates.js';
import { Scanner } from '../scanner.js';
import type { PositionSearch } from '../positions/position-search.js';
import type { SearchDfa } from './search-dfa.js';
import { AttemptScanner } from './attempt-scanner.js';
import { mayEndWord, mayStartWord } from '../../chars/word-bounds.js';

/** What a search may spend on states and attempts before positions take over. */
const AFFORDABLE = { free: 300_000, perCharacter: 16 };

/** How a `RuleScanner` reads. */
export interface ScanOptions {
  readonly wholeWord?: boolean;
  readonly fold?: (code: number) => readonly number[];
  readonly prefilter?: Prefilter;
  /** Takes over a whole text when states cost too much. */
  readonly positions?: PositionSearch;
}

/**
 * Finds the leftmost-longest matches of a DFA in one forward pass.
 *
 * An attempt starts at every character. Two attempts in the same state have the same future, and the earlier would
 * win, so the later is dropped. That bounds the attempts by the number of states, however long the text is. When one
 * accepts, it becomes a candidate and ends all that started inside it.
 *
 * While no attempt is under way, a `AttemptScanner` tries them one at a time instead, which is several times faster.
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
  readonly wholeWord: boolean;
  readonly #attempts: AttemptScanner | undefined;
  /** How many more steps this call may take. */
  #stepsLeft = 0;
  /** The work on terms at which positions take over. */
  #affordable = 0;
  /** Once they have: where their search goes on. Otherwise -1. */
  #handedOverAt = -1;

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
    this.#offset = offset;
    this.#size = 0;
    this.#attempts?.begin(offset);
    this.beginCall();
    this.#handedOverAt = -1;
    this.#affordable =
      this.dfa.automaton.terms.work + { auto: AFFORDABLE.free, on: -Infinity, off: Infinity }[switches.positions];
    this.#candidates.clear();
    this.#follow(previous);
  }

  override beginCall(): void {
    this.#stepsLeft = this.dfa.automaton.maxSteps;
  }

  feed(text: string, from: number, to: number): void {
    this.#resume();
    this.dfa.automaton.spend(to - from);
    if (this.#handedOverAt < 0) this.#feedStates(text, from, to);
    if (this.#handedOverAt >= 0) this.#feedPositions(text, to);
    this.#pause();
  }

  #feedPositions(text: string, to: number): void {
    const from = (this.#handedOverAt = this.options.positions!.scan(text, this.#handedOverAt, to, (start, end) => {
      this.report(start, end, 0);
    }));
    if (from >= to) return;
    // They have given up, so it is states after all.
    [this.#handedOverAt, this.#affordable, this.#offset] = [-1, Infinity, from];
    this.#follow(from > 0 ? codePointBefore(text, from) : -1);
    this.#feedStates(text, from, to);
  }

  #feedStates(text: string, from: number, to: number): void {
    const { fold } = this.options;
    const { terms } = this.dfa.automaton;
    const mayHandOver = this.seesWholeText && this.options.positions !== undefined;
    const origin = this.#offset - from;
    const head = text.slice(0, to);
    const attempts = this.#attempts;
    attempts?.turnPage(text);
    for (let i = from; i < to; i++) {
      if (mayHandOver && terms.work > this.#affordable + AFFORDABLE.perCharacter * (i - from)) {
        this.#handedOverAt = this.#size > 0 ? this.#starts[0]! : i;
        this.#size = 0;
        this.#candidates.clear();
        return;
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
      if (code > 0xffff) i++;
    }
    this.#offset = origin + to;
    this.#affordable += AFFORDABLE.perCharacter * (to - from);
  }

  finish(): void {
    this.#resume();
    for (let k = 0; k < this.#size; k++) {
      const pattern = this.dfa.patternAtEnd(this.#states[k]!);
      if (pattern < 0) continue;
      this.#candidates.add(this.#starts[k]!, this.#offset, pattern);
      break;
    }
    this.#size = 0;
    this.#release();
  }

  settled(): number {
    return this.#size > 0 ? this.#starts[0]! : this.#offset;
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
    dfa.automaton.terms.work += this.#size;
    dfa.automaton.spend(0);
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

  #pause(): void {
    const { automaton } = this.dfa;
    this.#stepsLeft = automaton.deadline - automaton.terms.work;
    for (let k = 0; k < this.#size; k++) this.#paused[k] = this.dfa.termOf(this.#states[k]!);
  }

  #resume(): void {
    const { automaton } = this.dfa;
    automaton.deadline = automaton.terms.work + this.#stepsLeft;
    for (let k = 0; k < this.#size; k++) this.#states[k] = this.dfa.stateOf(this.#paused[k]!);
  }
}
