import { alignForward, codePointBefore } from '../chars/code-points.js';
import { WORD_CONTEXT } from '../chars/word-bounds.js';
import { NO_TEXT, type Held, type Scanner } from '../engines/scanner.js';
import { Cursor, type Pause } from './cursor.js';
import type { Match } from './types.js';

/** A text is read in growing blocks, so that an early match costs little and a long text is still fast. */
const BLOCK = { first: 64, last: 8192 };

/** The matches that a scanner reports: those of keywords, or of rules. */
export class ScannerCursor extends Cursor {
  /** The index in the text up to which the scanner has been fed. */
  readTo = 0;
  #block = 0;
  /** How much of the scanner's list has been given out. */
  #given = 0;
  /** The offset at which the last match has ended. */
  #passed = 0;
  /** For whole words in a stream: the end of what has been fed. */
  #context = '';

  constructor(readonly scanner: Scanner) {
    super(scanner.wholeWord);
  }

  /** @param goesOn - Whether more text may follow. */
  begin(text: string, from: number, goesOn = false): void {
    const { scanner } = this;
    if (from > 0 && text === scanner.held.text && this.#resumesAt(from)) return;
    this.#passed = from;
    scanner.held = { text, offset: 0, goesOn };
    this.#block = BLOCK.first;
    this.#given = scanner.count = scanner.size = 0;
    this.readTo = from = alignForward(text, from);
    scanner.collecting = true;
    scanner.begin(from, from > 0 ? codePointBefore(text, from) : -1);
  }

  extend(held: Held, fresh: string): void {
    const { scanner } = this;
    if (scanner.held === NO_TEXT) this.begin('', 0, true);
    [scanner.held, this.readTo] = [held, Infinity];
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
    const { found, held } = scanner;
    const start = found[this.#given++]!;
    const end = (this.#passed = found[this.#given++]!);
    return {
      start,
      end,
      text: held.text.slice(start - held.offset, end - held.offset),
      pattern: found[this.#given++]!,
    };
  }

  pause(): Pause {
    const settled = this.scanner.settled();
    return [settled, settled - WORD_CONTEXT];
  }

  end(mayResume: boolean): void {
    if (!mayResume) this.scanner.held = NO_TEXT;
  }

  override count(): number {
    const { scanner } = this;
    scanner.collecting = false;
    scanner.feed(scanner.held.text, this.readTo, scanner.held.text.length);
    scanner.finish();
    return scanner.count;
  }

  /** Drops the matches that end by an offset, and tells whether those that are left are the ones from there on. */
  #resumesAt(from: number): boolean {
    const { found, size } = this.scanner;
    while (this.#given < size && found[this.#given + 1]! <= from) this.#given += 3;
    return from >= this.#passed && from <= (this.#given < size ? found[this.#given]! : this.scanner.settled());
  }

  #refill(): boolean {
    const { scanner } = this;
    const { text, goesOn } = scanner.held;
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
