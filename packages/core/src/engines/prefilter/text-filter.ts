import { switches } from '../switches.js';
import { Throttle } from '../throttle.js';
import type { Prefilter } from './prefilter.js';

/** A prefilter takes some time to make, so it waits for this many texts. */
const WARM_UP = 8;
/** After a look that was in vain, this many texts go by unasked, unless earlier looks have paid for it. */
const MISS = 64;

/** Turns away whole texts that lack a pattern's needle. While most texts have it, it is switched off. */
export class TextFilter {
  readonly #throttle: Throttle;
  #prefilter: Prefilter | undefined;
  /** The needle itself where it is plain text, which spares a trip to memory among thousands of patterns. */
  #literal = '';
  #isUseless = false;

  /** @param makePrefilter - May give just a text that every match has. */
  constructor(
    private readonly makePrefilter: () => Prefilter | string | undefined,
    isUrgent = false,
  ) {
    this.#throttle = new Throttle(isUrgent ? 0 : -WARM_UP, 16 * MISS, switches.prefilter);
  }

  /** Whether the text certainly has no match. */
  rulesOut(text: string): boolean {
    if (this.#isUseless) return false;
    if (this.#throttle.isOpen) return this.#ask(text);
    this.#throttle.add(1);
    return false;
  }

  #ask(text: string): boolean {
    const isOut = this.#literal === '' ? this.#lacksNeedle(text) : !text.includes(this.#literal);
    this.#throttle.add(isOut ? (MISS >> 1) + 2 * text.length : -MISS);
    return isOut;
  }

  #lacksNeedle(text: string): boolean {
    if (!this.#prefilter) {
      const made = this.makePrefilter();
      this.#isUseless = !made;
      this.#literal = typeof made === 'string' ? made : (made?.literal ?? '');
      if (typeof made !== 'string') this.#prefilter = made;
      this.#throttle.add(16 * MISS);
    }
    return this.#prefilter !== undefined && this.#prefilter.endOfNeedle(text, 0) < 0;
  }
}
