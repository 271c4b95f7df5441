import type { CharSet } from '../../chars/char-set.js';
import type { Machine, MachineState } from '../../syntax/expr.js';

/** Stands for the previous character where there is none. */
export const EDGE = -1;

/** Bits of `Term.sees`. */
export const SEES_BEHIND = 1;
/** Bits of `Term.sees`. */
export const SEES_AHEAD = 2;

/**
 * | Kind      | Parts             | Meaning                                                                  |
 * | --------- | ----------------- | ------------------------------------------------------------------------ |
 * | `empty`   |                   | the empty text                                                           |
 * | `set`     |                   | one character of `set`                                                   |
 * | `machine` |                   | what `machine` accepts from `state`                                      |
 * | `cat`     | head, tail        | one, then the other                                                      |
 * | `or`      | sorted by id      | any part; with no parts, nothing at all                                  |
 * | `and`     | sorted by id      | every part                                                               |
 * | `not`     | body              | the complement                                                           |
 * | `loop`    | body              | `min` to `max` times                                                     |
 * | `behind`  |                   | no text, where the previous character is in `set`                        |
 * | `ahead`   | condition         | no text, where the rest of the scope matches the condition               |
 * | `guard`   | condition, body   | the body, with a lookahead that has begun and must still match beside it |
 * | `scope`   | body              | the body, seeing `min` as the previous character and nothing after it    |
 * | `tag`     | body              | the body, marked with the number `min`                                   |
 */
export type Kind =
  'empty' | 'set' | 'machine' | 'cat' | 'or' | 'and' | 'not' | 'loop' | 'behind' | 'ahead' | 'guard' | 'scope' | 'tag';

/** A machine in one of its states. */
export interface Running {
  readonly machine: Machine;
  readonly state: MachineState;
}

/**
 * What the rest of a text must look like: a state of the automaton. Terms are interned by a `TermTable`, so equal
 * ones are identical. All kinds share one shape, to keep the code that walks them monomorphic.
 */
export class Term {
  /** Which assertions inside the term look beyond its ends. */
  readonly sees: number = 0;
  /** Whether the term matches the empty text. Meaningful when `sees` is 0; otherwise ask `acceptsEnd`. */
  readonly nullable: boolean = false;
  /** Bounds on the length of its matches, in characters. */
  readonly shortest: number = 0;
  readonly longest: number = Infinity;
  /** A guess at how much is still to do, which steers the search for a match. */
  readonly effort: number = 0;
  /** How many alternatives wait on lookaheads, outside any concatenation. */
  readonly guards: number = 0;
  /** Whether any text matches: known at once from the shape of most terms, otherwise filled in by a search. */
  live: boolean | undefined = undefined;
  /** The next term in the same bucket of the table. */
  collision: Term | undefined = undefined;
  /** Marks the terms that one derivative has visited. */
  visited = 0;

  constructor(
    readonly id: number,
    readonly generation: number,
    readonly kind: Kind,
    readonly parts: readonly Term[],
    readonly min: number,
    readonly max: number,
    readonly set: CharSet | undefined,
    readonly running: Running | undefined,
  ) {
    const [first, second] = parts as [Term, Term];
    for (const part of parts) {
      this.sees |= part.sees;
      this.guards += part.guards;
    }
    switch (kind) {
      case 'empty':
        this.longest = 0;
        break;
      case 'set':
        this.shortest = this.longest = this.effort = 1;
        if (!set!.lazy) this.live = true;
        break;
      case 'machine':
        if (running!.machine.trimmed) this.live = true;
        break;
      case 'cat':
        this.shortest = first.shortest + second.shortest;
        this.longest = first.longest + second.longest;
        this.effort = first.effort + second.effort;
        this.guards = 0;
        if (first.live && second.live) this.live = true;
        break;
      case 'or':
        this.shortest = this.effort = Infinity;
        this.longest = 0;
        if (parts.length === 0) this.live = false;
        for (const part of parts) {
          this.shortest = Math.min(this.shortest, part.shortest);
          this.longest = Math.max(this.longest, part.longest);
          this.effort = Math.min(this.effort, part.effort);
          if (part.live) this.live = true;
        }
        break;
      case 'guard':
      case 'and':
        for (const part of parts) {
          this.shortest = Math.max(this.shortest, part.shortest);
          this.longest = Math.min(this.longest, part.longest);
          this.effort += part.effort;
        }
        if (kind === 'guard') {
          this.sees |= SEES_AHEAD;
          this.guards++;
        }
        break;
      case 'not':
        break;
      case 'loop':
        this.shortest = first.shortest * min;
        this.longest = first.longest && first.longest * max;
        this.effort = first.effort * min;
        if (first.live) this.live = true;
        break;
      case 'behind':
      case 'ahead':
        this.sees |= kind === 'ahead' ? SEES_AHEAD : SEES_BEHIND;
        this.longest = 0;
        break;
      case 'scope':
      case 'tag':
        ({ shortest: this.shortest, longest: this.longest, effort: this.effort } = first);
        if (first.live) this.live = true;
        if (kind === 'scope') this.sees = 0;
    }
    if (this.sees === 0) {
      this.nullable = evaluateAtEnd(this, EDGE);
      if (this.nullable) this.live = true;
      else this.effort ||= 1;
    }
  }
}

/** Whether a term matches the empty text at the end of its scope, after the character `previous`. */
export function acceptsEnd(term: Term, previous: number): boolean {
  return term.sees === 0 ? term.nullable : evaluateAtEnd(term, previous);
}

function evaluateAtEnd(term: Term, previous: number): boolean {
  for (; term.kind === 'cat'; term = term.parts[1]!) {
    if (!acceptsEnd(term.parts[0]!, previous)) return false;
    if (term.parts[1]!.sees === 0) return term.parts[1]!.nullable;
  }
  switch (term.kind) {
    case 'set':
      return false;
    case 'machine':
      return term.running!.machine.accepts(term.running!.state);
    case 'behind':
      return previous !== EDGE && term.set!.hasCode(previous);
    case 'not':
      return !acceptsEnd(term.parts[0]!, previous);
    case 'loop':
      return term.min === 0 || acceptsEnd(term.parts[0]!, previous);
    case 'scope':
      return acceptsEnd(term.parts[0]!, term.min);
    case 'or':
      for (const part of term.parts) if (acceptsEnd(part, previous)) return true;
      return false;
    default:
      for (const part of term.parts) if (!acceptsEnd(part, previous)) return false;
      return true;
  }
}
