import type { Algebra } from './algebra.js';
import type { Term } from './term.js';

let lastVisit = 0;

/**
 * Derivatives by one character: what a term leaves to be matched once that character is read.
 *
 * The result is a union of continuations, one for each position that an NFA could be in, so a step costs no more than
 * the size of the pattern. A lookahead that is passed becomes a guard on the continuations behind it, and is derived along
 * with them from then on.
 */
export class Derivative {
  readonly #known = new Map<Term, Term>();
  #inner: Map<number, Derivative> | undefined;

  /**
   * @param code - The character that is read.
   * @param context - A character that every lookbehind takes for `code`.
   * @param previous - The character before `code` in the present scope.
   */
  constructor(
    private readonly terms: Algebra,
    private readonly code: number,
    private readonly context: number,
    private readonly previous: number,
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
    const [first, second] = term.parts as [Term, Term];
    if (term.kind === 'guard') return terms.guard(this.of(first), this.of(second));
    if (term.kind === 'scope') return terms.scope(this.context, this.#after(term.min).of(first));
    if (term.kind === 'and') return terms.and(term.parts.map((part) => this.of(part)));
    if (term.kind === 'not') return terms.not(this.of(first));
    if (term.kind === 'tag') return terms.tag(term.min, this.of(first));
    const found: Term[] = [];
    // Alternatives often share their tails, as in `a?a?a?`. Each tail is walked once.
    const visit = ++lastVisit;
    for (const part of term.kind === 'or' ? term.parts : [term]) this.#walk(part, visit, found);
    return terms.or(found);
  }

  /** What the text after the character must match for a term to match the empty text before it. */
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

  #after(previous: number): Derivative {
    if (previous === this.previous) return this;
    let inner = (this.#inner ??= new Map<number, Derivative>()).get(previous);
    if (!inner) this.#inner.set(previous, (inner = new Derivative(this.terms, this.code, this.context, previous)));
    return inner;
  }
}
