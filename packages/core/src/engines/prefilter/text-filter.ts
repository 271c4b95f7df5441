import { switches } from '../switches.js';
import type { Prefilter } from './prefilter.js';

/** A prefilter takes some time to make, so a pattern that is hardly used goes without. */
const WARM_UP = 8;
const MAX_CREDIT = 32;
const PAUSE = 64;

/** Turns away whole texts that lack a pattern's needle. While most texts have it, it rests. */
export class TextFilter {
  /** How many more texts it lets by unasked. */
  #resting: number;
  #credit = MAX_CREDIT;
  #prefilter: Prefilter | undefined;
  /** The needle itself where it is plain text, which spares a trip to memory among thousands of patterns. */
  #literal = '';

  constructor(
    private readonly makePrefilter: () => Prefilter | undefined,
    isUrgent = false,
  ) {
    this.#resting = isUrgent || switches.prefilter === 'on' ? 0 : WARM_UP;
  }

  /** Whether the text certainly has no match. */
  rulesOut(text: string): boolean {
    if (this.#resting > 0) {
      this.#resting--;
      return false;
    }
    return this.#ask(text);
  }

  #ask(text: string): boolean {
    const isOut = this.#literal === '' ? this.#lacksNeedle(text) : !text.includes(this.#literal);
    this.#credit = isOut ? Math.min(this.#credit + 1 + (text.length >> 4), MAX_CREDIT) : this.#credit - 2;
    if (this.#credit < 0 && switches.prefilter !== 'on') {
      this.#credit = 1;
      this.#resting ||= PAUSE;
    }
    return isOut;
  }

  #lacksNeedle(text: string): boolean {
    const prefilter = (this.#prefilter ??= this.makePrefilter());
    if (!prefilter) this.#resting = 2 ** 30 - 1;
    this.#literal = prefilter?.literal ?? '';
    return prefilter !== undefined && prefilter.endOfNeedle(text, 0) < 0;
  }
}
