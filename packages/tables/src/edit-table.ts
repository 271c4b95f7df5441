import { expectString, wrongType } from '@heddle/core';
import { spelt } from './csv/spelling.js';
import { Table } from './csv/table.js';
import { DIALECT_OPTIONS, expectDialect, expectNames, note, type DialectOptions } from './options.js';
import { unreadable } from './records.js';
import type { TableSource } from './source/chunks.js';
import { fed, oneByOne, openSource } from './source/open.js';

type Change = (text: string, line: number, column: string) => string;

/** The current row with its cells changed. `fields` are indexes into the table's keys, from left to right. */
function edited(table: Table, fields: readonly number[], change: Change, options: DialectOptions): string {
  const { rows } = table;
  if (!table.inspect() || table.isShort) return rows.raw;
  if (table.flaw) {
    note(options, 'unchanged', table.flaw.message, table.flaw.line);
    return rows.raw;
  }
  let [row, copied] = ['', rows.start];
  for (const field of fields) {
    const column = table.columns[field]!;
    const old = table.textOf(column);
    const text = change(old, rows.line, table.keys[field]!);
    expectString(text, 'what change gives');
    if (text === old) continue;
    const cell = spelt(text, old, table, column);
    if (cell === undefined) {
      note(options, 'unchanged', 'the new text needs quotes, which this table does not have', rows.line);
      return rows.raw;
    }
    row += rows.text.slice(copied, rows.from[column]! + table.paddingOf(column)) + cell;
    copied = rows.to[column]!;
  }
  return row + rows.text.slice(copied, rows.end);
}

/**
 * Copies CSV or TSV with the cells of some columns changed, and gives the text in pieces. Nothing else changes, not even
 * a needless quote, but a byte-order mark is left out. A row that is broken or short is copied as it is, with a note.
 *
 * @example
 * let copy = '';
 * for await (const text of editTable('id;name\n"1";ann\n', ['name'], (name) => `${name};x`)) copy += text;
 * copy; // => 'id;name\n"1";"ann;x"\n'
 */
export function editTable(
  source: TableSource,
  columns: readonly string[],
  change: (text: string, line: number, column: string) => string,
  options: DialectOptions = {},
): AsyncIterableIterator<string> {
  const names = expectNames(columns, 'columns');
  if (typeof change !== 'function') throw wrongType('change', 'a function', change);
  expectDialect(options, DIALECT_OPTIONS);
  const [chunks, own] = openSource(source, { ...options, otherColumns: false });
  const request = { names, wanted: () => names.map((name) => ({ name, isOptional: false })) };
  async function* pieces(): AsyncGenerator<string[]> {
    let fields: number[] | undefined;
    for await (const table of fed(chunks, own, ({ text, isJsonLines }) => {
      if (isJsonLines) throw unreadable('is JSON Lines, and only the columns of CSV and TSV can be changed.');
      return Object.assign(new Table(text, request, own), { fateOfShortRows: 'Such a row is copied as it is.' });
    })) {
      let text = fields ? '' : table.top;
      fields ??= [...new Set(table.columns)].sort((a, b) => a - b).map((column) => table.columns.indexOf(column));
      try {
        while (table.rows.next()) text += edited(table, fields, change, own);
      } finally {
        if (text !== '') yield [text];
      }
    }
  }
  return oneByOne(pieces(), chunks, own.signal);
}
