import { excerpt } from '@heddle/core';
import { failureAt, warn } from '../terminal/failure.js';
import { columnsIn, lacking } from '../../../../packages/tables/src/columns.js';
import type { Opened } from './head.js';
import { findLayout, type Layout } from '../../../../packages/tables/src/csv/layout.js';
import type { Flaw, Position, Records, TableOptions, Wanted } from '../../../../packages/tables/src/records.js';
import { RowReader } from '../../../../packages/tables/src/csv/row-reader.js';

/** The rows of a CSV or TSV file below its header, by the names of their columns. */
export class Table implements Records {
  readonly rows: RowReader;
  readonly delimiter: string;
  /** The index of each wanted column, or -1. */
  readonly columns: readonly number[];
  /** How many cells the header has. */
  readonly width: number;
  /** The text up to the first row: any title, and the header. */
  readonly top: string;
  /** Whether one space after a delimiter is no part of the cell. */
  readonly isSpaced: boolean;
  readonly #allowsEmptyExtras: boolean;

  constructor(
    { delimiter, header, isOverhung }: Layout,
    head: string,
    wanted: readonly Wanted[],
    private readonly isLenient: boolean,
  ) {
    this.#allowsEmptyExtras = isLenient || isOverhung;
    this.delimiter = delimiter;
    this.columns = columnsIn(header.cells, wanted);
    this.width = header.cells.length;
    this.isSpaced = header.isSpaced;
    this.top = head.slice(0, header.end);
    this.rows = new RowReader(delimiter, this.top.split(/\r\n?|\n/).length);
  }

  get line(): number {
    return this.rows.line;
  }

  get flaw(): Flaw | undefined {
    const { rows, width, columns } = this;
    for (let extra = width; extra < rows.count; extra++) {
      if (rows.cell(extra).trim() === '' && (this.#allowsEmptyExtras || rows.isBlank())) continue;
      const message = `the row has ${rows.count} cells but the header has ${width}; is a quote missing?`;
      return columns.length === 1 && columns[0]! >= 0
        ? { ...this.placeOf(0, 0), code: 'cells', message, text: this.textOf(0) }
        : { ...rows.placeOf(extra, 0), code: 'cells', message, text: rows.cell(extra) };
    }
    return rows.flaw;
  }

  next(): boolean {
    const { rows } = this;
    // In a table of one column, `""` is how an empty value is written.
    while (rows.next()) if (!rows.isBlank() || (this.width === 1 && !this.isLenient && rows.isQuoted(0))) return true;
    return false;
  }

  textOf(field: number): string {
    const column = this.columns[field]!;
    if (column < 0 || column >= this.rows.count) return '';
    const text = this.rows.cell(column);
    return this.isSpaced ? text.slice(this.paddingOf(column)) : text;
  }

  placeOf(field: number, index: number): Position {
    const column = this.columns[field]!;
    return this.rows.placeOf(column, index + this.paddingOf(column));
  }

  /** How many characters at the start of a cell are only there for the eye. */
  paddingOf(column: number): number {
    const { rows } = this;
    return Number(this.isSpaced && column > 0 && !rows.isQuoted(column) && rows.text[rows.from[column]!] === ' ');
  }
}

function tableAt(
  { name, head }: Opened,
  wanted: readonly Wanted[],
  { delimiter, isLenient = false }: TableOptions,
): Table {
  const names = wanted.map((column) => column.name);
  try {
    const layout = findLayout(head, names, delimiter);
    const table = new Table(layout, head, wanted, isLenient);
    const found = names.find((_, i) => table.columns[i]! >= 0);
    if (found === undefined) warn(`${name}: ${lacking('column', names, layout.header.cells)}`);
    else if (layout.isDoubtful) warn(`${name}: the rows above the one with ${excerpt(found)} are taken for a title.`);
    return table;
  } catch (error) {
    throw failureAt(name, error);
  }
}

/** Gives the same table each time that it has more rows. */
export async function* tableOf(
  opened: Opened,
  wanted: readonly Wanted[],
  options: TableOptions,
): AsyncGenerator<Table> {
  const table = tableAt(opened, wanted, options);
  table.rows.push(opened.head.slice(table.top.length));
  yield table;
  for await (const chunk of opened.rest) {
    table.rows.push(chunk);
    yield table;
  }
  table.rows.push('', true);
  yield table;
}
