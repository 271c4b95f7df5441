import { spreadsheetField } from '@heddle/codec';
import type { Layout, Row } from '@heddle/tables';
import type { Source } from '../../input/source.js';
import { fieldOf, messageOf } from '../report.js';
import type { RowWriter } from './row-writer.js';

/**
 * The rows that fail, with the reasons in a last column. No cell runs as a formula. A row that is broken, or whose file
 * has other columns than the first, stands whole in the first cell.
 */
export class RejectedRows implements RowWriter {
  #columns: readonly string[] | undefined;
  #delimiter = ',';
  #file = '';
  #fitsColumns = false;

  /** `isBeyondAscii` says that the reasons may be, in which case a spreadsheet needs a byte-order mark. */
  constructor(
    private readonly asJson: boolean,
    private readonly path: string,
    private readonly isBeyondAscii: boolean,
  ) {}

  begin({ name, form }: Source, { columns, delimiter = ',' }: Layout): string {
    this.#file = name;
    const isFirst = !this.#columns;
    this.#columns ??= columns.length > 0 ? columns : ['text'];
    this.#fitsColumns = JSON.stringify(columns) === JSON.stringify(this.#columns);
    if (!isFirst || this.asJson) return '';
    // A spreadsheet goes by the name, and would take a row with any other delimiter for one cell.
    this.#delimiter = /\.(?:tsv|tab)$/i.test(this.path)
      ? '\t'
      : delimiter === ';' || (delimiter === '\t' && !/\.csv$/i.test(this.path))
        ? delimiter
        : ',';
    let reasons = 'reasons';
    while (this.#columns.includes(reasons)) reasons += '_';
    return (
      (form.hasBom || form.encoding !== 'utf-8' || this.isBeyondAscii ? '\ufeff' : '') +
      this.#lineOf([...this.#columns, reasons])
    );
  }

  textOf(row: Row<unknown>): string {
    if (row.ok) return '';
    const { line, text, cells, issues } = row;
    const reasons = issues.map((issue) => (issue.path.length > 0 ? `${fieldOf(issue)!}: ` : '') + messageOf(issue));
    if (this.asJson) return `${JSON.stringify({ file: this.#file, line, text, reasons })}\n`;
    const own = cells && this.#fitsColumns ? cells : this.#columns!.map((_, i) => (i === 0 ? text : ''));
    return this.#lineOf([...own, `${this.#file}:${line}: ${reasons.join('; ')}`]);
  }

  #lineOf(cells: readonly string[]): string {
    return `${cells.map(spreadsheetField.encode).join(this.#delimiter)}\n`;
  }
}
