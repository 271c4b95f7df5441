import type { Match } from './match.js';
import { Throttle } from './throttle.js';

/** For each step forward, how much a scanner's fast path may read again. Bounding that keeps it linear. */
export const REREADS_PER_STEP = 8;

/** The throttle of such a path, in characters that may still be read again. */
export const rereadThrottle = (): Throttle => new Throttle(1024, 2 ** 24);

/** What is still held of a text: all from `settled` on, with enough before it to judge a word's start. */
export interface Recalled {
  readonly text: string;
  /** That of its start. */
  readonly offset: number;
  readonly goesOn: boolean;
}

/**
 * The engine behind a finder. It takes a text in pieces, and reports each match once nothing later
 * can change it. Offsets count from the start of the whole text.
 */
export abstract class Scanner {
  /** Start, end and pattern of each match that the caller has not taken yet: the first `size` numbers. */
  readonly #found: number[] = [];
  size = 0;
  /** How many matches there were since `begin`. */
  count = 0;
  /** Off when only the count is wanted. */
  collecting = true;

  /** Gives the text again, for a scanner that has to go back. The owner sets it. */
  recall!: () => Recalled;

  /** Whether it looks for whole words, and so at the text around what it is fed. */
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
    const found = this.#found;
    found[this.size++] = asInteger(start);
    found[this.size++] = asInteger(end);
    found[this.size++] = pattern | 0;
  }

  /** The match at an index in the list, with its text from `source`, which begins at `offset`. */
  matchAt(index: number, source: string, offset: number): Match {
    const found = this.#found;
    const start = found[index]!;
    const end = found[index + 1]!;
    return { start, end, text: source.slice(start - offset, end - offset), pattern: found[index + 2]! };
  }
}

/** The same number. One that comes from a `Float64Array` would otherwise be boxed in every match that holds it. */
function asInteger(offset: number): number {
  return offset < 2 ** 30 ? offset | 0 : offset;
}
