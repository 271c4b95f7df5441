import { ANY, isQuickToList, type CharSet } from '../../chars/char-set.js';
import type { Machine, MachineState } from '../../syntax/expr.js';
import { EDGE, SEES_BEHIND, type Term } from './term.js';
import { byId, TermTable } from './term-table.js';

/** Unions up to this size are cheap enough as they are. */
const MERGE_LOOPS_ABOVE = 24;
const MAX_BETWEEN_STARS = 32;
/** Comparing guards pairwise pays up to this many. */
const COMPARE_GUARDS_UP_TO = 128;

/**
 * Builds terms in a normal form. Unions and intersections are flat, sorted and free of repeats, which is what keeps
 * the number of derivatives finite. The other laws only keep it small.
 */
export class Algebra extends TermTable {
  /** Every distinct set and machine in use. A term names one by its index here. */
  readonly sets: CharSet[] = [];
  readonly machines: Machine[] = [];
  readonly #setIndices = new Map<unknown, number>();

  /** Matches nothing. */
  readonly none = this.intern('or', []);
  /** Matches the empty text. */
  readonly empty = this.intern('empty', []);
  /** Matches every text. */
  readonly all = this.intern('loop', [this.set('set', ANY)], 0, Infinity);

  set(kind: 'set' | 'behind', set: CharSet): Term {
    const key = set.lazy ?? set.bounds.join();
    if (key === '') return this.none;
    let index = this.#setIndices.get(key);
    if (index === undefined) this.#setIndices.set(key, (index = this.sets.push(set) - 1));
    return this.intern(kind, [], index, 0, set);
  }

  machine(index: number, state: MachineState | undefined): Term {
    if (state === undefined) return this.none;
    return this.intern('machine', [], index, 0, undefined, { machine: this.machines[index]!, state });
  }

  cat(head: Term, tail: Term): Term {
    if (head === this.empty || tail === this.none) return tail;
    if (tail === this.empty || head === this.none) return head;
    if (tail === this.all && head.nullable) return tail;
    return this.intern('cat', [head, tail]);
  }

  loop(body: Term, min: number, max: number): Term {
    if (max === 0 || body === this.empty) return this.empty;
    if (body === this.none) return min === 0 ? this.empty : body;
    if (min === 1 && max === 1) return body;
    if (body.nullable) min = 0;
    // (x{a,b}){c,d} is x{ac,bd}, unless that would fill in gaps between the counts.
    if (body.kind === 'loop' && (min === max || (min + 1) * body.min <= (min && min * body.max) + 1)) {
      const least = min * body.min;
      if (least <= Number.MAX_SAFE_INTEGER) return this.loop(body.parts[0]!, least, max * body.max);
    }
    return this.intern('loop', [body], min, max);
  }

  not(body: Term): Term {
    if (body === this.none) return this.all;
    if (body === this.all) return this.none;
    return body.kind === 'not' ? body.parts[0]! : this.intern('not', [body]);
  }

  or(terms: readonly Term[]): Term {
    if (terms.length === 1) return terms[0]!;
    const flat = flatten('or', terms, this.none);
    if (flat.includes(this.all)) return this.all;
    const parts = this.#pruneGuards(this.#prune(flat));
    return parts.length === 1 ? parts[0]! : this.intern('or', parts);
  }

  and(terms: readonly Term[]): Term {
    const parts = flatten('and', terms, this.all);
    if (parts.length < 2) return parts[0] ?? this.all;
    const clashes = (part: Term): boolean =>
      part === this.none || (part.kind === 'not' && parts.includes(part.parts[0]!));
    return parts.some(clashes) ? this.none : this.#unlessImpossible(this.intern('and', parts));
  }

  tag(tag: number, body: Term): Term {
    return body === this.none ? body : this.intern('tag', [body], tag);
  }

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
    return this.#unlessImpossible(this.intern('guard', [condition, body]));
  }

  scope(previous: number, body: Term): Term {
    return body.sees === 0 ? body : this.intern('scope', [body], body.sees & SEES_BEHIND ? previous : EDGE);
  }

  /** The alternatives of a union, with fewer where that changes nothing. */
  #prune(parts: Term[]): Term[] {
    if (parts.length > 1 && parts.length <= MERGE_LOOPS_ABOVE)
      return parts.filter((part) => !this.#isOvertaken(part, parts));
    return parts.length > 1 ? this.#mergeLoops(parts) : parts;
  }

  /** An alternative adds nothing beside one with the same body and fewer conditions. */
  #pruneGuards(parts: Term[]): Term[] {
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

  #unlessImpossible(term: Term): Term {
    return term.shortest > term.longest ? this.none : term;
  }

  /** `S*wS*t` adds nothing beside `S*t` if `w` is made of `S`. Without this, each wildcard passed stays an alternative. */
  #isOvertaken(term: Term, others: readonly Term[]): boolean {
    const star = term.kind === 'cat' ? term.parts[0]! : term;
    if (star.kind !== 'loop' || star.min > 0 || star.max < Infinity || star.parts[0]!.kind !== 'set') return false;
    const { set } = star.parts[0]!;
    const isInside = (part: Term): boolean =>
      (part.kind === 'or' ? part.parts : [part]).every((one) => one.kind === 'set' && isSubset(one.set!, set!));
    const between: Term[] = [];
    for (let rest = term.parts[1]; rest?.kind === 'cat' && between.length < MAX_BETWEEN_STARS; rest = rest.parts[1]) {
      if (rest.parts[0] === star) return others.includes(rest) && between.every(isInside);
      between.push(rest.parts[0]!);
    }
    return false;
  }

  /** `x{1,3}t | x{2,5}t` is `x{1,5}t`. Without this, counted loops inside each other multiply the alternatives. */
  #mergeLoops(parts: readonly Term[]): Term[] {
    const result: Term[] = [];
    const loops: { loop: Term; body: Term; tail: Term; whole: Term }[] = [];
    for (const whole of parts) {
      const [loop, tail] = whole.kind === 'cat' ? (whole.parts as [Term, Term]) : [whole, this.empty];
      if (loop.kind === 'loop') loops.push({ loop, body: loop.parts[0]!, tail, whole });
      else result.push(whole);
    }
    loops.sort((a, b) => a.body.id - b.body.id || a.tail.id - b.tail.id || a.loop.min - b.loop.min);
    for (let i = 0; i < loops.length;) {
      const { loop, body, tail, whole } = loops[i++]!;
      let { max } = loop;
      for (; loops[i]?.body === body && loops[i]!.tail === tail && loops[i]!.loop.min <= max + 1; i++) {
        max = Math.max(max, loops[i]!.loop.max);
      }
      result.push(max === loop.max ? whole : this.cat(this.loop(body, loop.min, max), tail));
    }
    return flatten('or', result, this.none);
  }
}

/** False where it is costly to know. */
function isSubset(part: CharSet, whole: CharSet): boolean {
  return (
    part === whole || whole === ANY || (isQuickToList(part) && isQuickToList(whole) && part.minus(whole).size === 0)
  );
}

/** The operands of an associative, commutative and idempotent operator, in canonical order. */
function flatten(kind: 'or' | 'and', terms: readonly Term[], identity: Term): Term[] {
  const parts: Term[] = [];
  for (const term of terms) {
    if (term.kind === kind) for (const part of term.parts) parts.push(part);
    else if (term !== identity) parts.push(term);
  }
  return parts.sort(byId).filter((part, i) => i === 0 || part !== parts[i - 1]);
}
