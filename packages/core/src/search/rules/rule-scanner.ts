import { DEAD } from '../../automata/lazy-dfa.js';
import type { Term } from '../../automata/term.js';
import { codePointBefore } from '../../chars/code-points.js';
import { Skipper, type Prefilter } from '../../prefilter/prefilter.js';
import { Candidates } from '../candidates.js';
import { REREADS_PER_STEP, Scanner } from '../scanner.js';
import { ACCEPTS, type SearchDfa } from './search-dfa.js';
import { continuesWord } from '../word-chars.js';

/** How a `RuleScanner` reads. */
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
 * While no attempt is under way, `#hurry` tries them one at a time instead, which is several times faster.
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
  /** How much `#hurry` has read in vain, counted from the offset at which the search began. */
  #wasted = 0;
  readonly #skipper: Skipper | undefined;

  constructor(
    private readonly dfa: SearchDfa,
    private readonly options: ScanOptions,
  ) {
    super();
    this.#skipper = options.prefilter && new Skipper(options.prefilter);
  }

  begin(offset: number, previous: number): void {
    this.#offset = offset;
    this.#size = 0;
    this.#wasted = REREADS_PER_STEP * offset - 1024;
    this.#candidates.clear();
    this.#follow(previous);
  }

  feed(text: string, from: number, to: number): void {
    const { fold } = this.options;
    const origin = this.#offset - from;
    const head = text.slice(0, to);
    if (this.#skipper) this.#skipper.until = -1;
    this.#resume();
    for (let i = from; i < to; i++) {
      if (this.#size === 0 && !fold && this.#previous >= 0) {
        const reached = this.#hurry(head, i, origin);
        if (reached > i) this.#follow(codePointBefore(text, (i = reached)));
        if (i === to) break;
      }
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

  /**
   * Runs attempts to their ends through transitions that are known, and gives the start of the first that it cannot:
   * one that meets something new, a surrogate or the end of the text, or one after too much was read in vain.
   */
  #hurry(text: string, start: number, origin: number): number {
    const { dfa } = this;
    const { beforeStart, endings, table } = dfa;
    const { alphabet } = dfa.automaton;
    const { wholeWord = false } = this.options;
    const skipper = this.#skipper;
    let previous = this.#previous;
    while (beforeStart > 0 && start < text.length && this.#wasted < REREADS_PER_STEP * (origin + start)) {
      const skipped = skipper && start > skipper.until ? skipper.next(text, start, true) : start;
      if (skipped > start) {
        previous = codePointBefore(text, (start = skipped));
        continue;
      }
      let state = DEAD;
      let unit: number;
      // Most characters start nothing.
      for (let before = alphabet.knownClassOf(previous); start < text.length; start++, previous = unit) {
        const fresh = table[beforeStart + before]!;
        unit = text.charCodeAt(start);
        if (fresh <= 0 || unit >= 0xd800) return start;
        before = alphabet.knownClassOf(unit);
        state = wholeWord && continuesWord(previous) ? DEAD : table[fresh + before]!;
        if (state !== DEAD) break;
      }
      if (start === text.length) break;
      let end = start + 1;
      let accepted = 0;
      let i = end;
      for (; state > 0 && i < text.length; i++) {
        unit = text.charCodeAt(i);
        const cell = state + (unit < 0xd800 ? alphabet.knownClassOf(unit) : 0);
        if (endings[cell] === 0) break;
        if (endings[cell]! >= ACCEPTS && !(wholeWord && continuesWord(unit))) {
          accepted = endings[cell]!;
          end = i;
        }
        state = table[cell]!;
      }
      this.#wasted += i - (state === DEAD ? end : start);
      if (state !== DEAD) break;
      if (accepted > 0) this.report(origin + start, origin + end, accepted - ACCEPTS);
      start = end;
      previous = text.charCodeAt(end - 1);
    }
    return start;
  }

  /** Takes up the text after this character, with no attempt under way. */
  #follow(previous: number): void {
    this.#mayStart = this.#bounds(previous);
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

  #bounds(code: number): boolean {
    return !this.options.wholeWord || !continuesWord(code);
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
