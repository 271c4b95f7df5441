import type { Meter } from '../meter.js';
import { Alphabet } from './alphabet.js';
import type { Derivative } from './derivative.js';
import type { Algebra } from './algebra.js';
import type { Term } from './term.js';

/** Remembered derivatives are dropped after this much work, which bounds their memory. */
const MEMO_WORK = 2_000_000;

/** A deterministic automaton whose states are terms. It keeps no transitions; `LazyDfa` is the cache for those. */
export class Automaton {
  readonly alphabet: Alphabet;
  /** Hears of the work on each state, while a call has set it. */
  meter: Meter | undefined;
  #memo: Derivative[] = [];
  #memoGeneration = 0;
  #memoEnd = 0;

  /** @param start - The state before any text. */
  constructor(
    readonly terms: Algebra,
    readonly start: Term,
    private readonly derivativeBy: (code: number) => Derivative,
  ) {
    terms.freeze();
    const singles = terms.machines.map((machine) => machine.codes);
    this.alphabet = new Alphabet(terms.sets, singles);
  }

  /** The state after a character. */
  step(state: Term, code: number): Term {
    const { terms } = this;
    const { work } = terms;
    // States share most of their parts, so the derivatives of those are kept for a while, for each class.
    if (this.#memoGeneration !== terms.generation || terms.work > this.#memoEnd) {
      this.#memo = [];
      this.#memoGeneration = terms.generation;
      this.#memoEnd = terms.work + MEMO_WORK;
    }
    const next = (this.#memo[this.alphabet.classOf(code)] ??= this.derivativeBy(code)).derive(state);
    this.meter?.spend(terms.work - work);
    return next;
  }
}
