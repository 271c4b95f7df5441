import type { Program } from '../../backtrack/program.js';
import { LAYOUT, type Kernel } from '../kernel.js';
import { compile, FUEL_LEFT, Outcome, type Search } from './compile.js';

/** The sizes of a window, in units. It grows past the usual only for an attempt that reads so far. */
const WINDOW = { least: 48, usual: 16_384, most: 2 ** 18 - 8 };
/** A lookbehind of one character sees this many units. */
const BEHIND = 2;

/**
 * A program as WebAssembly, which reads a text through a window that is copied into its memory. It keeps nothing of a text
 * between calls, so each first window is only about as long as searches have been.
 */
export class CompiledSearch {
  /** After a match: group `n` in `2n` and `2n + 1`, which are below 0 if it took no part. All searches share them. */
  readonly registers: Int32Array;
  /** What searches may still spend. It is below 0 once one has given up. */
  fuel = 0;
  readonly #search: Search;
  #text = '';
  /** A running mean of how far a search goes. */
  #reach = 0;

  /** With `hasTinyWindows`, tests have matches across every edge. */
  constructor(
    private readonly kernel: Kernel,
    program: Program,
    groups: number,
    mayBeEmpty: boolean,
    private readonly hasTinyWindows: boolean,
  ) {
    const { bytes, questions } = compile(program, groups, mayBeEmpty);
    const ask = (question: number, value: number): boolean => {
      const subject = questions.get(question)!;
      return typeof subject === 'function' ? subject(this.#text, value) : subject.hasCode(value);
    };
    this.#search = new WebAssembly.Instance(new WebAssembly.Module(bytes), { h: { m: kernel.memory, f: ask } }).exports
      .e as Search;
    this.registers = kernel.words.subarray(LAYOUT.registers >> 2, (LAYOUT.registers >> 2) + 2 * (groups + 1));
  }

  /** Whether a match starts from `from` to `last`. It is a plain backtracker, so it stops when the fuel runs out. */
  search(text: string, from: number, last: number): boolean {
    this.#text = text;
    try {
      return this.#searchWindows(text, from, last);
    } catch (error) {
      // The stack may run out before the fuel does.
      if (!(error instanceof RangeError)) throw error;
      this.fuel = -1;
      return false;
    } finally {
      this.#text = '';
    }
  }

  #searchWindows(text: string, from: number, last: number): boolean {
    const { registers } = this;
    const { bytes, words } = this.kernel;
    let size = this.hasTinyWindows ? 2 : Math.min(2 * this.#reach + WINDOW.least, WINDOW.usual);
    for (let at = from; at <= last;) {
      const first = Math.max(at - BEHIND, 0);
      const end = Math.min(at + size, text.length);
      bytes.ucs2Write(text.slice(first, end), LAYOUT.window, 2 * (end - first));
      const origin = LAYOUT.window - 2 * first;
      // A start at the very end of a window has to wait for the next.
      const until = end < text.length ? Math.min(last, end - 1) : last;
      const outcome = this.#search(
        origin + 2 * at,
        origin + 2 * until,
        origin,
        origin + 2 * end,
        Number(end < text.length),
        this.fuel,
      );
      this.fuel = words[FUEL_LEFT >> 2]!;
      const next = registers[0]!;
      if (outcome === Outcome.MATCH) {
        this.#reach += (Math.min(registers[1]! - from, WINDOW.usual) - this.#reach) >> 3;
        return true;
      }
      const isStuck = outcome === Outcome.NEEDS_MORE && next - at < size >> 1;
      if (outcome === Outcome.GAVE_UP || (isStuck && size === WINDOW.most)) this.fuel = -1;
      if (this.fuel < 0) break;
      size =
        this.hasTinyWindows && !isStuck
          ? size
          : Math.min(2 * size, isStuck ? WINDOW.most : Math.max(size, WINDOW.usual));
      at = next;
    }
    return false;
  }
}
