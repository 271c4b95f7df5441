import { outOfMemory } from './limits.js';
import type { Op } from '../nfa/op.js';
import { PositionSet, type Meter } from './position-set.js';

const MAX_BYTES = 2 ** 28;
const CELL_BYTES = 320;

/** What a way to success does: where it ends, and then each register that it writes, with its last value. */
export type Outcome = readonly number[];

/** What is known about one operation, under one state of its loops, at each position. */
export class Cell {
  readonly failed: PositionSet;
  /** The cells for each value of the next loop's registers. */
  readonly inner: (Cell | undefined)[] = [];
  readonly #outcomes: ((Outcome | undefined)[] | undefined)[] = [];

  constructor(
    readonly id: number,
    private readonly meter: Meter,
  ) {
    this.failed = new PositionSet(meter);
  }

  outcomeAt(position: number): Outcome | undefined {
    return this.#outcomes.length === 0 ? undefined : this.#outcomes[position >> 6]?.[position & 63];
  }

  succeed(position: number, outcome: Outcome): void {
    let page = this.#outcomes[position >> 6];
    if (!page) {
      this.meter.take(600);
      page = this.#outcomes[position >> 6] = Array<Outcome | undefined>(64);
    }
    page[position & 63] = outcome;
  }
}

/**
 * What one text has shown about each state of a program. A state is an operation, a position, and for each loop around
 * it the count and whether the round is still empty. Without backreferences, nothing else decides what follows.
 *
 * Only outcomes are kept, once they are known, and never mere visits. So they hold inside lookarounds, from one match
 * to the next, and wherever a search starts.
 */
export class Memo implements Meter {
  /** By their `id`. */
  readonly cells: Cell[] = [];
  readonly #roots: (Cell | undefined)[] = [];
  readonly #passed: (PositionSet | undefined)[] = [];
  #bytes = 0;

  /** The cell of a state. A `position` of -2 stands for any that is past the start of every round. */
  cellOf(op: Op, position: number, registers: Int32Array): Cell {
    let cell = (this.#roots[op.id] ??= this.#newCell());
    for (let { loop } = op; loop; loop = loop.outer) {
      const count = loop.counter < 0 ? 0 : registers[loop.counter]!;
      const isEmpty = loop.start >= 0 && registers[loop.start] === position;
      cell = cell.inner[2 * count + (isEmpty ? 1 : 0)] ??= this.#newCell();
    }
    return cell;
  }

  /** The positions from which a run is known to be able to take a step. */
  passedBy(run: Op): PositionSet {
    return (this.#passed[run.id] ??= new PositionSet(this));
  }

  take(bytes: number): void {
    if ((this.#bytes += bytes) > MAX_BYTES) throw outOfMemory(MAX_BYTES);
  }

  #newCell(): Cell {
    this.take(CELL_BYTES);
    const cell = new Cell(this.cells.length, this);
    this.cells.push(cell);
    return cell;
  }
}
