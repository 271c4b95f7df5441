import { needsMore, type Meter } from '../engines/meter.js';
import { measure, type AnyTree } from '../syntax/any-tree.js';

/** What any call may take by default, however short its text: about a second. */
const FREE_STEPS = 20_000_000;
const STEPS_PER_CHARACTER = 200;
/** For each character and each part of a pattern, this is more than all the engines together take to answer it. */
const STEPS_PER_PART = 64;
const FREE_BYTES = 192 * 2 ** 20;
const BYTES_PER_CHARACTER = 16;

/**
 * The work and memory of one call, whichever engines it goes through. It counts steps and not time, so a call passes
 * or fails alike on every machine.
 */
export class Budget implements Meter {
  spent = 0;
  #limit: number;
  #bytes = 0;

  /**
   * @param maxSteps - The user's own bound. Without one, it grows with the pattern and the text.
   * @param length - The length of the text.
   */
  constructor(
    private readonly pattern: AnyTree,
    readonly maxSteps: number | undefined,
    private length: number,
  ) {
    this.#limit = maxSteps ?? FREE_STEPS;
  }

  get left(): number {
    return this.#limit - this.spent;
  }

  spend(steps: number): void {
    if ((this.spent += steps) <= this.#limit) return;
    this.#limit = this.maxSteps ?? FREE_STEPS + this.#rate() * this.length;
    if (this.spent <= this.#limit) return;
    const advice =
      this.maxSteps === undefined
        ? 'Counts inside counts and backreferences can take that long. Simplify the pattern, or set maxSteps'
        : 'Shorten the text, or raise maxSteps';
    throw needsMore(`${this.#limit} steps`, `${advice}; Infinity lifts the limit`);
  }

  take(bytes: number): void {
    const allowed = FREE_BYTES + BYTES_PER_CHARACTER * this.length;
    if ((this.#bytes += bytes) <= allowed) return;
    throw needsMore(`${Math.floor(allowed / 2 ** 20)} MiB of memory`, 'Shorten the text, or lower the counts');
  }

  /** Goes on to the next call on the same text. */
  renew(): void {
    this.spent = 0;
  }

  /**
   * Goes on to the next call of a stream, which has let go of some text and now holds `length`. By default the work
   * is carried over, less what that text has paid for, or else a stream in small chunks could take any time at all.
   */
  slide(dropped: number, length: number): void {
    this.spent = this.maxSteps === undefined ? Math.max(this.spent - this.#rate() * dropped, 0) : 0;
    this.length = length;
    this.#limit = this.maxSteps ?? FREE_STEPS;
    this.#bytes = 0;
  }

  /** The steps for each character. Only patterns that no engine is sure to answer get too few to be sure. */
  #rate(): number {
    const { size, countDepth } = measure(this.pattern);
    return STEPS_PER_CHARACTER + size * (countDepth > 1 ? 1 : STEPS_PER_PART);
  }
}
