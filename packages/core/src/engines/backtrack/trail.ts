import { needsMore } from '../meter.js';
import type { Memo, Outcome } from './memo.js';

const FIRST_SIZE = 1024;
const MAX_SIZE = 2 ** 26;

/** What an entry on the trail is. */
export const Entry = {
  /** An operation still to try at a position. */
  CHOICE: 0,
  /** A register, and the value that it had. */
  UNDO: 1,
  /** A cell and a position, whose outcome is being found out. */
  VISIT: 2,
  /** A run that can give or take another character, with the position that it has reached. */
  RUN: 3,
  /** Below a `RUN`: how far back a greedy one may go, or how many more a lazy one may take. */
  BOUND: 4,
};

const { UNDO, VISIT } = Entry;

/**
 * The backtracker's stack and registers. An entry is two numbers: a value, then an index with the kind of entry in its
 * low three bits. No user code runs during a match, so one trail serves all.
 */
class Trail {
  items = new Int32Array(FIRST_SIZE);
  size = 0;
  /** From here up there are only `UNDO`s, so a register that has one there needs no other. */
  floor = 0;
  registers: Int32Array = new Int32Array(0);
  /** For each register, where its last `UNDO` was put. */
  #undos = new Int32Array(64);

  /** Starts a search with these registers, all unset. */
  begin(registers: Int32Array): void {
    this.release();
    this.registers = registers;
    for (let i = 0; i < registers.length; i++) registers[i] = -1;
    if (this.#undos.length < registers.length) this.#undos = new Int32Array(registers.length);
  }

  /** Empties the stack, and gives back what a long match took. */
  release(): void {
    this.size = this.floor = 0;
    if (this.items.length > 64 * FIRST_SIZE) this.items = new Int32Array(FIRST_SIZE);
  }

  push(entry: number, index: number, value: number): void {
    this.#put(entry, index, value);
    this.floor = this.size;
  }

  write(register: number, value: number): void {
    const last = this.#undos[register]!;
    if (last < this.floor || last >= this.size || this.items[last + 1] !== ((register << 3) | UNDO)) {
      this.#undos[register] = this.size;
      this.#put(UNDO, register, this.registers[register]!);
    }
    this.registers[register] = value;
  }

  /** Does what a known way to success does, and gives its end. */
  replay(outcome: Outcome): number {
    for (let i = 1; i < outcome.length; i += 2) this.write(outcome[i]!, outcome[i + 1]!);
    return outcome[0]!;
  }

  /** Tells the memo that every state still open above `base` leads to a match that ends at `end`. */
  recordSuccess(base: number, end: number, memo: Memo): void {
    const { items, registers } = this;
    let written: Set<number> | undefined;
    let outcome: Outcome | undefined;
    for (let i = this.size - 2; i >= base; i -= 2) {
      const entry = items[i + 1]! & 7;
      const index = items[i + 1]! >> 3;
      if (entry === UNDO && !written?.has(index)) {
        (written ??= new Set()).add(index);
        outcome = undefined;
      } else if (entry === VISIT) {
        if (!outcome) {
          const fresh = [end];
          for (const register of written ?? []) fresh.push(register, registers[register]!);
          memo.take(64 + 8 * fresh.length);
          outcome = fresh.slice();
        }
        memo.cellAt(index)?.succeed(items[i]!, outcome);
      }
    }
  }

  /** Leaves a lookaround that has matched, never to come back into it. Its captures are kept, or else undone. */
  leave(base: number, keep: boolean): void {
    const { items, registers, size } = this;
    this.size = this.floor = base;
    if (keep) {
      // The oldest value of each register moves down, where going back past the lookaround will restore it.
      for (let i = base; i < size; i += 2) {
        if ((items[i + 1]! & 7) !== UNDO) continue;
        const register = items[i + 1]! >> 3;
        const value = registers[register]!;
        registers[register] = items[i]!;
        this.write(register, value);
      }
    } else {
      for (let i = size - 2; i >= base; i -= 2)
        if ((items[i + 1]! & 7) === UNDO) registers[items[i + 1]! >> 3] = items[i]!;
    }
  }

  #put(entry: number, index: number, value: number): void {
    const { size } = this;
    if (size === this.items.length) this.#grow();
    this.items[size] = value;
    this.items[size + 1] = (index << 3) | entry;
    this.size = size + 2;
  }

  #grow(): void {
    const { items } = this;
    if (items.length >= MAX_SIZE)
      throw needsMore(`${MAX_SIZE / 2 ** 18} MiB of memory for its open choices`, 'Search the text in pieces');
    // Memory that is never written costs nothing, while each copy leaves garbage.
    (this.items = new Int32Array(4 * items.length)).set(items);
  }
}

/** The one trail. */
export const trail: Trail = /* @__PURE__ */ new Trail();
