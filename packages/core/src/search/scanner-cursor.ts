import { alignForward, codePointBefore } from '../chars/code-points.js';
import type { Scanner } from '../engines/scanner.js';
import { BaseIterator } from '../errors/built-ins.js';
import type { Match } from './types.js';

// Lazy searches read in growing blocks, so that an early match costs little and a long text is still fast.
const FIRST_BLOCK = 64;
const LAST_BLOCK = 8192;

/** Readies a scanner for a text that is at hand, from an offset on. */
export function beginAt(scanner: Scanner, text: string, from: number, goesOn = false): Scanner {
  scanner.count = scanner.size = 0;
  scanner.collecting = true;
  scanner.recall = () => ({ text, offset: 0, goesOn });
  scanner.begin(from, from > 0 ? codePointBefore(text, from) : -1);
  return scanner;
}

/** The matches of one text. A generator would take longer over each than the search does. */
export class Matches extends BaseIterator implements IterableIterator<Match> {
  #scanner: Scanner | undefined;
  #block = FIRST_BLOCK;
  /** How much of the scanner's list has been given out. */
  #given = 0;

  constructor(
    scanner: Scanner,
    private readonly text: string,
    public readTo: number,
    private readonly goesOn: boolean,
    private readonly release?: (scanner: Scanner) => void,
  ) {
    super();
    this.#scanner = scanner;
  }

  next(): IteratorResult<Match, undefined> {
    const scanner = this.#scanner;
    if (!scanner || (this.#given === scanner.size && !this.#refill(scanner))) return this.return();
    const value = scanner.matchAt(this.#given, this.text, 0);
    this.#given += 3;
    return { value, done: false };
  }

  return(): IteratorResult<Match, undefined> {
    if (this.#scanner) this.release?.(this.#scanner);
    this.#scanner = undefined;
    return { value: undefined, done: true };
  }

  [Symbol.iterator](): this {
    return this;
  }

  #refill(scanner: Scanner): boolean {
    const { text } = this;
    this.#given = scanner.size = 0;
    while (scanner.size === 0 && this.readTo < text.length) {
      const to = alignForward(text, Math.min(this.readTo + this.#block, text.length));
      scanner.feed(text, this.readTo, to);
      if (to === text.length && !this.goesOn) scanner.finish();
      this.#block = scanner.size > 3 * LAST_BLOCK ? FIRST_BLOCK : Math.min(2 * this.#block, LAST_BLOCK);
      this.readTo = to;
    }
    return scanner.size > 0;
  }
}
