import { escaped } from './escapes.js';
import { DELIMITERS } from './layout.js';
import { RowReader } from './row-reader.js';
import type { Table } from './table.js';

/** Whether a text that holds quotes reads as itself without any around it. */
function readsBare(text: string, { rows }: Table): boolean {
  const reader = new RowReader(rows.dialect);
  reader.push(text, true);
  return reader.next() && reader.count === 1 && reader.cell(0) === text;
}

/**
 * What takes the place of a cell's text, or `undefined` if the dialect cannot hold it. A cell that had quotes keeps them,
 * and its kind of line end.
 */
export function spelt(text: string, old: string, table: Table, column: number): string | undefined {
  const { rows, widths, delimiter, isSpaced } = table;
  const { dialect } = rows;
  if (rows.isQuoted(column)) {
    const lineEnd = /\r\n?/.exec(rows.text.slice(rows.from[column], rows.to[column]))?.[0];
    return escaped(lineEnd ? text.replace(/\r\n?|\n/g, lineEnd) : text, dialect);
  }
  const isAlone = widths.header === 1;
  const wouldBeMisread =
    /[\r\n]/.test(text) ||
    text.includes(delimiter) ||
    (column === 0 && dialect.comment !== undefined && text.startsWith(dialect.comment)) ||
    (isAlone ? text.trim() === '' : isSpaced && text.startsWith(' '));
  if (dialect.quote === 'none') return wouldBeMisread ? undefined : text;
  const needsQuotes =
    wouldBeMisread ||
    // One column shows no delimiter, so whoever reads it may assume any.
    (isAlone && DELIMITERS.some((other) => text.includes(other) && !old.includes(other))) ||
    (dialect.quote === 'backslash' && text.includes('\\')) ||
    // A bare quote stays bare, since the file's other readers evidently take it as text.
    (text.includes('"') &&
      !((old.includes('"') || delimiter === '\t') && dialect.quote === 'double' && readsBare(text, table)));
  return needsQuotes ? `"${escaped(text, dialect)}"` : text;
}
