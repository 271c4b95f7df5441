import { RunSorter } from './run-sorter.js';

/** A state is the offset of four words in `cells`. This one holds its parent, or 0 while the slot is free. */
export const PARENT = 0;
/** The child for a byte is the state `base + 4 * byte`, if that state's parent is this one. */
export const BASE = 1;
/** The state of the longest proper suffix that is also in the trie. */
export const FAIL = 2;
/** One more than the index of the longest keyword that ends here, or 0. */
export const OUTPUT = 3;

const SLOT = 4;
/** Room for a child on every byte. As much lies before the root and after the last state, so no look-up strays. */
const MARGIN = 256 * SLOT;
/** How far back a state with several children looks for a gap that fits them. */
const WINDOW = 128 * SLOT;

/** The state of the empty prefix. */
export const ROOT = MARGIN;

/**
 * An Aho-Corasick automaton over bytes, in flat arrays. It is built level by level: a state stands for a run of
 * keywords, and sorting that run by its next byte gives the children. No object is made for any state.
 */
export class DoubleArray {
  cells = new Int32Array(4 * MARGIN);
  /** The length of each state's prefix, at `state >> 2`. */
  depths = new Int32Array(MARGIN);
  /** By `OUTPUT` value: the keyword's length in bytes. */
  readonly lengths: Int32Array;
  /** By `OUTPUT` value: the longest keyword that is a proper suffix of this one, or 0. */
  readonly shorter: Int32Array;
  #firstFree = ROOT + SLOT;
  #end = ROOT + SLOT;

  /** Keyword `i` is `bytes` from `starts[i]` to `starts[i + 1]`. Empty ones are left out. */
  constructor(bytes: Uint8Array, starts: Int32Array) {
    const count = starts.length - 1;
    this.lengths = new Int32Array(count + 1);
    this.shorter = new Int32Array(count + 1);
    this.cells[ROOT + PARENT] = -1;
    this.cells[ROOT + FAIL] = ROOT;

    // For each keyword that is longer than the level: its state there, and its index. Equal states are adjacent.
    const states = new Int32Array(count).fill(ROOT);
    const order = new Int32Array(count);
    let size = 0;
    for (let i = 0; i < count; i++) if (starts[i + 1]! > starts[i]!) order[size++] = i;

    const sorter = new RunSorter(count);
    for (let depth = 0; size > 0; depth++) {
      for (let i = 0; i < size; i++) sorter.keys[i] = bytes[starts[order[i]!]! + depth]!;
      let kept = 0;
      for (let from = 0, to = 0; from < size; from = to) {
        const parent = states[from]!;
        while (to < size && states[to] === parent) to++;
        const base = this.#addChildren(parent, sorter.labels, sorter.sort(order, from, to));
        for (let i = from; i < to; i++) {
          const keyword = order[i]!;
          const child = base + SLOT * sorter.keys[i]!;
          if (starts[keyword + 1]! - starts[keyword]! === depth + 1) {
            this.#addOutput(child, keyword + 1);
          } else {
            states[kept] = child;
            order[kept++] = keyword;
          }
        }
      }
      size = kept;
    }
    this.#resize(this.#end + MARGIN);
  }

  /** Places the first `count` labels as children, and gives the base. Every shallower state must be complete. */
  #addChildren(parent: number, labels: Uint8Array, count: number): number {
    if (this.#end + 2 * MARGIN > this.cells.length) this.#resize(2 * this.cells.length);
    const { cells, depths } = this;
    const base = this.#findBase(labels, count);
    cells[parent + BASE] = base;
    for (let i = 0; i < count; i++) {
      const child = base + SLOT * labels[i]!;
      const fail = parent === ROOT ? ROOT : this.#follow(cells[parent + FAIL]!, labels[i]!);
      cells[child + PARENT] = parent;
      cells[child + FAIL] = fail;
      cells[child + OUTPUT] = cells[fail + OUTPUT]!;
      depths[child >> 2] = depths[parent >> 2]! + 1;
      if (child >= this.#end) this.#end = child + SLOT;
    }
    return base;
  }

  /** Most states have one child, and those fill the gaps that the others leave. */
  #findBase(labels: Uint8Array, count: number): number {
    const { cells } = this;
    while (cells[this.#firstFree + PARENT] !== 0) this.#firstFree += SLOT;
    const first = count === 1 ? this.#firstFree : Math.max(this.#firstFree, this.#end - WINDOW);
    for (let base = first - SLOT * labels[0]!; ; base += SLOT) {
      let i = 0;
      while (i < count && cells[base + SLOT * labels[i]! + PARENT] === 0) i++;
      if (i === count) return base;
    }
  }

  #follow(state: number, byte: number): number {
    const { cells } = this;
    for (; ; state = cells[state + FAIL]!) {
      const child = cells[state + BASE]! + SLOT * byte;
      if (cells[child + PARENT] === state) return child;
      if (state === ROOT) return ROOT;
    }
  }

  /** Sorting is stable, so the first of equal keywords arrives first and stays. */
  #addOutput(state: number, output: number): void {
    const inherited = this.cells[state + OUTPUT]!;
    const depth = this.depths[state >> 2]!;
    if (this.lengths[inherited] === depth) return;
    this.lengths[output] = depth;
    this.shorter[output] = inherited;
    this.cells[state + OUTPUT] = output;
  }

  #resize(length: number): void {
    const { cells, depths } = this;
    (this.cells = new Int32Array(length)).set(cells.subarray(0, length));
    (this.depths = new Int32Array(length >> 2)).set(depths.subarray(0, length >> 2));
  }
}
