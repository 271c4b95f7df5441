import { widthOf } from '../chars/code-points.js';
import type { Automaton } from './automaton.js';
import { acceptedTags, SEES_AHEAD, type Term } from './term.js';

/** The state from which nothing matches. */
export const DEAD = -1;
/** The state from which everything matches. */
export const CERTAIN = -2;
/** Not a state: `run` gave up, because too many lookaheads were open at once. */
export const TANGLED = -3;

/** How many guarded alternatives make a state tangled. */
export const MAX_GUARDS = 256;

/** The column that says whether a state accepts: bit 0 at the end of the text, bit 1 if the next character decides. */
const FLAGS = 1;
const ACCEPTS = 1;
const PEEKS = 2;
/** The column that holds the last round in which a state was claimed. */
const CLAIMED = 2;
const MAX_ROUND = 0x3fffffff;

/**
 * Caches an automaton's transitions as they are used, in one flat table.
 *
 * A state is the offset of its row, and a class is a column, so a step is `table[state + class]`. 0 there means "not
 * computed yet", and the column of unmet characters stays 0, so one comparison covers every slow case.
 *
 * When the cache is full, or the classes outgrow the rows, everything is dropped. The worst case is then one
 * derivative for each character: slow, but linear in the text and bounded in memory.
 */
export class LazyDfa {
  /** Where the last `run` stopped: at the character that ended it, or at the end. */
  stoppedAt = 0;
  table = new Int32Array(0);
  #start = 0;
  #beforeStart = 0;
  #stride = 8;
  #round = 0;
  #certainClaimed = 0;
  #terms: Term[] = [];
  #states = new Map<Term, number>();
  #tags = new Map<number, readonly number[]>();
  /** Laid out as the table: 0 not computed yet, 1 does not accept before that class, 2 does. */
  #peeks = new Uint8Array(0);

  constructor(
    readonly automaton: Automaton,
    private readonly cacheBytes: number,
  ) {
    this.#reset();
  }

  /** The state after the text up to `end`. */
  run(text: string, end: number, maxGuards = MAX_GUARDS): number {
    const { alphabet } = this.automaton;
    const { ascii } = alphabet;
    let { table } = this;
    let state = this.#start;
    let i = 0;
    if (state > 0) {
      for (; i < end; i++) {
        let code = text.charCodeAt(i);
        let next: number;
        if (code < 128) {
          next = table[state + ascii[code]!]!;
        } else {
          code = text.codePointAt(i)!;
          next = table[state + alphabet.knownClassOf(code)]!;
        }
        if (next <= 0) {
          if (next === 0) next = this.#advance(state, code, maxGuards);
          if (next < 0) {
            state = next;
            break;
          }
          table = this.table;
        }
        state = next;
        i += widthOf(code) - 1;
      }
    }
    this.stoppedAt = i;
    return state;
  }

  /** Whether a state accepts at the end of the text. */
  accepts(state: number): boolean {
    return state > 0 ? (this.table[state + FLAGS]! & ACCEPTS) !== 0 : state === CERTAIN;
  }

  /** Whether a state accepts when this character, of class `column`, follows. */
  acceptsBefore(state: number, column: number, code: number): boolean {
    if (state < 0) return state === CERTAIN;
    const flags = this.table[state + FLAGS]!;
    if (flags < PEEKS) return flags === ACCEPTS;
    if (this.#peeks.length < this.table.length) this.#peeks = new Uint8Array(this.table.length);
    return (this.#peeks[state + column] ||= this.automaton.acceptsBefore(this.termOf(state), code) ? 2 : 1) === 2;
  }

  /** The tags that accept in a state of a tagged automaton, ascending. */
  tagsOf(state: number): readonly number[] {
    let tags = this.#tags.get(state);
    if (!tags) this.#tags.set(state, (tags = acceptedTags(this.termOf(state))));
    return tags;
  }

  /** The state after a character. `column` must come from `makeRoom`. */
  step(state: number, column: number, code: number): number {
    if (state < 0) return state;
    const known = this.table[state + column]!;
    if (known !== 0) return known;
    const next = this.stateOf(this.automaton.step(this.termOf(state), code));
    this.table[state + column] = next;
    return next;
  }

  /** The start state after a character that has been through `makeRoom`, or after none (-1). */
  startAfter(code: number): number {
    return code < 0 ? this.#start : this.step(this.#beforeStart, this.automaton.alphabet.knownClassOf(code), code);
  }

  /** Whether this is the first claim on a live state since `makeRoom`. */
  claim(state: number): boolean {
    const last = state > 0 ? this.table[state + CLAIMED] : this.#certainClaimed;
    if (state > 0) this.table[state + CLAIMED] = this.#round;
    else this.#certainClaimed = this.#round;
    return last !== this.#round;
  }

  /**
   * Readies the cache for steps on a character and gives its column. If states are renumbered, so are the first
   * `count` of those `held`.
   */
  makeRoom(code: number, held: number[], count: number): number {
    const column = this.automaton.alphabet.classOf(code);
    if (++this.#round > MAX_ROUND || column >= this.#stride || this.#isFull()) {
      const terms = held.slice(0, count).map((state) => this.termOf(state));
      this.#reset();
      terms.forEach((term, i) => (held[i] = this.stateOf(term)));
    }
    return column;
  }

  /** Clears the cache if it is full, as it may be after a search among the automaton's terms. */
  trim(): void {
    if (this.#isFull()) this.#reset();
  }

  termOf(state: number): Term {
    const { terms } = this.automaton;
    return state > 0 ? this.#terms[state / this.#stride]! : state === DEAD ? terms.none : terms.all;
  }

  /** The state of a term, which may date from before the cache was cleared. */
  stateOf(term: Term): number {
    const { terms } = this.automaton;
    if (term === terms.none) return DEAD;
    if (term === terms.all) return CERTAIN;
    term = terms.adopt(term);
    return this.#states.get(term) ?? this.#addRow(term);
  }

  #advance(state: number, code: number, maxGuards: number): number {
    if (this.termOf(state).guards > maxGuards) return TANGLED;
    const held = [state];
    const column = this.makeRoom(code, held, 1);
    return this.step(held[0]!, column, code);
  }

  #addRow(term: Term): number {
    const state = this.#terms.length * this.#stride;
    if (state + this.#stride > this.table.length) {
      const old = this.table;
      this.table = new Int32Array(Math.max(2 * old.length, 16 * this.#stride));
      this.table.set(old);
    }
    const peeks = term.kind === 'scope' && term.parts[0]!.sees & SEES_AHEAD;
    this.table[state + FLAGS] = (term.nullable ? ACCEPTS : 0) | (peeks ? PEEKS : 0);
    this.#terms.push(term);
    this.#states.set(term, state);
    return state;
  }

  #isFull(): boolean {
    return this.automaton.terms.bytes + this.#terms.length * (this.#stride * 8 + 48) > this.cacheBytes;
  }

  #reset(): void {
    const { alphabet, terms, start, beforeStart } = this.automaton;
    while (this.#stride < alphabet.size) this.#stride *= 2;
    if (this.#isFull()) terms.clear();
    this.table = new Int32Array(0);
    this.#peeks = new Uint8Array(0);
    this.#terms = [terms.none]; // row 0 is never a state
    this.#states = new Map();
    this.#round = 1;
    this.#certainClaimed = 0;
    this.#tags = new Map();
    this.#start = this.stateOf(start);
    this.#beforeStart = this.stateOf(beforeStart);
  }
}
