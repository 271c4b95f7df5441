import type { Meter } from '../meter.js';
import { between, type Counts } from '../nfa/counts.js';
import { Haystack } from '../nfa/haystack.js';
import type { Loop, Op } from '../nfa/op.js';
import { OpenHaystack } from '../nfa/open-haystack.js';
import type { State } from '../nfa/states.js';
import { Viability } from '../nfa/viability.js';
import type { Program } from './program.js';
import { Entry, trail } from './trail.js';

/**
 * Tells the backtracker which characters lead to a match, given its counts, so that it never takes one in vain. The
 * NFA has worked that out from the other end of the text. A memo cannot do as much, since it would need each count.
 */
export class Guide {
  /** The viable states of the pattern, or of the lookaround that the backtracker is in. */
  viability: Viability;
  readonly whole: Viability;
  readonly #haystack: Haystack;
  readonly #lookarounds = new Map<Op, Viability>();

  constructor({ start, unicode }: Program, text: string, meter: Meter, goesOn: boolean) {
    this.#haystack = new (goesOn ? OpenHaystack : Haystack)(text, unicode, meter);
    this.viability = this.whole = new Viability(this.#haystack, start);
  }

  /** Whether a match can be finished by taking a character here. */
  admits(op: Op, position: number): boolean {
    let counts = this.viability.countsAt(op, position);
    for (let { loop } = op; loop && counts; loop = loop.outer) {
      const count = loop.counter < 0 ? -1 : trail.registers[loop.counter]!;
      if (count >= 0) counts = between(counts, count, count);
    }
    return counts !== undefined;
  }

  /** Whether a lookaround holds, or `undefined` if that depends on text that is still to come. */
  holds(op: Op, position: number): boolean | undefined {
    const haystack = this.#haystack;
    const may = haystack.holds(op, position);
    return may && haystack instanceof OpenHaystack && !haystack.opposite.holds(op, position) ? undefined : may;
  }

  /** For the body of a lookaround that captures. */
  viabilityOf({ other }: Op): Viability {
    if (!this.#lookarounds.has(other)) this.#lookarounds.set(other, new Viability(this.#haystack, other));
    return this.#lookarounds.get(other)!;
  }

  /** After an empty round that was owed: passes over the further rounds that would go just as it did. */
  skipEmptyRounds(head: Op, position: number): void {
    const loop = head.loop!;
    const { counter, min } = loop;
    const count = trail.registers[counter]!;
    // A round is counted as it begins, so these are the counts that the rounds still owed will have.
    const filled = this.viability.countsAt(head.next, position);
    if (filled && between(filled, count + 1, min)) {
      if (this.#mayTurn(loop, position, count)) return;
      // The empty round is preferred. If what follows fails, the last round that can take something does.
      const last = highest(filled, count + 1, min);
      trail.write(counter, last - 1);
      trail.push(Entry.CHOICE, head.id, position);
    }
    trail.write(counter, min);
  }

  /** Whether a choice that was not viable in this round may be so in a later one, or it is too hard to tell. */
  #mayTurn(loop: Loop, position: number, count: number): boolean {
    if (countedAround(loop.outer)) return true;
    const row = this.viability.rowAt(position);
    for (let i = 0; i < row.length; i += 2) {
      const [{ op }, counts] = [row[i] as State, row[i + 1] as Counts];
      const own = op.kind === 'char' ? countedAround(op.loop) : undefined;
      if (own !== loop ? countedAround(own?.outer) : !between(counts, count, count) && between(counts, count, loop.min))
        return true;
    }
    return false;
  }
}

/** The innermost loop with a count, from this one outwards. */
function countedAround(loop: Loop | undefined): Loop | undefined {
  return loop && loop.counter < 0 ? countedAround(loop.outer) : loop;
}

/** The highest of the counts from `low` to `high`, of which there must be one. */
function highest(counts: Counts, low: number, high: number): number {
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (between(counts, middle, high)) low = middle;
    else high = middle - 1;
  }
  return low;
}
