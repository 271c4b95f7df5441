import { bytesOf, ledger, type Counts } from './counts.js';
import { directionOf, type Haystack } from './haystack.js';
import type { Op } from './op.js';
import { simulationOf, type Simulation, type Threads } from './simulation.js';
import type { State } from './states.js';

/** A block takes about this many steps, times the root of the text's length. */
const BLOCK_STEPS = 300;
const CACHED_BLOCKS = 3;
const ROW_BYTES = 160;

/** Where a block of places begins, and the threads that came there. */
interface Checkpoint {
  readonly position: number;
  readonly threads: Threads;
}

interface Block {
  /** The first place and the last, times the direction of the pass. */
  readonly from: number;
  readonly to: number;
  readonly rows: readonly Threads[];
  readonly bytes: number;
}

/**
 * Knows for each place and each character of a pattern, with which counts a match can still be finished from there. A
 * search that asks first never has to go back.
 *
 * One pass in reverse works that out, but keeps only where matches start, and some checkpoints. The rows between two
 * checkpoints are worked out again when they are asked for, which bounds the memory.
 */
export class Viability {
  /** Has a 1 at each place where a match starts. */
  readonly starts: Uint8Array;
  readonly #simulation: Simulation;
  /** The entry states of the counted loops. */
  readonly #entries: readonly State[];
  readonly #step: number;
  readonly #checkpoints: Checkpoint[] = [];
  /** The last one used comes first. */
  readonly #blocks: Block[] = [];

  /** @param mayEnd - Whether a match may end at a place. */
  constructor(
    private readonly haystack: Haystack,
    entry: Op,
    private readonly mayEnd?: (position: number) => boolean,
  ) {
    const { length, meter } = haystack;
    meter.take(length);
    const starts = (this.starts = new Uint8Array(length + 1));
    const simulation = (this.#simulation = simulationOf(entry, true));
    this.#entries = [...simulation.graph.byOp.values()].filter(({ role }) => role === 'close');
    const step = (this.#step = -directionOf(entry));
    const blockSteps = BLOCK_STEPS * Math.sqrt(length);
    let steps = Infinity;
    let allocated = ledger.bytes;
    haystack.scan(simulation, step < 0 ? length : 0, step, haystack.firstThreads?.(simulation, step) ?? [], {
      begins: mayEnd,
      visit: (position, threads) => {
        starts[position] = +(simulation.accepted() >= 0);
        if ((steps += ledger.steps + 4 + threads.length) < blockSteps) return true;
        // What the threads hold is either new since the last checkpoint, or shared with it.
        const held = threads.reduce((sum, item, i) => sum + (i % 2 ? bytesOf(item as Counts) : 0), 0);
        meter.take(Math.min(held, ledger.bytes - allocated) + 32 * threads.length);
        [steps, allocated] = [0, ledger.bytes];
        return this.#checkpoints.push({ position, threads }) > 0;
      },
    });
  }

  /** What is viable at a place, each with its counts: characters, rounds that go on with one, and entries to loops. */
  rowAt(position: number): Threads {
    const place = (position * this.#step) | 0;
    let block = this.#blocks[0];
    if (!block || place < block.from || place > block.to) block = this.#load(place);
    return block.rows[place - block.from] ?? [];
  }

  /** The counts with which an operation in the row is viable, if there are any. */
  countsAt(op: Op, position: number): Counts | undefined {
    const row = this.rowAt(position);
    for (let i = 0; i < row.length; i += 2) if ((row[i] as State).op === op) return row[i + 1] as Counts;
    return undefined;
  }

  #load(place: number): Block {
    const blocks = this.#blocks;
    const index = blocks.findIndex(({ from, to }) => from <= place && place <= to);
    blocks.unshift(index < 0 ? this.#compute(place) : blocks.splice(index, 1)[0]!);
    if (blocks.length > CACHED_BLOCKS) this.haystack.meter.take(-blocks.pop()!.bytes);
    return blocks[0]!;
  }

  #compute(place: number): Block {
    const [simulation, step] = [this.#simulation, this.#step];
    const index = this.#checkpoints.findLastIndex(({ position }) => position * step <= place);
    const { position: first, threads: firstThreads } = this.#checkpoints[index]!;
    const from = (first * step) | 0;
    const end = this.#checkpoints[index + 1]?.position ?? Infinity * step;
    const rows: Threads[] = [];
    const entries = this.#entries;
    let bytes = -ledger.bytes;
    this.haystack.scan(simulation, first, step, firstThreads, {
      begins: this.mayEnd,
      visit(position, threads) {
        const row = (rows[(position * step - from) | 0] = [...threads, ...simulation.rounds]);
        for (const entry of entries) if (entry.counts) row.push(entry, entry.counts);
        bytes += ROW_BYTES + 32 * row.length;
        return position !== end;
      },
    });
    bytes += ledger.bytes;
    this.haystack.meter.take(bytes);
    return { from, to: end * step, rows, bytes };
  }
}
