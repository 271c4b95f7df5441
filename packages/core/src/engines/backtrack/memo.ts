import type { Meter } from '../meter.js';
import type { Op } from '../nfa/op.js';
import { growthOf, PositionSet } from './position-set.js';

const CELL_BYTES = 400;
const PAGE_BYTES = 560;
/** Counts and captures can make cells without end. Past either of these, and more for a long text, it begins anew. */
const MAX_CELLS = 16_384;
const MAX_BYTES = 2 ** 26;

/** Stands for any position that is past the start of every round. */
export const LATER = 2 ** 30 - 2;

/** How the start of a round that may stay empty is noted in its register. It is below any position, and below -1. */
export const owedAt = (position: number): number => -2 - position;

/** What a way to success does: where it ends, and then each register that it writes, with its last value. */
export type Outcome = readonly number[];

/** What is known about one operation, under one state of its loops and captures, at each position. */
export class Cell {
  readonly failed: PositionSet;
  /** The cells for each value of what matters next. */
  inner: Map<number, Cell> | undefined;
  readonly #outcomes: ((Outcome | undefined)[] | undefined)[] = [];

  constructor(
    readonly id: number,
    private readonly memo: Memo,
  ) {
    this.failed = new PositionSet(memo);
  }

  outcomeAt(position: number): Outcome | undefined {
    return position >> 6 < this.#outcomes.length ? this.#outcomes[position >> 6]?.[position & 63] : undefined;
  }

  succeed(position: number, outcome: Outcome): void {
    let page = this.#outcomes[position >> 6];
    if (!page) {
      this.memo.take(PAGE_BYTES + growthOf(this.#outcomes, position >> 6));
      page = this.#outcomes[position >> 6] = Array<Outcome | undefined>(64);
    }
    page[position & 63] = outcome;
  }
}

/**
 * What one text has shown about each state of a program. A state is an operation, a position, for each loop around it
 * the count and whether the round is still empty, and the text of each group that a backreference may still read.
 * Nothing else decides what follows.
 *
 * Only outcomes are kept, once they are known, and never mere visits. So they hold inside lookarounds, from one match
 * to the next, and wherever a search starts.
 */
export class Memo {
  bytes = 0;
  /** The work that it has done itself, and roughly how much it has saved, for its user to read and reset. */
  steps = 0;
  saved = 0;
  readonly #cells: Cell[] = [];
  readonly #roots: (Cell | undefined)[] = [];
  readonly #passed: (PositionSet | undefined)[] = [];
  /** A number for each text that has been captured, and for each group its last start, end and number. */
  readonly #texts = new Map<string, number>();
  readonly #lastCaptures: number[] = [];

  /** @param firstId - Above those of an earlier memo, whose cells may still be named on the trail. */
  constructor(
    private readonly text: string,
    private readonly meter: Meter,
    private readonly firstId: number,
  ) {}

  get nextId(): number {
    return this.firstId + this.#cells.length;
  }

  get isFull(): boolean {
    return (
      this.#cells.length > MAX_CELLS + 4 * this.#roots.length + this.text.length / 8 ||
      this.bytes > MAX_BYTES + 8 * this.text.length
    );
  }

  cellAt(id: number): Cell | undefined {
    return id < this.firstId ? undefined : this.#cells[id - this.firstId];
  }

  /** The cell of a state. */
  cellOf(op: Op, position: number, registers: Int32Array): Cell {
    let cell = (this.#roots[op.id] ??= this.#newCell());
    for (let { loop } = op; loop; loop = loop.outer) {
      const count = loop.counter < 0 ? 0 : registers[loop.counter]!;
      const start = loop.start < 0 ? -1 : registers[loop.start]!;
      cell = this.#inside(cell, 3 * count + (start === position ? 1 : start === owedAt(position) ? 2 : 0));
    }
    if (op.live) for (const group of op.live) cell = this.#inside(cell, this.#keyOf(group, registers));
    return cell;
  }

  /** The positions from which a run is known to be able to take a step. */
  passedBy(run: Op): PositionSet {
    return (this.#passed[run.id] ??= new PositionSet(this));
  }

  take(bytes: number): void {
    this.bytes += bytes;
    this.steps += bytes >> 5;
    this.meter.take(bytes);
  }

  #inside(cell: Cell, key: number): Cell {
    this.steps += 2;
    let inner = (cell.inner ??= new Map<number, Cell>()).get(key);
    if (!inner) cell.inner.set(key, (inner = this.#newCell()));
    return inner;
  }

  /** Equal for equal captures. A group that is still open goes by the one end that it has, and so is below 0. */
  #keyOf(group: number, registers: Int32Array): number {
    const start = registers[2 * group]!;
    const end = registers[2 * group + 1]!;
    if (start < 0 || end < 0) return -2 - Math.max(start, end);
    const last = this.#lastCaptures;
    if (last[3 * group] !== start || last[3 * group + 1] !== end) {
      const captured = this.text.slice(start, end);
      const key = this.#texts.get(captured) ?? this.#texts.size;
      if (key === this.#texts.size) this.#texts.set(captured, key);
      this.steps += 3 + (captured.length >> 4);
      [last[3 * group], last[3 * group + 1], last[3 * group + 2]] = [start, end, key];
    }
    return last[3 * group + 2]!;
  }

  #newCell(): Cell {
    this.take(CELL_BYTES);
    const cell = new Cell(this.nextId, this);
    this.#cells.push(cell);
    return cell;
  }
}
