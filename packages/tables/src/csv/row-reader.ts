import { columnAt, MAX_ROW, rowTooLong, type Flaw, type Position } from '../records.js';
import type { Quoting } from '../types.js';
import { closingQuote, unescaped, widthAt } from './escapes.js';

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;
const QUOTE = 34;
const BACKSLASH = 92;
/** An unfinished row that is longer is read again only when it has doubled, which keeps the work linear. */
const SHORT_ROW = 1 << 16;

/** The kinds of cell. A loose one goes on after its quotes. */
const PLAIN = 0;
const QUOTED = 1;
/** Quoted, and holds an escape or a line end. */
const ESCAPED = 2;
const LOOSE = 3;
/** Not quoted, and holds a backslash that may be an escape. */
const BACKSLASHED = 4;
/** What `#readQuoted` gives in place of an offset. */
const NOT_QUOTED = -1;
const UNFINISHED = -2;
const BROKEN = -3;

/** How a table is spelt. */
export interface Dialect {
  /** A line end here makes each line one cell. */
  readonly delimiter: string;
  readonly quote: Quoting;
  readonly comment?: string | undefined;
}

/**
 * Cuts CSV into rows and cells, as RFC 4180 has it, wherever its chunks end. Beyond that:
 *
 * - A row ends with LF, CRLF or CR, and each is read as LF inside a cell.
 * - Spaces around a quoted cell are not part of it.
 * - Any other quote on one line is text, as in `5" disk` or `"Big" Joe`.
 * - A comment is a row with no cells.
 * - A quote that would run rows together is a flaw, and reading goes on with the next line.
 */
export class RowReader {
  /** The input from the current row on, or from earlier. */
  text = '';
  /** Where the row starts in `text`, where its line end does, and where the next row does. */
  start = 0;
  lineEnd = 0;
  end = 0;
  /** The line on which the row starts. */
  line = 0;
  /** How many cells the row has. */
  count = 0;
  flaw: Flaw | undefined;
  /** Whether it may hold a quote or an escape. */
  hasQuotes = false;
  /** How many line ends its cells hold. */
  breaks = 0;
  /** The bounds of each cell in `text`, inside any quotes. */
  readonly from: number[] = [];
  readonly to: number[] = [];
  readonly #kinds: number[] = [];
  readonly #delimiter: number;
  #nextLine: number;
  /** The quote that opens the row's first cell of several lines. */
  #openAtFirstBreak = 0;
  /** Whether `text` has a character of two units, once a place has been asked for. */
  #hasPairs: boolean | undefined;
  #isLast = false;
  #retryAt = 0;
  /** The next LF, CR, quote and delimiter in `text`, or its length. Each is sought again only once it is passed. */
  #lf = -1;
  #cr = -1;
  #quote = -1;
  #gap = -1;

  constructor(
    readonly dialect: Dialect,
    firstLine = 1,
  ) {
    this.#delimiter = dialect.delimiter.charCodeAt(0);
    this.#nextLine = firstLine;
  }

  /** The row as it stands, with its line end. */
  get raw(): string {
    return this.text.slice(this.start, this.end);
  }

  /** Adds input. The current row is no longer valid. */
  push(chunk: string, isLast = false): void {
    const held = this.end > 0 ? this.text.slice(this.end) : this.text;
    // Joining gives a flat string, which is faster to read. But it copies, which a long row must not do each time.
    this.text = held.length < SHORT_ROW ? [held, chunk].join('') : held + chunk;
    this.end = 0;
    this.#lf = this.#cr = this.#quote = this.#gap = -1;
    this.#isLast = isLast;
    this.#hasPairs = undefined;
  }

  /** Moves to the next row. Gives false if there is no whole one yet. */
  next(): boolean {
    const { text } = this;
    const { quote, comment } = this.dialect;
    const { length } = text;
    const at = (this.start = this.end);
    if (at === length || (length - at < this.#retryAt && !this.#isLast)) return false;
    this.line = this.#nextLine;
    this.flaw = undefined;
    this.breaks = 0;
    if (this.#lf < at) this.#lf = this.#find('\n', at);
    if (this.#cr < at) this.#cr = this.#find('\r', at);
    if (this.#quote < at) this.#quote = quote === 'none' ? length : this.#find('"', at);
    const lineEnd = Math.min(this.#lf, this.#cr);
    this.count = 0;
    this.hasQuotes = this.#quote < lineEnd || quote === 'backslash';
    if (comment !== undefined && text.startsWith(comment, at)) return this.#endRow(lineEnd);
    return this.hasQuotes ? this.#readCells(at) : this.#readPlain(at, lineEnd);
  }

  /** Takes back all of the row but its first line, for a quote there that has run on into other rows. */
  cutAtFirstLine(): void {
    this.flaw = this.quoteFlaw(this.#openAtFirstBreak, 'is not closed at the end of its cell');
    this.#lf = this.#cr = this.#quote = this.#gap = -1;
    this.#nextLine = this.line;
    this.count = this.breaks = 0;
    this.#endRow(this.#endOfLine(this.start));
  }

  /** The flaw of the quote at an offset. */
  quoteFlaw(at: number, fault: string): Flaw {
    const text = this.text.slice(at, this.#endOfLine(at));
    const { quote, delimiter } = this.dialect;
    const advice =
      quote === 'double' && text.includes('\\"')
        ? "; if \\\" stands for a quote, give `quote: 'backslash'`"
        : delimiter === '\t'
          ? "; if quotes are plain text here, give `quote: 'none'`"
          : '';
    return { ...this.#placeAt(at), code: 'quote', message: `a quote in this row ${fault}${advice}`, params: {}, text };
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
    if (kind !== LOOSE) return unescaped(raw, this.dialect);
    const close = closingQuote(raw, 0, this.dialect);
    return `"${unescaped(raw.slice(1, close), this.dialect)}${raw.slice(close)}`;
  }

  /** Whether a cell starts with a quote, and goes on after the one that closes it. */
  isLoose(cell: number): boolean {
    return this.#kinds[cell] === LOOSE;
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
    const from = this.from[cell]!;
    const kind = this.#kinds[cell]!;
    if (kind < ESCAPED) return this.#placeAt(from + index);
    const [first, last] = kind === LOOSE ? [from + 1, closingQuote(text, from, this.dialect)] : [from, this.to[cell]!];
    let at = from;
    for (let i = 0; i < index; i++) at += at >= first && at < last ? widthAt(text, at, this.dialect) : 1;
    return this.#placeAt(at);
  }

  #find(char: string, from: number): number {
    const at = this.text.indexOf(char, from);
    return at < 0 ? this.text.length : at;
  }

  #readCells(at: number): boolean {
    const { text } = this;
    const { length } = text;
    const delimiter = this.#delimiter;
    const plain = this.dialect.quote === 'backslash' ? BACKSLASHED : PLAIN;
    for (let cell = 0; ; cell++, at++) {
      const after = at < length && text.charCodeAt(at) <= QUOTE ? this.#readQuoted(cell, at) : NOT_QUOTED;
      if (after === NOT_QUOTED) {
        const end = this.#endOfCell(at);
        at = this.#keep(cell, plain, at, end, end);
      } else if (after >= 0) {
        at = after;
      } else {
        return after === BROKEN ? this.#endRow(this.#endOfLine(at)) : this.#wait();
      }
      if (at === length || text.charCodeAt(at) !== delimiter) {
        this.count = cell + 1;
        return this.#endRow(at);
      }
    }
  }

  /** Reads a row with no quote, which the runtime's search does faster than a loop. */
  #readPlain(at: number, lineEnd: number): boolean {
    const { from, to } = this;
    let cell = 0;
    let gap = this.#gap;
    for (; at <= lineEnd; at = gap + 1, cell++) {
      if (gap < at) gap = this.#find(this.dialect.delimiter, at);
      this.#kinds[cell] = PLAIN;
      from[cell] = at;
      to[cell] = Math.min(gap, lineEnd);
    }
    this.#gap = gap;
    this.count = cell;
    return this.#endRow(lineEnd);
  }

  #placeAt(offset: number): Position {
    const { text } = this;
    let { start, line } = this;
    for (let at = start; this.breaks > 0 && at < offset; at++) {
      const code = text.charCodeAt(at);
      if (code === CR || (code === LF && text.charCodeAt(at - 1) !== CR)) line++;
      if (code === CR || code === LF) start = at + 1;
    }
    this.#hasPairs ??= /[\ud800-\udbff]/.test(text);
    return { line, column: this.#hasPairs ? columnAt(text, start, offset) : offset - start + 1 };
  }

  #endOfCell(at: number): number {
    const { text } = this;
    const delimiter = this.#delimiter;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === delimiter || (code <= CR && (code === LF || code === CR))) break;
      if (code === BACKSLASH) at += widthAt(text, at, this.dialect) - 1;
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
    const close = closingQuote(text, open, this.dialect);
    const after = close < 0 ? text.length : this.#afterSpaces(close + 1);
    if (after === text.length && !this.#isLast && after - this.start <= MAX_ROW) return UNFINISHED;
    let [breaks, kind] = [0, QUOTED];
    for (let i = open + 1; i < close; i++) {
      const code = text.charCodeAt(i);
      if (code !== QUOTE && code !== LF && code !== CR && code !== BACKSLASH) continue;
      kind = ESCAPED;
      if (code === CR || (code === LF && text.charCodeAt(i - 1) !== CR)) breaks++;
    }
    const end = this.#endOfCell(after);
    if (close >= 0 && end === after) {
      if (this.breaks === 0) this.#openAtFirstBreak = open;
      this.breaks += breaks;
      return this.#keep(cell, kind, open + 1, close, end);
    }
    if (open > at) return NOT_QUOTED;
    if (close >= 0 && breaks === 0) return this.#keep(cell, LOOSE, open, end, end);
    const limit = this.#isLast ? 'is never closed' : `is not closed within ${MAX_ROW} characters`;
    this.flaw = this.quoteFlaw(open, close < 0 ? limit : 'is not closed at the end of its cell');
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
    this.lineEnd = at;
    this.#nextLine += this.breaks + 1;
    this.#retryAt = 0;
    return true;
  }

  #wait(): false {
    const held = this.text.length - this.start;
    this.#gap = -1;
    if (held > MAX_ROW) throw rowTooLong(this.line);
    this.#retryAt = held > SHORT_ROW ? Math.min(2 * held, MAX_ROW + 1) : 0;
    return false;
  }
}
