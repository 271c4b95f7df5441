import type { GuardAlgebra } from './lookarounds/guard-algebra.js';
import type { Term } from './term.js';

let lastVisit = 0;

/**
 * Derivatives by one character: what a term leaves to be matched once that character is read.
 *
 * The result is a union of continuations, one for each position that an NFA could be in, so a step costs no more than
 * the size of the pattern.
 */
export abstract class Derivative {
  readonly #known = new Map<Term, Term>();

  constructor(
    protected readonly terms: GuardAlgebra,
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

  /** What the text after the character must match for a term to match the empty text before it. */
  abstract conditionToSkip(term: Term): Term;

  /** Adds each way for `term` itself to take the character, followed by `tail`, and guarded by `condition`. */
  #consume(term: Term, tail: Term, found: Term[], condition: Term): void {
    const { terms } = this;
    for (; term.kind === 'cat'; term = term.parts[1]!) {
      const head = term.parts[0]!;
      if (this.#mayTake(head)) this.#consume(head, terms.cat(term.parts[1]!, tail), found, condition);
      condition = this.#skipping(head, condition);
      if (condition === terms.none) return;
    }
    terms.work++;
    if (!this.#mayTake(term)) return;
    if (term.kind === 'or') {
      for (const part of term.parts) this.#consume(part, tail, found, condition);
    } else if (term.kind === 'loop') {
      this.#consumeLoop(term, tail, found, condition);
    } else {
      const { kind, running, min } = term;
      const next = running && terms.machine(min, running.machine.next(running.state, this.code));
      const way = kind === 'set' ? tail : terms.cat(next ?? this.of(term), tail);
      found.push(terms.guard(condition, way));
    }
  }

  #consumeLoop(loop: Term, tail: Term, found: Term[], condition: Term): void {
    const { terms } = this;
    const { min, max } = loop;
    const body = loop.parts[0]!;
    if (!this.#mayTake(body)) return;
    const rest = min === 0 && max === Infinity ? loop : terms.loop(body, Math.max(min - 1, 0), max - 1);
    this.#consume(body, terms.cat(rest, tail), found, condition);
    // Where the body can match the empty text, it can do so here for all the rounds that are owed.
    const owed = min < 2 ? terms.none : this.#skipping(body, condition);
    if (owed !== terms.none) this.#consume(body, terms.cat(terms.loop(body, 0, max - 1), tail), found, owed);
  }

  /** The condition once a term has been passed over as well. */
  #skipping(term: Term, condition: Term): Term {
    const { terms } = this;
    const toSkip = this.conditionToSkip(term);
    return toSkip === terms.all ? condition : toSkip === terms.none ? toSkip : terms.and([condition, toSkip]);
  }

  /** Exact for a set, and a cheap first look for the rest. */
  #mayTake(term: Term): boolean {
    return term.kind === 'set' ? term.set!.hasCode(this.code) : term.longest > 0;
  }

  #walk(term: Term, visit: number, found: Term[]): void {
    const { terms } = this;
    while (term.visited !== visit) {
      term.visited = visit;
      const [head, tail] = term.parts as [Term, Term];
      if (term.kind !== 'cat' || head.sees !== 0) {
        this.#consume(term, terms.empty, found, terms.all);
        return;
      }
      if (head.kind === 'cat') {
        term = terms.cat(head.parts[0]!, terms.cat(head.parts[1]!, tail));
      } else {
        this.#consume(head, tail, found, terms.all);
        if (!head.nullable) return;
        term = tail;
      }
    }
  }
}
