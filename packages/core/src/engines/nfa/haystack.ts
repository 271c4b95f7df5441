import { codePointBefore, widthOf } from '../../chars/code-points.js';
import { edgeHolds } from '../../syntax/tree.js';
import type { Meter } from '../meter.js';
import { ledger } from './counts.js';
import type { Op } from './op.js';
import { simulationOf, type Simulation, type Surroundings, type Threads } from './simulation.js';

/** What a pass over a text does at each place. */
export interface Visitor {
  /** Whether a new thread begins here. Without this, one begins everywhere. */
  begins?(position: number): boolean;
  /** Is called once the threads that came here have spread. It ends the pass by giving false. */
  visit(position: number, threads: Threads): boolean;
}

/** A text as simulations read it. A lookaround is answered for every place at once, by a pass of its own. */
export class Haystack implements Surroundings {
  readonly length: number;
  readonly #starts = new Map<Op, Uint8Array>();

  constructor(
    readonly text: string,
    readonly unicode: boolean,
    readonly meter: Meter,
  ) {
    this.length = text.length;
  }

  holds(op: Op, position: number): boolean {
    if (op.kind === 'look') return (this.startsOf(op.other)[position] === 1) !== op.negated;
    if (op.kind === 'condition') return op.condition!(this.text, position);
    if (op.kind === 'peek') return this.#has(op, position, op.step) !== op.negated;
    return edgeHolds(op.min, this.#has(op, position, -1), this.#has(op, position, 1));
  }

  /** Runs a simulation from a place, by a `step` of 1 or -1, and gives the place where it stopped. */
  scan(
    simulation: Simulation,
    position: number,
    step: number,
    threads: Threads,
    visitor: Visitor,
    surroundings: Surroundings = this,
  ): number {
    for (;;) {
      simulation.spread(threads, visitor.begins?.(position) ?? true, position, surroundings);
      const code = visitor.visit(position, threads) ? this.#codeAt(position, step) : -1;
      threads = code < 0 ? [] : simulation.take(code);
      const { steps } = ledger;
      ledger.steps = 0;
      this.meter.spend(steps + (steps >> 1));
      if (code < 0) return position;
      position += step * widthOf(code);
    }
  }

  /** Has a 1 at each place from which the body of a lookaround matches. */
  startsOf(entry: Op): Uint8Array {
    const known = this.#starts.get(entry);
    if (known) return known;
    this.meter.take(this.length);
    const starts = new Uint8Array(this.length + 1);
    const simulation = simulationOf(entry, true);
    const step = -directionOf(entry);
    this.scan(simulation, step < 0 ? this.length : 0, step, this.firstThreads?.(simulation, step) ?? [], {
      visit: (position) => (starts[position] = +(simulation.accepted() >= 0)) >= 0,
    });
    return this.#starts.set(entry, starts).get(entry)!;
  }

  /** The threads with which a pass in reverse begins, if there are any. */
  firstThreads?(simulation: Simulation, step: number): Threads;

  #has({ test }: Op, position: number, step: number): boolean {
    const code = this.#codeAt(position, step);
    return code >= 0 && test.has(code);
  }

  /** The character after a place or before it, or -1. */
  #codeAt(position: number, step: number): number {
    const { text } = this;
    if (position === (step > 0 ? text.length : 0)) return -1;
    if (!this.unicode) return text.charCodeAt(step > 0 ? position : position - 1);
    return step > 0 ? text.codePointAt(position)! : codePointBefore(text, position);
  }
}

/** Which way the operations from an entry read. A `peek` has a direction of its own. */
export function directionOf(entry: Op): number {
  while (entry.kind === 'peek') entry = entry.next;
  return entry.step;
}
