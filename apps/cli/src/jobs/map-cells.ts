import { csvField, spreadsheetField } from '@heddle/codec';
import { plainFiles } from '../input/files.js';
import type { Source } from '../input/source.js';
import type { Copy } from '../output/stdout.js';
import { isJsonLines, withHead } from '../tables/head.js';
import { DELIMITERS } from '../../../../packages/tables/src/csv/layout.js';
import { tableOf, type Table } from '../tables/table.js';
import { failureAt, warn } from '../terminal/failure.js';
import { rewriteEach } from './each-source.js';
import { failLine, type MapOptions } from './map-lines.js';

/** The options of `heddle transform`. */
export interface CellOptions extends MapOptions {
  readonly column?: readonly string[];
  readonly delimiter?: string;
}

const isFormula = (text: string): boolean =>
  !/^[\w']/.test(text) && spreadsheetField.encode(text) !== csvField.encode(text);

/** Changes the cells of some columns, row by row. */
class CellEditor {
  hasChanged = false;
  /** The lines on which a cell would have become a formula. */
  guarded = { count: 0, firstLine: 0 };

  constructor(
    private readonly change: (text: string) => string,
    private readonly fail: (line: number, cause: unknown) => void,
  ) {}

  /** The current row as it is to be written. `fields` go from left to right. */
  rowOf(table: Table, fields: readonly number[]): string {
    const { rows, flaw } = table;
    let [row, copied] = ['', rows.start];
    if (flaw) this.fail(flaw.line, flaw.message);
    for (const field of flaw || rows.isBlank() ? [] : fields) {
      const column = table.columns[field]!;
      if (column >= rows.count) break;
      const old = table.textOf(field);
      const text = this.#changed(old, rows.line);
      if (text === old) continue;
      this.hasChanged = true;
      row += rows.text.slice(copied, rows.from[column]! + table.paddingOf(column)) + spelt(text, old, table, column);
      copied = rows.to[column]!;
    }
    return row + rows.text.slice(copied, rows.end);
  }

  #changed(old: string, line: number): string {
    let text = old;
    try {
      text = this.change(old);
    } catch (error) {
      this.fail(line, error);
    }
    if (text === old || !isFormula(text) || (text[0] === old[0] && /^\S/.test(old) && isFormula(old))) return text;
    if (this.guarded.count++ === 0) this.guarded.firstLine = line;
    return `'${text}`;
  }
}

/** What takes the place of a cell's text. A cell that had quotes keeps them, and its kind of line end. */
function spelt(text: string, old: string, { rows, width, delimiter, isSpaced }: Table, column: number): string {
  if (rows.isQuoted(column)) {
    const lineEnd = /\r\n?/.exec(rows.text.slice(rows.from[column], rows.to[column]))?.[0];
    return (lineEnd ? text.replace(/\r\n?|\n/g, lineEnd) : text).replaceAll('"', '""');
  }
  // One column shows no delimiter, so whoever reads it may assume any. And a blank line would be no row.
  const special = width > 1 ? [delimiter] : [delimiter, ...DELIMITERS.filter((other) => !old.includes(other))];
  const needsQuotes =
    /["\r\n]/.test(text) ||
    special.some((char) => text.includes(char)) ||
    (width === 1 ? text.trim() === '' : isSpaced && text.startsWith(' '));
  return needsQuotes ? `"${text.replaceAll('"', '""')}"` : text;
}

function hasNext({ rows }: Table, name: string): boolean {
  try {
    return rows.next();
  } catch (error) {
    throw failureAt(`${name}:${rows.line}`, error);
  }
}

/** Copies tables with the cells of some columns as `change` gives them. A row that is broken or fails stays as it is. */
export async function mapCells(paths: string[], options: CellOptions, change: (text: string) => string): Promise<void> {
  const { column = [], delimiter, inPlace } = options;
  const wanted = column.map((name) => ({ name, isOptional: false }));
  const work = async (source: Source, copy: Copy): Promise<boolean> => {
    const editor = new CellEditor(change, (line, cause) => {
      failLine(`${source.name}:${line}`, cause, inPlace);
    });
    let fields: number[] | undefined;
    for await (const table of withHead(source, (opened) => {
      if (delimiter === undefined && isJsonLines(opened))
        throw failureAt(source.name, 'is JSON Lines, and transform --column changes only CSV and TSV');
      return tableOf(opened, wanted, { delimiter });
    })) {
      if (!fields) {
        fields = [...new Set(table.columns)].sort((a, b) => a - b).map((index) => table.columns.indexOf(index));
        copy.begin(source.form);
        copy.write(table.top);
      }
      while (hasNext(table, source.name)) if (!copy.write(editor.rowOf(table, fields))) await copy.flush();
    }
    const { count, firstLine } = editor.guarded;
    const cells = count === 1 ? 'a cell' : `${count} cells, from here on,`;
    if (count > 0)
      warn(`${source.name}:${firstLine}: ${cells} would run as a formula in a spreadsheet, so ' is put first.`);
    return editor.hasChanged;
  };
  await rewriteEach(plainFiles(paths), { ...options, keepsEncoding: true }, work);
}
