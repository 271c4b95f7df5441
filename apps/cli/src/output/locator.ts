import { countChars } from '../encoding/count-chars.js';

/** Past any offset, and still a small integer. */
const NEVER = 2 ** 30 - 1;

/** Works out lines and columns in a file that comes in stretches. It only moves forward, and only as far as it is asked. */
export class Locator {
  /** From 1. */
  line = 1;
  /** Where the line begins in the stretch, or 0 if that was before it. */
  lineStart = 0;
  #text = '';
  /** Where the line ends, and where the next begins; `NEVER` if the stretch ends first. */
  #lineEnd = NEVER;
  #nextStart = NEVER;
  /** Where the next CR and the next LF are, or -1. */
  #feed = -1;
  #return = -1;
  /** The column at an offset in the line. */
  #column = 1;
  #counted = 0;

  /** The end of the present line within the stretch. */
  get lineEnd(): number {
    return Math.min(this.#lineEnd, this.#text.length);
  }

  /** The start of the next line. */
  get nextStart(): number {
    return Math.min(this.#nextStart, this.#text.length);
  }

  /** Whether the present line ends within the stretch. */
  get hasEnd(): boolean {
    return this.#nextStart !== NEVER;
  }

  /** Goes on to the next stretch. */
  load(text: string): void {
    this.columnAt(this.#text.length);
    this.#text = text;
    this.lineStart = this.#counted = 0;
    this.#return = text.indexOf('\r');
    this.#feed = text.indexOf('\n');
    this.#findEnd();
  }

  /** Moves to the line of an offset. */
  moveTo(offset: number): void {
    if (offset < this.#nextStart) return;
    do {
      this.line++;
      this.lineStart = this.#nextStart;
      this.#findEnd();
    } while (offset >= this.#nextStart);
    this.#column = 1;
    this.#counted = this.lineStart;
  }

  /** The same, and gives the column there. */
  columnAt(offset: number): number {
    this.moveTo(offset);
    this.#column += countChars(this.#text, this.#counted, offset);
    this.#counted = offset;
    return this.#column;
  }

  #findEnd(): void {
    const text = this.#text;
    const { lineStart } = this;
    if (this.#return >= 0 && this.#return < lineStart) this.#return = text.indexOf('\r', lineStart);
    // With only CRs in the rest, looking for an LF from each line would be quadratic.
    if (this.#feed !== -1 && this.#feed < lineStart) this.#feed = text.indexOf('\n', lineStart);
    const end = this.#return >= 0 && (this.#feed < 0 || this.#return < this.#feed) ? this.#return : this.#feed;
    this.#lineEnd = end < 0 ? NEVER : end;
    this.#nextStart = end < 0 ? NEVER : end + 1 === this.#feed ? end + 2 : end + 1;
  }
}
