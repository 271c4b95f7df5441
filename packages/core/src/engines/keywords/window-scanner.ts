import { BLOCK } from '../../chars/ascii-copy.js';
import { alignForward } from '../../chars/code-points.js';
import type { Prefilter } from '../prefilter/prefilter.js';
import { Scanner } from '../scanner.js';
import { switches } from '../switches.js';
import type { ByteWindow } from './byte-window.js';
import type { DoubleArray } from './double-array.js';

/** A jump to a needle takes as long as reading so many characters. */
const JUMP_COST = 48;
/** How much is read after a jump before the next is tried. */
const AFTER_JUMP = 40;
/** A shorter text is not worth a prefilter. */
const LONG_TEXT = 1024;

/** What the keyword scanners share: they read a text block by block, through a window of bytes. */
export abstract class WindowScanner extends Scanner {
  /** How many of the last bytes in the window may still be part of a match. */
  protected open = 0;

  constructor(
    protected readonly trie: DoubleArray,
    protected readonly window: ByteWindow,
    private readonly prefilter?: () => Prefilter | undefined,
  ) {
    super();
  }

  get wholeWord(): boolean {
    return this.window.wholeWord;
  }

  begin(offset: number): void {
    this.window.begin(offset);
    this.open = 0;
  }

  feed(text: string, from: number, to: number): void {
    const { window } = this;
    const needles =
      to - from >= LONG_TEXT || switches.vector === 'on' ? this.prefilter?.()?.cursor(JUMP_COST) : undefined;
    const page = needles ? text.slice(0, to) : '';
    while (from < to) {
      let size = BLOCK;
      if (needles) {
        const start = this.open === 0 ? needles.next(page, from, true) : from;
        if (start > from) this.begin(window.offsetAt(window.size) + start - from);
        from = start;
        // Past a needle, the reading goes on in ever longer steps until no keyword is open.
        size = Math.min(Math.max(needles.until - from, this.open) + AFTER_JUMP, BLOCK);
      }
      const spent = window.size - this.open - 1;
      if (spent > this.open) this.drop(spent);
      const scanned = window.size;
      const next = from + size < to ? alignForward(text, from + size) : to;
      window.append(text, from, next, this.collecting);
      this.scan(scanned);
      from = next;
    }
  }

  finish(): void {
    this.window.appendEnd();
    this.scan(this.window.size - 1);
  }

  settled(): number {
    return this.window.offsetAt(this.window.size - this.open);
  }

  /** Reads the window from a position to its end, and updates `open`. */
  protected abstract scan(from: number): void;

  protected drop(count: number): void {
    this.window.drop(count);
  }

  /** Reports the keyword between two positions in the window. */
  protected reportBytes(start: number, end: number, output: number): void {
    if (this.collecting) this.report(this.window.offsetAt(start), this.window.offsetAt(end), output - 1);
    else this.count++;
  }
}
