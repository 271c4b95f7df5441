import { excerpt } from '@heddle/core';
import { keyOf, keysFor } from '../columns.js';
import { note, type ReadOptions } from '../options.js';
import { blankRow, type Flaw, type Path, type Position, type Records, type Request, type Wanted } from '../records.js';
import { extraCell, holdsRows, isShort, strayQuote, type Widths } from './damage.js';
import { HeaderNames } from './header-names.js';
import { findLayout, type Reading } from './layout.js';
import { LineTally } from './line-tally.js';
import { giving, locate, noteDoubts } from './locate.js';
import { RowReader } from './row-reader.js';

function widthsOf({ header: { cells, filled }, below }: Reading): Widths {
  const named = cells.lastIndexOf(filled.at(-1)!) + 1;
  const counts = below.map((row) => row.cells.length).sort((a, b) => a - b);
  const median = counts[counts.length >> 1] ?? 0;
  const fitting = below.filter(
    (row) => row.cells.length === median && row.cells.slice(named).every((cell) => cell.trim() === ''),
  );
  return {
    header: cells.length,
    named,
    usual: median >= named && 2 * fitting.length > below.length ? median : cells.length,
  };
}

/** The rows of a CSV or TSV file below its header, by the names of their columns. */
export class Table implements Records {
  readonly rows: RowReader;
  readonly delimiter: string;
  readonly widths: Widths;
  /** The text up to the first row: any title, and the header. */
  readonly top: string;
  /** Whether one space after a delimiter is no part of the cell. */
  readonly isSpaced: boolean;
  /** The keys of a row's value, and the index of each one's column. */
  readonly keys: string[] = [];
  readonly columns: number[] = [];
  /** The names to look out for among the rows, until a header has been noted there. One name alone proves nothing. */
  headerNames: HeaderNames | undefined;
  flaw: Flaw | undefined;
  /** Whether the row lacks cells, and is let through. */
  isShort = false;
  /** What the note on such rows says has become of them. */
  fateOfShortRows = 'A value may be judged in the wrong column.';
  readonly #isStrict: boolean;
  readonly #hasProtoKey: boolean;
  /** How many cells a row may have, if those past the header's are empty. */
  readonly #maxCells: number;
  /** The only column that is wanted, if there is but one. */
  readonly #sole: number | undefined;
  readonly #short = new LineTally();
  readonly #blank = new LineTally();
  #hasNotedRows = false;

  constructor(
    head: string,
    request: Request,
    private readonly options: ReadOptions,
  ) {
    const reading = findLayout(head, request.names, options);
    const { header, dialect, below, declaration } = reading;
    const wanted = request.wanted((name) =>
      header.cells.includes(name) ? name : header.cells.find((cell) => keyOf(cell) === keyOf(name))?.trim(),
    );
    const found = locate(reading, wanted, options);
    const hasNotedHeader = noteDoubts(
      reading,
      found.some((column) => column >= 0),
      head,
      options,
    );
    if (!hasNotedHeader && header.filled.length > 1) this.headerNames = new HeaderNames(header.filled);
    for (const [i, { name }] of wanted.entries()) if (found[i]! >= 0) this.#add(name, found[i]!);
    const fields = Object.fromEntries(this.keys.map((key, i) => [key, this.columns[i]]));
    this.#sole = wanted.length === 1 ? this.columns[0] : undefined;
    if (options.otherColumns !== false) this.#addOthers(reading, wanted);
    this.#hasProtoKey = this.keys.includes('__proto__');
    this.#isStrict = options.strict ?? true;
    this.delimiter = dialect.delimiter;
    this.widths = widthsOf(reading);
    const isOverhung = 2 * below.filter(({ cells }) => cells.length > header.cells.length).length > below.length;
    this.#maxCells = (options.extraCells ?? (isOverhung && !this.#isStrict)) ? Infinity : 0;
    if (options.extraCells === false)
      this.widths = { ...this.widths, usual: Math.min(this.widths.usual, this.widths.header) };
    this.isSpaced = header.isSpaced;
    this.top = head.slice(0, header.end);
    this.rows = new RowReader(dialect, this.top.split(/\r\n?|\n/).length);
    const columns = header.cells.map((name) => name.trim());
    options.onLayout?.({
      delimiter: this.delimiter,
      columns,
      header: declaration + head.slice(header.start, header.end),
      fields,
    });
  }

  get line(): number {
    return this.rows.line;
  }

  get text(): string {
    return this.rows.text.slice(this.rows.start, this.rows.lineEnd);
  }

  get raw(): string {
    return this.rows.raw;
  }

  push(chunk: string, isLast: boolean): void {
    this.rows.push(chunk, isLast);
  }

  next(): boolean {
    const { rows } = this;
    while (rows.next()) {
      if (this.inspect()) return true;
      if (rows.count > 1) this.#blank.add(rows.line);
    }
    return false;
  }

  /** Looks for damage in what the reader has cut. Gives false if that is no row, but an empty line or a comment. */
  inspect(): boolean {
    const { rows, widths } = this;
    this.flaw = undefined;
    this.isShort = false;
    // In a table of one column, `""` is how an empty value is written.
    if (rows.isBlank()) return widths.header === 1 && rows.count === 1 && rows.isQuoted(0);
    if (rows.hasQuotes || rows.count !== widths.usual || rows.count > widths.named) this.#findDamage();
    if (this.headerNames?.areIn(rows)) this.#noteHeader();
    return true;
  }

  end(): void {
    const [short, blank, { options }] = [this.#short, this.#blank, this];
    const advice = `${this.fateOfShortRows} Give \`strict\` to make that a fault.`;
    if (short.first)
      note(options, 'short', `The row has fewer cells than the header${short.others}. ${advice}`, short.first);
    if (blank.first)
      note(options, 'blank', `The row holds only delimiters${blank.others}. Such a row is passed over.`, blank.first);
  }

  read({ keys, columns }: Pick<Table, 'keys' | 'columns'> = this): Record<string, unknown> {
    const values = blankRow(this.#hasProtoKey);
    for (let i = 0; i < keys.length; i++) values[keys[i]!] = this.textOf(columns[i]!);
    return values;
  }

  cells(): string[] {
    return Array.from({ length: this.widths.header }, (_, column) => this.textOf(column));
  }

  /** The text of a cell, which is empty if the row lacks it. */
  textOf(column: number): string {
    if (column >= this.rows.count) return '';
    const text = this.rows.cell(column);
    return this.isSpaced ? text.slice(this.paddingOf(column)) : text;
  }

  /** A field that has no column stands at the end of the row. */
  placeOf(path: Path, index: number): Position {
    const key = path[0];
    const column = key === undefined ? 0 : (this.columns[this.keys.indexOf(key as string)] ?? Infinity);
    return this.rows.placeOf(column, index + this.paddingOf(column));
  }

  /** How many characters at the start of a cell are only there for the eye. */
  paddingOf(column: number): number {
    const { rows } = this;
    return Number(this.isSpaced && column > 0 && !rows.isQuoted(column) && rows.text[rows.from[column]!] === ' ');
  }

  #add(key: string, column: number): void {
    this.keys.push(key);
    this.columns.push(column);
  }

  /** The columns that nobody has asked for. A last one with no name and no values is only a delimiter at the end. */
  #addOthers(reading: Reading, wanted: readonly Wanted[]): void {
    const { cells } = reading.header;
    const others = cells.flatMap((name, column) =>
      this.columns.includes(column) ||
      (name.trim() === '' &&
        column >= widthsOf(reading).named &&
        reading.below.every((row) => !row.cells[column]?.trim()))
        ? []
        : column,
    );
    const keys = keysFor(
      cells,
      others,
      wanted.map(({ name }) => name),
    );
    for (const [i, column] of others.entries()) {
      this.#add(keys[i]!, column);
      if (keys[i] !== cells[column]!.trim())
        note(
          this.options,
          'renamed',
          `Column ${column + 1} has no name of its own, so its key is ${excerpt(keys[i]!)}.`,
        );
    }
  }

  #noteHeader(): void {
    const { options, line } = this;
    this.headerNames = undefined;
    const advice =
      typeof options.header === 'object' ? giving(line) : 'If another table starts here, read each by itself.';
    note(options, 'header', `The row holds the names of the columns, but is read as data. ${advice}`, line);
  }

  #findDamage(): void {
    const { rows, widths, options } = this;
    this.flaw = rows.flaw ?? (rows.hasQuotes ? strayQuote(rows, this.#isStrict) : undefined) ?? this.#wrongCount();
    if (rows.breaks > 0 && holdsRows(rows, widths)) {
      if (this.flaw ?? this.isShort) {
        rows.cutAtFirstLine();
        [this.flaw, this.isShort] = [rows.flaw, false];
      } else if (!this.#hasNotedRows && options.quote === undefined) {
        this.#hasNotedRows = true;
        const advice = "If quotes are plain text here, give `quote: 'none'`.";
        note(
          options,
          'merged',
          `A quoted cell holds what look like ${rows.breaks + 1} rows. It is read as one cell. ${advice}`,
          rows.line,
        );
      }
    }
    if (this.isShort) this.#short.add(rows.line);
  }

  #wrongCount(): Flaw | undefined {
    const { rows, widths } = this;
    const extra = extraCell(rows, widths, this.#maxCells);
    if (extra < 0 && !isShort(rows, widths)) return undefined;
    if (extra < 0 && !this.#isStrict) return void (this.isShort = true);
    const [count, width] = [rows.count, extra < 0 ? Math.max(widths.usual, widths.named) : widths.header];
    const than = width === widths.header ? 'the header has' : 'most rows have';
    const message = `the row has ${count} cell${count === 1 ? '' : 's'} but ${than} ${width}; is a ${extra < 0 ? 'delimiter' : 'quote'} missing?`;
    const cell = extra < 0 ? count : (this.#sole ?? extra);
    return {
      ...rows.placeOf(cell, this.paddingOf(cell)),
      code: 'cells',
      message,
      params: { count, width },
      text: this.textOf(cell),
    };
  }
}
