import { editTable, readTable } from '@heddle/tables';

/** The rows of a table, with its notes as a property. */
export async function rowsOf(source, form = undefined, options = {}) {
  const [rows, notes] = [[], []];
  const onNote = (message, { code }) => notes.push(`${code}: ${message}`);
  for await (const row of readTable(source, form, { onNote, ...options })) rows.push(row);
  return Object.defineProperty(rows, 'notes', { value: notes });
}

/** Each row as its value, or as the places and codes of its issues. */
export const brief = (rows) =>
  rows.map(
    ({ value, issues }) =>
      value ??
      issues.map(({ line, column, path, code }) => `${line}:${column} ${[...path, code].join(' ')}`).join('; '),
  );

/** A table with a column changed. */
export async function edited(source, column, change, options = {}) {
  let text = '';
  for await (const piece of editTable(source, [column], change, { onNote: () => {}, ...options })) text += piece;
  return text;
}
