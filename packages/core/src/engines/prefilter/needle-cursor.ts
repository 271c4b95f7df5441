import { switches } from '../switches.js';
import type { Prefilter } from './prefilter.js';

/** How many jumps that gain nothing are allowed at first, and how many can be saved up for a burst of needles. */
const JUMPS = { first: 8, saved: 256 };
/** Where needles are dense, so many jumps' worth of text is searched without them. */
const DENSE_STRETCH = 256;

/**
 * One search's way from needle to needle. Where needles are too dense for jumps to pay, it gives the next stretch of the
 * text whole, and then jumps again.
 */
export class NeedleCursor {
  /** After `next`: the last start that should be tried before asking again. */
  until = -1;
  /** After `find`: the last place at which the needle that was found may start. */
  protected latest = 0;
  /** The last question to `next`, and its answer. */
  #from = 0;
  #start = 0;
  /** The characters that jumps have saved, less what they have cost. */
  #gain: number;

  constructor(
    protected readonly prefilter: Prefilter,
    private readonly jumpCost: number,
  ) {
    this.#gain = JUMPS.first * jumpCost;
  }

  /** Must be called before `next` is given another text. */
  turnPage(): void {
    this.until = -1;
  }

  /**
   * The first place from `from` on where a match may start, or one past the text if there is none. With `goesOn`, more
   * text may follow, so there always is one.
   */
  next(text: string, from: number, goesOn: boolean): number {
    if (from > this.until || from < this.#from) {
      this.#from = from;
      this.#start = this.#jump(text, from, goesOn);
    }
    return Math.max(from, this.#start);
  }

  /** The first place from `from` on at which a needle may start, or -1. */
  protected find(text: string, from: number): number {
    const { prefilter } = this;
    const end = prefilter.endOfNeedle(text, from);
    this.latest = end - prefilter.shortest;
    return end < 0 ? -1 : Math.max(end - prefilter.longest, from);
  }

  #jump(text: string, from: number, goesOn: boolean): number {
    const { prefilter, jumpCost } = this;
    if (this.#gain < 0 && switches.prefilter !== 'on') {
      this.#gain = JUMPS.first * jumpCost;
      this.until = from + DENSE_STRETCH * jumpCost;
      return from;
    }
    const needle = this.find(text, from + prefilter.nearest);
    if (needle < 0) {
      this.until = text.length + 1;
      return goesOn ? prefilter.startBefore(text, from, text.length - prefilter.longest + 1) : this.until;
    }
    const start = prefilter.startBefore(text, from, needle);
    this.until = Math.max(start, this.latest - prefilter.nearest);
    // What lies between the start and the needle has been read once more than it would have been.
    this.#gain = Math.min(this.#gain + start - from - (this.until - start) - jumpCost, JUMPS.saved * jumpCost);
    return start;
  }
}
