import { BLOCK, copied, copyAscii } from '../../chars/ascii-copy.js';
import { widthOf } from '../../chars/code-points.js';
import type { Meter } from '../meter.js';
import type { Throttle } from '../throttle.js';
import type { Automaton } from './automaton.js';
import { MAX_GUARDS, resolveLimits, type Limits } from './limits.js';
import type { Term } from './term.js';

/** The state from which nothing matches. */
export const DEAD = -1;
/** The state from which everything matches. */
export const CERTAIN = -2;
/** Not a state: `run` gave up. */
export const GAVE_UP = -3;

/** Of a long text only the head, where most fail, is read as a string. The rest is copied first. */
const LONG_TEXT = 32;
const HEAD = 4;

/** The column that holds 1 if a state accepts at the end of the text. */
const ACCEPTS = 1;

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
  /** After a `run` that ended in `DEAD`: the offset after the character that led there. */
  stoppedAt = 0;
  /** The transitions. The array is replaced whenever it grows or the states are renumbered. */
  table!: Int32Array;
  start = 0;
  maxGuards = MAX_GUARDS;
  readonly #ascii: Int32Array;
  readonly #cacheBytes: number;
  #stride = 16;
  #terms: Term[] = [];
  #states!: Map<Term, number>;

  constructor(
    readonly automaton: Automaton,
    limits: Limits,
  ) {
    this.#cacheBytes = resolveLimits(limits).cacheBytes;
    this.#ascii = automaton.alphabet.ascii;
    this.#reset();
  }

  /**
   * The state after the text up to `end`. New states are paid for from the throttle, if there is one. It gives up when
   * that is shut, or at a state in which more than `maxGuards` alternatives wait on lookaheads.
   */
  run(text: string, end: number, throttle?: Throttle): number {
    const { table } = this;
    const ascii = this.#ascii;
    let state = this.start;
    if (state < 0) return this.#runOn(state, text, 0, end);
    let i = 0;
    // ASCII text on known transitions. This loop calls nothing, and is small enough to be inlined.
    for (const stop = end < LONG_TEXT ? end : HEAD; i < stop; i++) {
      const unit = text.charCodeAt(i);
      if (unit > 127) break;
      const next = table[state + ascii[unit]!]!;
      if (next <= 0) {
        if (next === 0) break;
        this.stoppedAt = i + 1;
        return next;
      }
      state = next;
    }
    return i < end ? this.#runOn(state, text, i, end, throttle) : state;
  }

  #runOn(state: number, text: string, i: number, end: number, throttle?: Throttle): number {
    const { alphabet } = this.automaton;
    for (let copyFrom = i; state > 0 && i < end;) {
      if (i >= copyFrom && end - i >= LONG_TEXT - HEAD) {
        const length = Math.min(end - i, BLOCK);
        copyFrom = i + length;
        if (copyAscii(text.slice(i, copyFrom))) {
          state = this.#runOnCopy(state, length);
          i += this.stoppedAt;
          continue;
        }
      }
      const code = text.codePointAt(i)!;
      state = this.table[state + alphabet.knownClassOf(code)]! || this.#advance(state, code, throttle);
      i += widthOf(code);
    }
    this.stoppedAt = i;
    return state;
  }

  /** Follows known transitions through the copied text, and leaves how far it came in `stoppedAt`. */
  #runOnCopy(state: number, length: number): number {
    const { table } = this;
    const ascii = this.#ascii;
    const bytes = copied;
    let i = 0;
    for (let next; state > 0 && i < length && (next = table[state + ascii[bytes[i]!]!]!) !== 0; i++) state = next;
    this.stoppedAt = i;
    return state;
  }

  /** Runs an action whose work on states is charged to a meter. */
  metered<T>(meter: Meter, action: () => T): T {
    this.automaton.meter = meter;
    try {
      return action();
    } finally {
      this.automaton.meter = undefined;
    }
  }

  /** Whether a state accepts at the end of the text. */
  accepts(state: number): boolean {
    return state > 0 ? this.table[state + ACCEPTS] === 1 : state === CERTAIN;
  }

  /** The state after a character. `column` must come from `makeRoom`. */
  step(state: number, column: number, code: number): number {
    if (state < 0) return state;
    const known = this.table[state + column]!;
    if (known !== 0) return known;
    const next = this.stateOf(this.automaton.step(this.termOf(state), code));
    return (this.table[state + column] = next);
  }

  /**
   * Readies the cache for steps on a character and gives its column. If states are renumbered, so are the first
   * `count` of those `held`.
   */
  makeRoom(code: number, held: number[], count: number): number {
    const column = this.automaton.alphabet.classOf(code);
    if (this.#isStale()) {
      const terms = held.slice(0, count).map((state) => this.termOf(state));
      this.#reset();
      terms.forEach((term, i) => (held[i] = this.stateOf(term)));
    }
    return column;
  }

  /** Must follow any direct use of the automaton, which may have filled the cache or met more classes than fit a row. */
  trim(): void {
    if (this.#isStale()) this.#reset();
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

  #advance(state: number, code: number, throttle?: Throttle): number {
    if (throttle && (!throttle.isOpen || this.termOf(state).guards > this.maxGuards)) return GAVE_UP;
    const { terms } = this.automaton;
    const { work } = terms;
    const held = [state];
    const column = this.makeRoom(code, held, 1);
    const next = this.step(held[0]!, column, code);
    throttle?.add(work - terms.work);
    return next;
  }

  #addRow(term: Term): number {
    const state = this.#terms.length * this.#stride;
    const { table } = this;
    if (state === table.length) (this.table = new Int32Array(2 * state)).set(table);
    this.table[state + ACCEPTS] = Number(term.nullable);
    this.#terms.push(term);
    this.#states.set(term, state);
    return state;
  }

  #isStale(): boolean {
    return this.automaton.alphabet.size > this.#stride || this.#isFull();
  }

  #isFull(): boolean {
    return this.automaton.terms.bytes + this.#terms.length * (this.#stride * 8 + 48) > this.#cacheBytes;
  }

  #reset(): void {
    const { alphabet, terms, start } = this.automaton;
    while (this.#stride < alphabet.size) this.#stride *= 2;
    if (this.#isFull()) terms.clear();
    this.table = new Int32Array(16 * this.#stride);
    this.#terms = [terms.none]; // row 0 is never a state
    this.#states = new Map();
    this.start = this.stateOf(start);
  }
}
