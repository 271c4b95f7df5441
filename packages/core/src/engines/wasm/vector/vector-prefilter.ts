import type { Needle } from '../../prefilter/needle.js';
import { Prefilter } from '../../prefilter/prefilter.js';
import { nodeSwitches } from '../../../node/switches.js';
import { lowBytesOf } from './byte-runs.js';
import { LAYOUT, theKernel, type Kernel } from '../kernel.js';
import { MAX_RUNS, Teddy } from './teddy.js';

/** The tables take about as long to make as the runtime takes to search so many characters. */
const WARM_UP = 100_000;
/** The mean distance between needles from which a call of the kernel pays. */
const MIN_DISTANCE = 128;
/** A character is rare if a sample has no more of it than this. */
const [SAMPLE, RARE] = [16_384, 32];
const MIN_WINDOW = 256;
/** This much stays in the processor's nearest cache. */
const MAX_WINDOW = 16_384;

/**
 * A prefilter that looks for its needle with vector instructions, in windows of the low bytes of a text. It keeps nothing
 * of a text between calls, so each window is only about as long as needles have been apart.
 */
export class VectorPrefilter extends Prefilter {
  /** A running mean of the distance from one needle to the next. */
  distance = 4 * MIN_DISTANCE;
  readonly #runs: Needle['runs'];
  readonly #isForced = nodeSwitches.vector === 'on';
  #untilWarm: number;
  #teddy: Teddy | undefined;
  #sticky: RegExp | undefined;

  constructor(needle: Needle, unicode: boolean) {
    super(needle, unicode);
    this.#runs = needle.runs;
    const suits = needle.runs.length <= MAX_RUNS;
    this.#untilWarm = !suits || nodeSwitches.vector === 'off' ? Infinity : this.#isForced ? 0 : WARM_UP;
  }

  /** Whether it can use the kernel at all. */
  get isVector(): boolean {
    return this.#untilWarm < Infinity && theKernel() !== undefined;
  }

  override endOfNeedle(text: string, from: number): number {
    const left = text.length - from;
    if (left < MIN_WINDOW && !this.#isForced) return super.endOfNeedle(text, from);
    const kernel =
      this.#isForced || (this.distance >= MIN_DISTANCE && left >= this.#untilWarm) ? theKernel() : undefined;
    const end = kernel && this.#untilWarm < Infinity ? this.#search(kernel, text, from) : super.endOfNeedle(text, from);
    const read = end < 0 ? left : end - from;
    this.#untilWarm -= read;
    this.distance += (Math.min(read, MAX_WINDOW) - this.distance) >> 3;
    return end;
  }

  #search(kernel: Kernel, text: string, from: number): number {
    // `indexOf` has vector instructions of its own for a first character, and needs no copy.
    if (
      !this.#teddy &&
      !this.#isForced &&
      this.literal &&
      (this.longest === 1 || text.slice(from, from + SAMPLE).split(this.literal.charAt(0)).length <= RARE)
    ) {
      this.#untilWarm = Infinity;
      return super.endOfNeedle(text, from);
    }
    const teddy = (this.#teddy ??= new Teddy(this.#runs.map(lowBytesOf)));
    const { bytes, find } = kernel;
    const stop = text.length - this.shortest + 1;
    this.#untilWarm = 0;
    // When forced, the windows are tiny, so that tests have needles across every edge.
    let size = this.#isForced ? 3 : Math.max(this.distance, MIN_WINDOW);
    for (let start = from; start < stop; start += size, size = Math.min(size + (size >> 1), MAX_WINDOW)) {
      const window = text.slice(start, start + size + this.longest);
      teddy.prepare(kernel, bytes.latin1Write(window, LAYOUT.text, window.length));
      const end = LAYOUT.text + Math.min(size, stop - start);
      let misses = 0;
      for (let at: number = LAYOUT.text; (at = find(at, end)) >= 0; at++) {
        const found = this.#endAt(text, start + at - LAYOUT.text);
        if (found >= 0) return found;
        // The low bytes of this text are too like the needle's.
        if (++misses > 8 + (size >> 5)) return super.endOfNeedle(text, start + at - LAYOUT.text);
      }
    }
    return -1;
  }

  /** The end of the needle that starts at a place, or -1. */
  #endAt(text: string, index: number): number {
    if (!this.pattern) return text.startsWith(this.literal, index) ? index + this.longest : -1;
    const sticky = (this.#sticky ??= new RegExp(this.pattern, 'y'));
    sticky.lastIndex = index;
    return sticky.test(text) ? sticky.lastIndex : -1;
  }
}
