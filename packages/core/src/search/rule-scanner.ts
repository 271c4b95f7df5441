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

  /** With `tagged`, each match reports its first tag as its pattern. */
  constructor(
    private readonly dfa: LazyDfa,
    private readonly wholeWord: boolean,
    private readonly tagged = false,
  ) {
    super();
  }

  begin(offset: number, previous: number): void {
    const { dfa } = this;
    this.#offset = offset;
    this.#size = 0;
    this.#candidates.clear();
    if (previous < 0) {
      this.#start(dfa.start, offset);
    } else if (this.#bounds(previous)) {
      const column = dfa.makeRoom(previous, this.#states, 0);
      this.#start(dfa.step(dfa.beforeStart, column, previous), offset);
    }
    this.#pause();
  }

  feed(text: string, from: number, to: number): void {
    this.#resume();
    const origin = this.#offset - from;
    for (let i = from; i < to; i++) {
      const code = text.codePointAt(i)!;
      const position = origin + i;
      if (code > 0xffff) i++;
      this.#read(code, position, origin + i + 1);
    }
    this.#offset = origin + to;
    this.#pause();
  }

  finish(): void {
    this.#resume();
    for (let k = 0; k < this.#size && this.#starts[k]! < this.#offset; k++) {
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

  #read(code: number, position: number, after: number): void {
    const { dfa } = this;
    const states = this.#states;
    const starts = this.#starts;
    const column = dfa.makeRoom(code, states, this.#size);
    const bounds = this.#bounds(code);
    let accepted = false;
    let kept = 0;
    for (let k = 0; k < this.#size; k++) {
      const start = starts[k]!;
      if (start < position) {
        if (accepted) continue;
        accepted = bounds && dfa.acceptsBefore(states[k]!, column, code);
        if (accepted) this.#accept(k, position);
      }
      const next = dfa.step(states[k]!, column, code);
      if (next === DEAD || !dfa.claim(next)) continue;
      states[kept] = next;
      starts[kept++] = start;
    }
    this.#size = kept;
    if (bounds) this.#start(dfa.step(dfa.beforeStart, column, code), after);
    this.#release();
  }

  #bounds(code: number): boolean {
    return !this.wholeWord || !continuesWord(code);
  }

  #start(state: number, position: number): void {
    if (state === DEAD) return;
    this.#states[this.#size] = state;
    this.#starts[this.#size++] = position;
  }

  #accept(attempt: number, end: number): void {
    this.#candidates.add(this.#starts[attempt]!, end, this.tagged ? this.dfa.tagsOf(this.#states[attempt]!)[0]! : 0);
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
