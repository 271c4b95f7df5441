import { excerpt } from '@heddle/core';
import { CsvError, parse, type Parser } from 'csv-parse';
import { failureAt, warn } from '../terminal/failure.js';
import { countChars } from '../encoding/count-chars.js';
import { CSV_OPTIONS, findLayout, type Layout } from './csv-layout.js';
import { blocksOf, MAX_LINE } from './lines.js';
import type { Source } from './source.js';
import type { Value } from './values.js';

/** How much of a file is read before its layout is decided. */
const HEAD = 1 << 16;

/** The line by which spreadsheets declare a delimiter. */
const SEP_LINE = /^"?sep=(.)"?[,;\t]*\n/i;

const quoted = (cell: string): string => `"${cell.replaceAll('"', '""')}"`;
const countLines = (text: string): number => text.split('\n').length - 1;

/** Picks one column out of a table, and keeps track of where each cell stands in the file. */
class ColumnReader {
  readonly #parser: Parser;
  #values: Value[] = [];
  #records = 0;

  constructor(
    private readonly layout: Layout,
    private readonly file: string,
    /** The line on which the next record starts. */
    private line: number,
  ) {
    const on_record = (row: unknown): null => {
      this.#take(row as { record: string[]; raw: string });
      return null;
    };
    const { delimiter } = layout;
    this.#parser = parse({ ...CSV_OPTIONS, delimiter, raw: true, max_record_size: MAX_LINE, on_record });
    this.#parser.on('error', () => undefined); // errors come to the callbacks
  }

  /** Reads more text, or the end, and gives the cells that are complete. */
  async read(text: string | undefined): Promise<Value[]> {
    const error = await new Promise((done) =>
      text === undefined ? this.#parser.end(done) : this.#parser.write(text, done),
    );
    if (error)
      throw failureAt(
        `${this.file}:${this.line}`,
        error instanceof CsvError ? 'a quote in this row is never closed' : error,
      );
    const values = this.#values;
    this.#values = [];
    return values;
  }

  #take({ record, raw }: { record: string[]; raw: string }): void {
    const { header, column, width, delimiter, spaced } = this.layout;
    const { line } = this;
    const starts = [0];
    for (const cell of record) {
      const start = starts.at(-1)!;
      const isQuoted = raw[start] === '"' && raw.startsWith(quoted(cell), start);
      // The parser forgives a stray quote, even if that runs several rows together.
      if (!isQuoted && cell.includes('\n')) throw new Error('a quote in this row is not closed at the end of its cell');
      starts.push(start + (isQuoted ? quoted(cell) : cell).length + delimiter.length);
    }
    this.line += countLines(raw);
    if (this.#records++ <= header || record.every((cell) => cell === '')) return;

    const padding = spaced && column > 0 && raw[starts[column] ?? 0] === ' ' ? 1 : 0;
    const text = record[column]?.slice(padding) ?? '';
    const start = (column < record.length ? starts[column]! : starts.at(-1)! - delimiter.length) + padding;
    const placeOf = (index: number) => {
      const lead = text.slice(0, index);
      const before = raw.slice(0, start) + (raw.startsWith(quoted(text), start) ? quoted(lead).slice(0, -1) : lead);
      return {
        line: line + countLines(before),
        column: countChars(before, before.lastIndexOf('\n') + 1, before.length) + 1,
      };
    };
    const shifted = record.slice(width).some((cell) => cell.trim() !== '');
    const fault = shifted
      ? `the row has ${record.length} cells but the header has ${width}; is a quote missing?`
      : undefined;
    this.#values.push({ text, placeOf, fault });
  }
}

/** The cells of a named column of CSV or TSV, in batches. Line ends inside a cell are read as LF. */
export async function* columnValues(source: Source, name: string): AsyncGenerator<Value[]> {
  let head = '';
  let reader: ColumnReader | undefined;
  const begin = (): Promise<Value[]> => {
    const [sepLine = '', declared] = SEP_LINE.exec(head) ?? [];
    const table = head.slice(sepLine.length);
    try {
      const layout = findLayout(table, name, declared);
      if (layout.isDoubtful)
        warn(`${source.name}: the rows above the one with ${excerpt(name)} are taken for a title.`);
      reader = new ColumnReader(layout, source.name, sepLine ? 2 : 1);
    } catch (error) {
      throw failureAt(source.name, error);
    }
    return reader.read(table);
  };
  for await (const block of blocksOf(source)) {
    const text = block.text.replace(/\r\n?/g, '\n');
    if (reader) yield reader.read(text);
    else if ((head += text).length >= HEAD && (block.ends || head.length > MAX_LINE)) yield begin();
  }
  if (!reader) yield begin();
  yield reader!.read(undefined);
}
