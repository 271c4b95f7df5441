import type { CharSet } from '../../chars/char-set.js';
import { Term, type Kind, type Running } from './term.js';

/** Roughly what a term and its entry in the table take, without its parts. */
const TERM_BYTES = 256;

/**
 * Interns terms in two generations. Those of the rule itself stay for good. Those derived while matching can be
 * dropped all at once, which bounds memory.
 */
export class TermTable {
  /** An estimate of the memory that `clear` would free. */
  bytes = 0;
  /** Grows with the time spent on terms, for budgets that do not depend on the clock. */
  work = 0;
  /** Goes up with each `clear`. */
  generation = 0;
  #nextId = 0;
  #firstDerivedId = 0;
  #permanent = new Map<number, Term>();
  #current = new Map<number, Term>();

  /** The one term with this content. `min` and `max` must identify `set` and the machine of `running`. */
  intern(kind: Kind, parts: readonly Term[], min = 0, max = 0, set?: CharSet, running?: Running): Term {
    let hash = mix(mix(kind.charCodeAt(1) + kind.length, min), max);
    let derived = false;
    for (const part of parts) {
      hash = mix(hash, part.id);
      if (part.generation !== 0) derived = true;
    }
    if (running) for (const char of String(running.state)) hash = mix(hash, char.charCodeAt(0));
    hash >>= 2; // stays a small integer on every build of V8
    this.work += 4 + parts.length;

    const bucket = this.#current.get(hash);
    const known =
      find(bucket, kind, parts, min, max, running) ??
      (derived ? undefined : find(this.#permanent.get(hash), kind, parts, min, max, running));
    if (known) return known;

    const term = new Term(this.#nextId++, this.generation, kind, parts, min, max, set, running);
    term.collision = bucket;
    this.#current.set(hash, term);
    this.bytes += TERM_BYTES + 8 * parts.length + (typeof running?.state === 'string' ? running.state.length : 0);
    this.work += 16;
    return term;
  }

  /** Makes all terms so far permanent. */
  freeze(): void {
    this.#permanent = this.#current;
    this.#firstDerivedId = this.#nextId;
    this.clear();
  }

  /** Forgets the derived terms. Any that is still needed must go through `adopt`. */
  clear(): void {
    this.#current = new Map();
    this.#nextId = this.#firstDerivedId;
    this.generation++;
    this.bytes = 0;
  }

  /** The present twin of a term that may date from before a `clear`. */
  adopt(term: Term, twins = new Map<Term, Term>()): Term {
    if (term.generation === 0 || term.generation === this.generation) return term;
    let twin = twins.get(term);
    if (!twin) {
      const parts = term.parts.map((part) => this.adopt(part, twins));
      if (term.kind === 'or' || term.kind === 'and') parts.sort(byId);
      twin = this.intern(term.kind, parts, term.min, term.max, term.set, term.running);
      twins.set(term, twin);
    }
    return twin;
  }
}

/** The order of the parts of `or` and `and`. */
export function byId(a: Term, b: Term): number {
  return a.id - b.id;
}

function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x9e3779b1);
  return product ^ (product >>> 15);
}

function find(
  term: Term | undefined,
  kind: Kind,
  parts: readonly Term[],
  min: number,
  max: number,
  running: Running | undefined,
): Term | undefined {
  for (; term; term = term.collision) {
    if (term.kind !== kind || term.min !== min || term.max !== max || term.running?.state !== running?.state) continue;
    if (term.parts.length === parts.length && term.parts.every((part, i) => part === parts[i])) return term;
  }
  return undefined;
}
