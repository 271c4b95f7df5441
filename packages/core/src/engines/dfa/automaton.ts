import { outOfSteps } from '../../errors/out-of-steps.js';
import type { Algebra } from './algebra.js';
import { Alphabet } from './alphabet.js';
import type { Derivative } from './derivative.js';
import type { Term } from './term.js';

/** Remembered derivatives are dropped after this much work, which bounds their memory. */
const MEMO_WORK = 2_000_000;

/** A deterministic automaton whose states are terms. It keeps no transitions; `LazyDfa` is the cache for those. */
export class Automaton<Terms extends Algebra = Algebra> {
  readonly alphabet: Alphabet;
  /** What one call may spend. */
  maxSteps = Infinity;
  /** The work on terms at which the present call has spent it. */
  deadline = Infinity;
  #memo: Derivative[] = [];
  #memoGeneration = 0;
  #memoEnd = 0;

  /** @param start - The state before any text. */
  constructor(
    readonly terms: Terms,
    readonly start: Term,
    private readonly derivativeBy: (code: number) => Derivative,
  ) {
    terms.freeze();
    this.alphabet = new Alphabet(
      terms.sets,
      terms.machines.map((machine) => machine.codes),
    );
  }

  /** Starts the accounts of a call that reads so many characters. */
  beginCall(length: number): void {
    this.deadline = this.terms.work + this.maxSteps;
    this.spend(length);
  }

  /** Counts steps other than work on terms. Throws `LIMIT` once the call has taken too many of both kinds. */
  spend(steps: number): void {
    if ((this.deadline -= steps) < this.terms.work) throw outOfSteps(this.maxSteps);
  }

  /** The state after a character. */
  step(state: Term, code: number): Term {
    const { terms } = this;
    this.spend(0);
    // States share most of their parts, so the derivatives of those are kept for a while, for each class.
    if (this.#memoGeneration !== terms.generation || terms.work > this.#memoEnd) {
      this.#memo = [];
      this.#memoGeneration = terms.generation;
      this.#memoEnd = terms.work + MEMO_WORK;
    }
    return (this.#memo[this.alphabet.classOf(code)] ??= this.derivativeBy(code)).derive(state);
  }
}
