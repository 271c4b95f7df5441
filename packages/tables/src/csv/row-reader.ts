import { countChars } from '../../../../apps/cli/src/encoding/count-chars.js';
import { MAX_LINE } from '../../../../apps/cli/src/input/lines.js';
import type { Flaw, Position } from '../records.js';

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;
const QUOTE = 34;
/** An unfinished row that is longer is read again only when it has doubled, which keeps the work linear. */
const SHORT_ROW = 1 << 16;

/** The kinds of cell. An escaped one is quoted and holds `""` or a line end. A loose one goes on after its quotes. */
const PLAIN = 0;
const QUOTED = 1;
const ESCAPED = 2;
const LOOSE = 3;
/** What `#readQuoted` gives in place of an offset. */
const NOT_QUOTED = -1;
const UNFINISHED = -2;
const BROKEN = -3;

/** The quote that closes the one at `open`, or -1. */
function closingQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && at + 1 < text.length && text.charCodeAt(at + 1) === QUOTE) at = text.indexOf('"', at + 2);
  return at;
}

/**
 * Cuts CSV into rows and cells, as RFC 4180 has it, wherever its chunks end. Beyond that:
 *
 * - A row ends with LF, CRLF or CR, and each is read as LF inside a cell.
 * - Spaces around a quoted cell are not part of it.
 * - Any other quote on one line is text, as in `5" disk` or `"Big" Joe`.
 * - A quote that would run rows together is a flaw, and reading goes on with the next line.
 */
export class RowReader {
  /** The input from the current row on, or from earlier. */
  text = '';
  /** Where the row starts in `text`, and where the next does. */
  start = 0;
  end = 0;
  /** The line on which the row starts. */
  line = 0;
  /** How many cells the row has. */
  count = 0;
  flaw: Flaw | undefined;
  /** The bounds of each cell in `text`, inside any quotes. */
  readonly from: number[] = [];
  readonly to: number[] = [];
  readonly #kinds: number[] = [];
  readonly #delimiter: number;
  #nextLine: number;
  /** How many line ends the row's cells hold. */
  #breaks = 0;
  #isLast = false;
  #retryAt = 0;
  /** The next LF, CR, quote and delimiter in `text`, or its length. Each is sought again only once it is passed. */
  #lf = -1;
  #cr = -1;
  #quote = -1;
  #gap = -1;

  constructor(
    private readonly delimiter: string,
    firstLine = 1,
  ) {
    this.#delimiter = delimiter.charCodeAt(0);
    this.#nextLine = firstLine;
  }

  /** Adds input. The current row is no longer valid. */
  push(chunk: string, isLast = false): void {
    this.text = (this.end > 0 ? this.text.slice(this.end) : this.text) + chunk;
    this.end = 0;
    this.#lf = this.#cr = this.#quote = this.#gap = -1;
    this.#isLast = isLast;
  }

  /** Moves to the next row. Gives false if there is no whole one yet. */
  next(): boolean {
    const { text, from, to } = this;
    const { length } = text;
    const delimiter = this.#delimiter;
    let at = (this.start = this.end);
    if (at === length || (length - at < this.#retryAt && !this.#isLast)) return false;
    this.line = this.#nextLine;
    this.flaw = undefined;
    this.#breaks = 0;
    if (this.#lf < at) this.#lf = this.#find('\n', at);
    if (this.#cr < at) this.#cr = this.#find('\r', at);
    if (this.#quote < at) this.#quote = this.#find('"', at);
    const lineEnd = Math.min(this.#lf, this.#cr);
    if (this.#quote >= lineEnd) return this.#readPlain(at, lineEnd);
    for (let cell = 0; ; cell++, at++) {
      const after = at < length && text.charCodeAt(at) <= QUOTE ? this.#readQuoted(cell, at) : NOT_QUOTED;
      if (after === NOT_QUOTED) {
        this.#kinds[cell] = PLAIN;
        from[cell] = at;
        to[cell] = at = this.#endOfCell(at);
      } else if (after >= 0) {
        at = after;
      } else {
        this.count = 0;
        return after === BROKEN ? this.#endRow(this.#endOfLine(at)) : this.#wait();
      }
      if (at === length || text.charCodeAt(at) !== delimiter) {
        this.count = cell + 1;
        return this.#endRow(at);
      }
    }
  }

  /** The next lines that end in LF: as many as fit in a size, but one if there is one. They need not be whole rows. */
  peekLines(size: number): string {
    const { text, end } = this;
    if (this.#retryAt > 0) return '';
    const block = text.slice(end, end + Math.max(size, 1));
    const cut = block.lastIndexOf('\n') + 1;
    return cut > 0 ? block.slice(0, cut) : text.slice(end, end + text.slice(end, end + SHORT_ROW).indexOf('\n') + 1);
  }

  /** Passes over what `peekLines` gave, which must be rows of one line each, and gives their count. */
  skipLines(block: string): number {
    let count = 0;
    for (let at = 0; at < block.length; count++) at = block.indexOf('\n', at) + 1;
    this.end += block.length;
    this.#nextLine += count;
    return count;
  }

  /** The text of a cell that the row has. */
  cell(cell: number): string {
    const raw = this.text.slice(this.from[cell], this.to[cell]);
    const kind = this.#kinds[cell]!;
    if (kind < ESCAPED) return raw;
    if (kind === ESCAPED) return raw.replace(/""|\r\n?/g, (found) => (found === '""' ? '"' : '\n'));
    const close = closingQuote(raw, 0);
    return `"${raw.slice(1, close).replaceAll('""', '"')}${raw.slice(close)}`;
  }

  /** Whether a cell stands in quotes. */
  isQuoted(cell: number): boolean {
    return this.#kinds[cell] === QUOTED || this.#kinds[cell] === ESCAPED;
  }

  /** Whether the row holds only empty cells, or only white space and delimiters. */
  isBlank(): boolean {
    if (this.flaw) return false;
    for (let cell = 0; cell < this.count; cell++) {
      const from = this.from[cell]!;
      if (from === this.to[cell]) continue;
      const first = this.text.charCodeAt(from);
      if ((first > SPACE && first < 127) || this.isQuoted(cell) || this.cell(cell).trim() !== '') return false;
    }
    return true;
  }

  /** Where an offset into a cell's text stands in the file. A cell that the row lacks stands at its end. */
  placeOf(cell: number, index: number): Position {
    const { text, count } = this;
    if (cell >= count) return this.#placeAt(this.#endOfCell(this.to[count - 1]!));
    const [from, kind] = [this.from[cell]!, this.#kinds[cell]!];
    if (kind < ESCAPED) return this.#placeAt(from + index);
    const [first, last] = kind === LOOSE ? [from + 1, closingQuote(text, from)] : [from, this.to[cell]!];
    let at = from;
    for (let i = 0; i < index; i++)
      at += at >= first && at < last && (text[at] === '"' || text.startsWith('\r\n', at)) ? 2 : 1;
    return this.#placeAt(at);
  }

  #find(char: string, from: number): number {
    const at = this.text.indexOf(char, from);
    return at < 0 ? this.text.length : at;
  }

  /** Reads a row with no quote, which the runtime's search does faster than a loop. */
  #readPlain(at: number, lineEnd: number): boolean {
    let cell = 0;
    for (; at <= lineEnd; cell++) {
      if (this.#gap < at) this.#gap = this.#find(this.delimiter, at);
      at = this.#keep(cell, PLAIN, at, Math.min(this.#gap, lineEnd), this.#gap + 1);
    }
    this.count = cell;
    return this.#endRow(lineEnd);
  }

  #placeAt(offset: number): Position {
    const { text, start, line } = this;
    if (this.#breaks === 0) return { line, column: countChars(text, start, offset) + 1 };
    const lines = text.slice(start, offset).split(/\r\n?|\n/);
    const last = lines.at(-1)!;
    return { line: line + lines.length - 1, column: countChars(last, 0, last.length) + 1 };
  }

  #endOfCell(at: number): number {
    const { text } = this;
    const delimiter = this.#delimiter;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === delimiter || (code <= CR && (code === LF || code === CR))) break;
    }
    return at;
  }

  #endOfLine(at: number): number {
    while ((at = this.#endOfCell(at)) < this.text.length && this.text.charCodeAt(at) === this.#delimiter) at++;
    return at;
  }

  #afterSpaces(at: number): number {
    for (; at < this.text.length; at++) {
      const code = this.text.charCodeAt(at);
      if ((code !== SPACE && code !== TAB) || code === this.#delimiter) break;
    }
    return at;
  }

  /** Reads a cell that may be quoted, and gives the offset after it. */
  #readQuoted(cell: number, at: number): number {
    const { text } = this;
    const open = this.#afterSpaces(at);
    if (open === text.length || text.charCodeAt(open) !== QUOTE) return NOT_QUOTED;
    const close = closingQuote(text, open);
    const after = close < 0 ? text.length : this.#afterSpaces(close + 1);
    if (after === text.length && !this.#isLast && after - this.start <= MAX_LINE) return UNFINISHED;
    let [breaks, kind] = [0, QUOTED];
    for (let i = open + 1; i < close; i++) {
      const code = text.charCodeAt(i);
      if (code !== QUOTE && code !== LF && code !== CR) continue;
      kind = ESCAPED;
      if (code === CR || (code === LF && text.charCodeAt(i - 1) !== CR)) breaks++;
    }
    const end = this.#endOfCell(after);
    if (close >= 0 && end === after) {
      this.#breaks += breaks;
      return this.#keep(cell, kind, open + 1, close, end);
    }
    if (open > at) return NOT_QUOTED;
    if (close >= 0 && breaks === 0) return this.#keep(cell, LOOSE, open, end, end);
    const limit = this.#isLast ? 'is never closed' : `is not closed within ${MAX_LINE} characters`;
    const message = `a quote in this row ${close < 0 ? limit : 'is not closed at the end of its cell'}`;
    this.flaw = { ...this.#placeAt(open), code: 'quote', message, text: text.slice(open, this.#endOfLine(open)) };
    return BROKEN;
  }

  #keep(cell: number, kind: number, from: number, to: number, end: number): number {
    this.#kinds[cell] = kind;
    this.from[cell] = from;
    this.to[cell] = to;
    return end;
  }

  /** Ends the row at a line end, or at the end of the input. */
  #endRow(at: number): boolean {
    const { text } = this;
    const isCr = at < text.length && text.charCodeAt(at) === CR;
    // A CR at the very end may be the first half of a CRLF.
    if (at + Number(isCr) >= text.length && !this.#isLast) return this.#wait();
    this.end = Math.min(at + (isCr && text.startsWith('\n', at + 1) ? 2 : 1), text.length);
    this.#nextLine += this.#breaks + 1;
    this.#retryAt = 0;
    return true;
  }

  #wait(): false {
    const held = this.text.length - this.start;
    this.#gap = -1;
    if (held > MAX_LINE) throw new RangeError(`the row is over ${MAX_LINE} characters long`);
    this.#retryAt = held > SHORT_ROW ? Math.min(2 * held, MAX_LINE + 1) : 0;
    return false;
  }
}
