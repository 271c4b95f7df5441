import { Derivative } from '../derivative.js';
import type { Term } from '../term.js';
import type { GuardAlgebra } from './guard-algebra.js';

/**
 * Derivatives of terms that look around. A lookahead that is passed becomes a guard on the continuations behind it,
 * and is derived along with them from then on.
 */
export class GuardedDerivative extends Derivative {
  #inner: Map<number, GuardedDerivative> | undefined;

  /**
   * @param code - The character that is read.
   * @param context - A character that every lookbehind takes for `code`.
   * @param previous - The character before it in the present scope.
   */
  constructor(
    terms: GuardAlgebra,
    code: number,
    private readonly context: number,
    private readonly previous: number,
  ) {
    super(terms, code);
  }

  override derive(term: Term): Term {
    const [first, second] = term.parts as [Term, Term];
    if (term.kind === 'guard') return this.terms.guard(this.of(first), this.of(second));
    return term.kind === 'scope' ? this.terms.scope(this.context, this.#after(term.min).of(first)) : super.derive(term);
  }

  conditionToSkip(term: Term): Term {
    const { terms } = this;
    if (term.sees === 0) return term.nullable ? terms.all : terms.none;
    switch (term.kind) {
      case 'behind':
        return this.previous >= 0 && term.set!.hasCode(this.previous) ? terms.all : terms.none;
      case 'ahead':
        return this.of(term.parts[0]!);
      case 'loop':
        return term.min === 0 ? terms.all : this.conditionToSkip(term.parts[0]!);
      case 'not':
        return terms.not(this.conditionToSkip(term.parts[0]!));
      case 'or':
        return terms.or(term.parts.map((part) => this.conditionToSkip(part)));
      case 'cat': {
        let condition = terms.all;
        for (; term.kind === 'cat' && condition !== terms.none; term = term.parts[1]!) {
          condition = terms.and([condition, this.conditionToSkip(term.parts[0]!)]);
        }
        return condition === terms.none ? condition : terms.and([condition, this.conditionToSkip(term)]);
      }
      default:
        return terms.and(term.parts.map((part) => this.conditionToSkip(part)));
    }
  }

  #after(previous: number): GuardedDerivative {
    if (previous === this.previous) return this;
    let inner = (this.#inner ??= new Map<number, GuardedDerivative>()).get(previous);
    if (!inner)
      this.#inner.set(previous, (inner = new GuardedDerivative(this.terms, this.code, this.context, previous)));
    return inner;
  }
}
