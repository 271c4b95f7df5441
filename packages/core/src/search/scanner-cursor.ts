import { alignForward, codePointBefore } from '../chars/code-points.js';
import { WORD_CONTEXT } from '../chars/word-bounds.js';
import type { Recalled, Scanner } from '../engines/scanner.js';
import { Cursor } from './cursor.js';
import type { Match } from './types.js';

/** A text is read in growing blocks, so that an early match costs little and a long text is still fast. */
const BLOCK = { first: 64, last: 8192 };
const NO_TEXT: Recalled = { text: '', offset: 0, goesOn: false };

/** The matches that a scanner reports: those of keywords, or of rules. */
export class ScannerCursor extends Cursor {
  readonly wholeWord: boolean;
  /** The index in the text up to which the scanner has been fed. */
  readTo = 0;
  #held = NO_TEXT;
  #block = 0;
  /** How much of the scanner's list has been given out. */
  #given = 0;
  /** For whole words in a stream: the end of what has been fed. */
  #context = '';

  constructor(readonly scanner: Scanner) {
    super();
    this.wholeWord = scanner.wholeWord;
    scanner.recall = () => this.#held;
  }

  /** @param goesOn - Whether more text may follow. */
  begin(text: string, from: number, goesOn = false): void {
    const { scanner } = this;
    this.#held = { text, offset: 0, goesOn };
    this.#block = BLOCK.first;
    this.#given = scanner.count = scanner.size = 0;
    this.readTo = from = alignForward(text, from);
    scanner.collecting = true;
    scanner.begin(from, from > 0 ? codePointBefore(text, from) : -1);
  }

  extend(held: Recalled, fresh: string): void {
    const { scanner } = this;
    if (this.#held === NO_TEXT) this.begin('', 0, true);
    [this.#held, this.readTo] = [held, Infinity];
    this.#given = scanner.size = 0;
    scanner.beginCall?.(held.offset + held.text.length);
    const seen = this.#context + fresh;
    scanner.feed(seen, this.#context.length, seen.length);
    if (this.wholeWord) this.#context = seen.slice(-WORD_CONTEXT);
    if (!held.goesOn) scanner.finish();
  }

  next(): Match | undefined {
    const { scanner } = this;
    if (this.#given === scanner.size && !this.#refill()) return undefined;
    this.#given += 3;
    return scanner.matchAt(this.#given - 3, this.#held.text, this.#held.offset);
  }

  pause(): { settled: number; needed: number } {
    const settled = this.scanner.settled();
    return { settled, needed: settled - WORD_CONTEXT };
  }

  end(): void {
    this.#held = NO_TEXT;
  }

  override count(): number {
    const { scanner } = this;
    scanner.collecting = false;
    scanner.feed(this.#held.text, this.readTo, this.#held.text.length);
    scanner.finish();
    return scanner.count;
  }

  #refill(): boolean {
    const { scanner } = this;
    const { text, goesOn } = this.#held;
    this.#given = scanner.size = 0;
    while (scanner.size === 0 && this.readTo < text.length) {
      const to = alignForward(text, Math.min(this.readTo + this.#block, text.length));
      scanner.feed(text, this.readTo, to);
      if (to === text.length && !goesOn) scanner.finish();
      this.#block = scanner.size > 3 * BLOCK.last ? BLOCK.first : Math.min(2 * this.#block, BLOCK.last);
      this.readTo = to;
    }
    return scanner.size > 0;
  }
}
