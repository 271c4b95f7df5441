import { Throttle } from '../engines/throttle.js';

/** Up to this much held text is searched again at every write, while that is cheap. */
const SHORT = 1024;
const BURST = 100_000;
const STEPS_PER_WRITE = 64;
const STEPS_PER_CHARACTER = 16;

/**
 * Says when a stream should search again the text that it holds, for an engine that cannot go on where it stopped.
 * Cheap searches are repeated eagerly, so that matches come early. Costly ones wait until most of the text is new,
 * so that all together take little longer than one would.
 */
export class Rescans {
  readonly #throttle = new Throttle(BURST, BURST);
  /** What the last search left undecided, and what has come since. */
  #kept = 0;
  #fresh = 0;

  /** Takes note of a chunk, and tells whether to search now. */
  isDue(length: number): boolean {
    const kept = this.#kept;
    const fresh = (this.#fresh += length);
    this.#throttle.add(STEPS_PER_WRITE + STEPS_PER_CHARACTER * length);
    return fresh >= 7 * kept + 64 || (this.#throttle.isOpen && (kept <= SHORT || fresh >= kept / 4));
  }

  /** Takes note of a search. */
  record(steps: number, kept: number): void {
    this.#throttle.add(-steps);
    [this.#kept, this.#fresh] = [kept, 0];
  }
}
