import { BLOCK } from '../../chars/ascii-copy.js';
import { alignForward } from '../../chars/code-points.js';
import { Scanner } from '../scanner.js';
import type { ByteWindow } from './byte-window.js';
import type { DoubleArray } from './double-array.js';

/** What the keyword scanners share: they read a text block by block, through a window of bytes. */
export abstract class WindowScanner extends Scanner {
  /** How many of the last bytes in the window may still be part of a match. */
  protected open = 0;

  constructor(
    protected readonly trie: DoubleArray,
    protected readonly window: ByteWindow,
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
    while (from < to) {
      const spent = window.size - this.open - 1;
      if (spent > this.open) this.drop(spent);
      const scanned = window.size;
      const next = from + BLOCK < to ? alignForward(text, from + BLOCK) : to;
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
