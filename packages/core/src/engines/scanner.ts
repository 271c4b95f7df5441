import { Throttle } from './throttle.js';

/** For each step forward, how much a scanner's fast path may read again. Bounding that keeps it linear. */
export const REREADS_PER_STEP = 8;

/** The throttle of such a path, in characters that may still be read again. */
export const rereadThrottle = (): Throttle => new Throttle(1024, 2 ** 24);

/** What is still held of a text: all from `settled` on, with enough before it to judge a word's start. */
export interface Held {
  readonly text: string;
  /** The offset in the whole text at which `text` starts. */
  readonly offset: number;
  readonly goesOn: boolean;
}

/** What a scanner holds between searches. */
export const NO_TEXT: Held = { text: '', offset: 0, goesOn: false };

/**
 * The engine behind a finder. It takes a text in pieces, and reports each match once nothing later
 * can change it. Offsets count from the start of the whole text.
 */
export abstract class Scanner {
  /** Start, end and pattern of each match that the caller has not taken yet: the first `size` numbers. */
  readonly found: number[] = [];
  size = 0;
  /** How many matches there were since `begin`. */
  count = 0;
  /** Off when only the count is wanted. */
  collecting = true;

  /** The text, for a scanner that has to go back. The owner keeps this up to date. */
  held = NO_TEXT;

  /** Whether only whole words count, so that the text around what is fed matters. */
  abstract readonly wholeWord: boolean;

  /** Starts a new text at `offset`, after the character `previous` (-1 for none). */
  abstract begin(offset: number, previous: number): void;

  /** Reads `text` from `from` to `to`, neither of which may fall inside a surrogate pair. */
  abstract feed(text: string, from: number, to: number): void;

  /** Ends the text. */
  abstract finish(): void;

  /** No match that is still to be reported starts before this offset. */
  abstract settled(): number;

  /** In a stream: a call begins, which brings the end of the text to this offset. */
  beginCall?(end: number): void;

  /** Takes note of a match. */
  report(start: number, end: number, pattern: number): void {
    this.count++;
    if (!this.collecting) return;
    const { found } = this;
    found[this.size++] = start;
    found[this.size++] = end;
    found[this.size++] = pattern;
  }
}
