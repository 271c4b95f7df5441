import type { Algebra } from './algebra.js';
import type { Term } from './term.js';

let lastVisit = 0;

/**
 * Derivatives by one character: what a term leaves to be matched once that character is read.
 *
 * The result is a union of continuations, one for each position that an NFA could be in, so a step costs no more than
 * the size of the pattern.
 */
export class Derivative<Terms extends Algebra = Algebra> {
  readonly #known = new Map<Term, Term>();

  constructor(
    protected readonly terms: Terms,
    protected readonly code: number,
  ) {}

  /** What remains of a term that runs to the end of its scope. */
  of(term: Term): Term {
    let result = this.#known.get(term);
    if (!result) this.#known.set(term, (result = this.derive(term)));
    return result;
  }

  /** `of`, for a term that is not worth remembering. */
  derive(term: Term): Term {
    const { terms } = this;
    if (term.kind === 'and') return terms.and(term.parts.map((part) => this.of(part)));
    if (term.kind === 'not') return terms.not(this.of(term.parts[0]!));
    if (term.kind === 'tag') return terms.tag(term.min, this.of(term.parts[0]!));
    const found: Term[] = [];
    // Alternatives often share their tails, as in `a?a?a?`. Each tail is walked once.
    const visit = ++lastVisit;
    for (const part of term.kind === 'or' ? term.parts : [term]) this.#walk(part, visit, found);
    return terms.or(found);
  }

  /** Adds each way for `term` itself to take the character, followed by `tail`. */
  protected consume(term: Term, tail: Term, found: Term[]): void {
    const { terms } = this;
    for (; term.kind === 'cat'; term = term.parts[1]!) {
      const head = term.parts[0]!;
      if (this.mayTake(head)) this.consume(head, terms.cat(term.parts[1]!, tail), found);
      if (!head.nullable) return;
    }
    terms.work++;
    if (!this.mayTake(term)) return;
    const { kind, parts, running } = term;
    if (kind === 'set') {
      found.push(tail);
    } else if (kind === 'or') {
      for (const part of parts) this.consume(part, tail, found);
    } else if (kind === 'loop') {
      if (this.mayTake(parts[0]!)) this.consume(parts[0]!, terms.cat(this.afterRound(term), tail), found);
    } else {
      found.push(
        terms.cat(
          running ? terms.machine(term.min, running.machine.next(running.state, this.code)) : this.of(term),
          tail,
        ),
      );
    }
  }

  /** What is left of a loop after one round. */
  protected afterRound(loop: Term): Term {
    const { parts, min, max } = loop;
    return min === 0 && max === Infinity ? loop : this.terms.loop(parts[0]!, Math.max(min - 1, 0), max - 1);
  }

  /** Exact for a set, and a cheap first look for the rest. */
  protected mayTake(term: Term): boolean {
    return term.kind === 'set' ? term.set!.hasCode(this.code) : term.longest > 0;
  }

  #walk(term: Term, visit: number, found: Term[]): void {
    const { terms } = this;
    while (term.visited !== visit) {
      term.visited = visit;
      const [head, tail] = term.parts as [Term, Term];
      if (term.kind !== 'cat' || head.sees !== 0) {
        this.consume(term, terms.empty, found);
        return;
      }
      if (head.kind === 'cat') {
        term = terms.cat(head.parts[0]!, terms.cat(head.parts[1]!, tail));
      } else {
        this.consume(head, tail, found);
        if (!head.nullable) return;
        term = tail;
      }
    }
  }
}
