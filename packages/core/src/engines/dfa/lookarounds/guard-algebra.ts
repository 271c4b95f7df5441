import { Algebra } from '../algebra.js';
import { EDGE, SEES_BEHIND, type Term } from '../term.js';

/** Comparing guards pairwise pays up to this many. */
const COMPARE_GUARDS_UP_TO = 128;

/** Adds the terms that look around. */
export class GuardAlgebra extends Algebra {
  ahead(condition: Term): Term {
    if (condition === this.all) return this.empty;
    return condition === this.none ? condition : this.intern('ahead', [condition]);
  }

  /** Guards go on single alternatives and never nest, so that their number stays finite. */
  guard(condition: Term, body: Term): Term {
    if (condition === this.all || body === this.none) return body;
    if (condition === this.none) return condition;
    if (body.kind === 'or') return this.or(body.parts.map((part) => this.guard(condition, part)));
    if (body.kind === 'guard') return this.guard(this.and([condition, body.parts[0]!]), body.parts[1]!);
    return this.unlessImpossible(this.intern('guard', [condition, body]));
  }

  scope(previous: number, body: Term): Term {
    return body.sees === 0 ? body : this.intern('scope', [body], body.sees & SEES_BEHIND ? previous : EDGE);
  }

  /** An alternative adds nothing beside one with the same body and fewer conditions. */
  protected override prune(all: Term[]): Term[] {
    const parts = super.prune(all);
    if (parts.length > COMPARE_GUARDS_UP_TO || !parts.some((part) => part.kind === 'guard')) return parts;
    this.work += (parts.length * parts.length) >> 3;
    const conditions = ({ parts: [condition] }: Term) => (condition!.kind === 'and' ? condition!.parts : [condition!]);
    const covers = (weaker: Term, guard: Term): boolean =>
      weaker === guard.parts[1] ||
      (weaker.kind === 'guard' &&
        weaker !== guard &&
        weaker.parts[1] === guard.parts[1] &&
        conditions(weaker).every((condition) => conditions(guard).includes(condition)));
    return parts.filter((part) => part.kind !== 'guard' || !parts.some((other) => covers(other, part)));
  }
}
