import { BASE, FAIL, OUTPUT, PARENT, ROOT } from './layout.js';
import { RunSorter } from './run-sorter.js';

/** Until a state is expanded, two of its words hold where its run of keywords starts and ends. */
const RUN_START = FAIL;
const RUN_END = OUTPUT;

const SLOT = 4;
/** Room for a child on every byte. As much lies after the last state. */
const MARGIN = 256 * SLOT;
/** The base of a state without children. */
const LEAF = SLOT;
/** How many slots before the end a state's last child may be placed, if it has several. */
const SLACK = 4;

/** The state after a byte in a linked trie. */
export function follow(cells: Int32Array, state: number, byte: number): number {
  for (; ; state = cells[state + FAIL]!) {
    const child = cells[state + BASE]! + SLOT * byte;
    if (cells[child + PARENT] === state) return child;
    if (state === ROOT) return ROOT;
  }
}

/** What Aho-Corasick needs besides the cells. */
export interface Links {
  /** At `state >> 2`: the length of the state's prefix, and how many keywords end with it. */
  readonly depths: Int32Array;
  readonly totals: Int32Array;
  /** By `OUTPUT` value: the keyword's length, and the longest keyword that is a proper suffix of it. */
  readonly lengths: Int32Array;
  readonly shorter: Int32Array;
}

/**
 * A trie over bytes in one flat array. A state stands for a run of keywords, and sorting that run by its next byte
 * gives the children. That is done when a text first reaches the state, since most are never reached.
 */
export class DoubleArray {
  cells = new Int32Array(0);
  readonly #sorter: RunSorter;
  #links: Links | undefined;
  #firstFree = 0;
  #end = 0;

  /** Keyword `i` is `bytes` from `starts[i]` to `starts[i + 1]`. Empty ones are left out. */
  constructor(bytes: Uint8Array, starts: Int32Array) {
    this.#sorter = new RunSorter(bytes, starts);
    this.#reset();
  }

  /** Whether a keyword starts with this byte. */
  startsWith(byte: number): boolean {
    return this.cells[this.cells[ROOT + BASE]! + SLOT * byte + PARENT] === ROOT;
  }

  /** Gives a state its keyword and its children, and tells how many those are. `cells` may be replaced. */
  expand(state: number, depth: number): number {
    const { keys, labels, order } = this.#sorter;
    let from = this.cells[state + RUN_START]!;
    const to = this.cells[state + RUN_END]!;
    const count = this.#sorter.sort(from, to, depth);
    const base = count === 0 ? LEAF : this.#findBase(labels, count);
    const { cells } = this;
    cells[state + BASE] = base;
    // Keywords that end here come first. Sorting is stable, so the first of them is the first in the list.
    cells[state + OUTPUT] = depth > 0 && keys[from] === -1 ? order[from]! + 1 : 0;
    for (; from < to; from++) {
      if (keys[from] === -1) continue;
      const child = base + SLOT * keys[from]!;
      if (cells[child + PARENT] === 0) cells[child + RUN_START] = from;
      cells[child + PARENT] = state;
      cells[child + RUN_END] = from + 1;
      if (child >= this.#end) this.#end = child + SLOT;
    }
    return count;
  }

  /** Turns the trie into an Aho-Corasick automaton, the first time. That renumbers the states. */
  link(): Links {
    return (this.#links ??= this.#linked(this.#expandAll()));
  }

  #reset(): void {
    const { length } = this.#sorter.order;
    this.cells = new Int32Array(4 * MARGIN + 2 * SLOT * length);
    this.cells[ROOT + PARENT] = -1;
    this.cells[ROOT + RUN_END] = length;
    this.#firstFree = this.#end = ROOT + SLOT;
    this.expand(ROOT, 0);
  }

  /** Builds the whole trie afresh, and gives every state but the root, shallowest first. */
  #expandAll(): number[] {
    this.#reset();
    const states: number[] = [];
    const { labels } = this.#sorter;
    for (let byte = 0; byte < 256; byte++)
      if (this.startsWith(byte)) states.push(this.cells[ROOT + BASE]! + SLOT * byte);
    for (let i = 0, depth = 0, levelEnd = 0; i < states.length; i++) {
      if (i === levelEnd) [depth, levelEnd] = [depth + 1, states.length];
      const count = this.expand(states[i]!, depth);
      for (let k = 0; k < count; k++) states.push(this.cells[states[i]! + BASE]! + SLOT * labels[k]!);
    }
    return states;
  }

  #linked(states: readonly number[]): Links {
    const { cells } = this;
    const [depths, totals] = [new Int32Array(this.#end >> 2), new Int32Array(this.#end >> 2)];
    const lengths = new Int32Array(this.#sorter.order.length + 1);
    const shorter = lengths.slice();
    cells[ROOT + FAIL] = ROOT;
    for (const state of states) {
      const parent = cells[state + PARENT]!;
      const fail = parent === ROOT ? ROOT : follow(cells, cells[parent + FAIL]!, (state - cells[parent + BASE]!) >> 2);
      const inherited = Math.abs(cells[fail + OUTPUT]!);
      const own = cells[state + OUTPUT]!;
      cells[state + FAIL] = fail;
      depths[state >> 2] = depths[parent >> 2]! + 1;
      totals[state >> 2] = totals[fail >> 2]! + Math.sign(own);
      if (own === 0) {
        cells[state + OUTPUT] = 0 - inherited;
      } else {
        lengths[own] = depths[state >> 2]!;
        shorter[own] = inherited;
      }
    }
    return { depths, totals, lengths, shorter };
  }

  /** Finds room for the first `count` labels. Most states have one child, and those fill the gaps that others leave. */
  #findBase(labels: Uint8Array, count: number): number {
    if (this.#end + 2 * MARGIN > this.cells.length) {
      const full = this.cells;
      (this.cells = new Int32Array(2 * full.length)).set(full);
    }
    const { cells } = this;
    while (cells[this.#firstFree + PARENT] !== 0) this.#firstFree += SLOT;
    const nearEnd = count === 1 ? 0 : this.#end - SLOT * (labels[count - 1]! - labels[0]! + SLACK);
    for (let base = Math.max(this.#firstFree, nearEnd) - SLOT * labels[0]!; ; base += SLOT) {
      let i = 0;
      while (i < count && cells[base + SLOT * labels[i]! + PARENT] === 0) i++;
      if (i === count) return base;
    }
  }
}
