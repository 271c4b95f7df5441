import type { CharSet } from '../chars/char-set.js';
import { Algebra } from './algebra.js';
import { Alphabet, signatureOf } from './alphabet.js';
import { compile } from './compile.js';
import { Derivative } from './derivative.js';
import { nodesOf, type Expr } from './expr.js';
import { EDGE, type Term } from './term.js';

/** A deterministic automaton whose states are terms. It keeps no transitions; `LazyDfa` is the cache for those. */
export class Automaton {
  readonly terms = new Algebra();
  readonly alphabet: Alphabet;
  /** The state before any text. */
  readonly start: Term;
  /** A state that any character takes to the start, as it is after that character. */
  readonly beforeStart: Term;
  readonly #lookbehinds: CharSet[] = [];
  readonly #contexts = new Map<string, number>();

  /** With `open`, assertions see the text around a match. They must then look at most one character ahead. */
  constructor(expr: Expr, open = false) {
    const { terms } = this;
    const root = compile(terms, expr, open);
    this.start = terms.scope(EDGE, root);
    this.beforeStart = terms.scope(EDGE, terms.cat(terms.all.parts[0]!, root));
    terms.freeze();
    this.alphabet = new Alphabet(
      terms.sets,
      terms.machines.map((machine) => machine.codes),
    );
    for (const node of nodesOf(expr)) if (node.kind === 'behind') this.#lookbehinds.push(node.set);
  }

  /** The state after a character. */
  step(state: Term, code: number): Term {
    return new Derivative(this.terms, code, this.#contextOf(code), EDGE).of(state);
  }

  /** Whether a state of an open automaton accepts when this character follows the match. */
  acceptsBefore(state: Term, code: number): boolean {
    if (state.kind !== 'scope') return state.nullable;
    return new Derivative(this.terms, code, code, state.min).conditionToSkip(state.parts[0]!) === this.terms.all;
  }

  /** One character for all that the lookbehinds cannot tell apart, so that they lead to the same state. */
  #contextOf(code: number): number {
    if (this.#lookbehinds.length === 0) return EDGE;
    const signature = signatureOf(code, this.#lookbehinds);
    if (!this.#contexts.has(signature)) this.#contexts.set(signature, code);
    return this.#contexts.get(signature)!;
  }
}
