import type { NeedleCursor } from '../../prefilter/needle-cursor.js';
import { LAYOUT, type Kernel } from '../kernel.js';
import { TextWindow } from '../text-window.js';
import { FUEL_LEFT, Outcome, type Module, type Search } from './compile.js';

/** The most units that a window can have. */
const MAX_WINDOW = 2 ** 18 - 8;
/** A lookbehind of one character sees this many units. */
const BEHIND = 2;
/** The fuel for each call, and for each character of the text. A unit of fuel is a few nanoseconds. */
const FUEL = { call: 256, character: 64, most: 2 ** 30 };

/** A program as WebAssembly. */
export class CompiledProgram {
  /** After a match: group `n` in `2n` and `2n + 1`, which are below 0 if it took no part. All searches share them. */
  readonly registers: Int32Array;
  readonly run: Search;
  readonly hasMemo: boolean;
  /** The text that its conditions are asked about, only while it runs. */
  text = '';

  constructor(
    readonly kernel: Kernel,
    readonly isAnchored: boolean,
    groups: number,
    { bytes, questions, hasMemo }: Module,
  ) {
    const ask = (question: number, value: number): boolean => {
      const subject = questions.get(question)!;
      return typeof subject === 'function' ? subject(this.text, value) : subject.hasCode(value);
    };
    const instance = new WebAssembly.Instance(new WebAssembly.Module(bytes), { h: { m: kernel.memory, f: ask } });
    [this.run, this.hasMemo] = [instance.exports.e as Search, hasMemo];
    this.registers = kernel.words.subarray(LAYOUT.registers >> 2, (LAYOUT.registers >> 2) + 2 * (groups + 1));
  }

  /** The searches of one text. */
  open(text: string, needles: NeedleCursor | undefined): CompiledSearch {
    return new CompiledSearch(this, text, needles);
  }
}

/**
 * The searches of one text by generated code. Its memo does not cover counts and lookaheads, so all the searches together
 * get fuel in proportion to the text. Once that is spent, or an attempt outgrows the window or the stack, they decline.
 */
export class CompiledSearch {
  readonly #window: TextWindow;
  #fuel: number;
  /** The first start for which the window and its marks are good. Marks before the end of a match may lie on its path. */
  #goodFrom = 0;

  constructor(
    private readonly code: CompiledProgram,
    private readonly text: string,
    private readonly needles: NeedleCursor | undefined,
  ) {
    this.#window = new TextWindow(code.kernel, true);
    this.#fuel = Math.min(FUEL.character * text.length, FUEL.most);
  }

  /** The registers of the first match that starts from `from` to `last`; `null` if there is none, and `undefined` if it declines. */
  find(from: number, last: number): Int32Array | null | undefined {
    const { code, text } = this;
    if (this.#fuel < 0) return undefined;
    this.#fuel = Math.min(this.#fuel + FUEL.call, FUEL.most);
    if (code.isAnchored) last = 0;
    const needles = from < last ? this.needles : undefined;
    code.text = text;
    try {
      for (let at = from; at <= last && this.#fuel >= 0;) {
        if (needles) at = needles.next(text, at, false);
        const until = needles ? Math.min(needles.until, last) : last;
        if (this.#tryStarts(at, until)) return code.registers;
        at = until + 1;
      }
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      this.#fuel = -1;
    } finally {
      code.text = '';
    }
    return this.#fuel < 0 ? undefined : null;
  }

  /** Whether a match starts from `at` to `last`, through as many windows as that takes. */
  #tryStarts(at: number, last: number): boolean {
    const { kernel, registers, run, hasMemo } = this.code;
    const { length } = this.text;
    const window = this.#window;
    for (let least = BEHIND + 2; at <= last; at = registers[0]!) {
      if (!window.isLoaded || at < this.#goodFrom || (at >= window.end && window.end < length)) this.#load(at, least);
      const { start, end } = window;
      const origin = LAYOUT.window - 2 * start;
      // A start at the very end of a window has to wait for the next.
      const until = end < length ? Math.min(last, end - 1) : last;
      const outcome = run(origin + 2 * at, origin + 2 * until, origin, origin + 2 * end, +(end < length), this.#fuel);
      this.#fuel = kernel.words[FUEL_LEFT >> 2]!;
      if (outcome === Outcome.MATCH) {
        this.#goodFrom = registers[1]!;
        if (hasMemo) kernel.units[(LAYOUT.memo >> 1) + this.#goodFrom - start] = 0;
        return true;
      }
      if (outcome === Outcome.NONE) continue;
      // The attempt has met the end of the window. If it had most of the window to itself, the next must be larger.
      const isStuck = registers[0]! - start < (end - start) / 2 + BEHIND;
      if (outcome === Outcome.GAVE_UP || (isStuck && end - start === MAX_WINDOW)) this.#fuel = -1;
      if (this.#fuel < 0) break;
      least = isStuck ? Math.min(8 * (end - start), MAX_WINDOW) : end - start;
      this.#goodFrom = length + 1;
    }
    return false;
  }

  #load(at: number, least: number): void {
    const { kernel, hasMemo } = this.code;
    const window = this.#window;
    window.load(this.text, Math.max(at - BEHIND, 0), least);
    if (hasMemo) kernel.units.fill(0, LAYOUT.memo >> 1, (LAYOUT.memo >> 1) + window.end - window.start + 1);
    this.#goodFrom = at;
  }
}
