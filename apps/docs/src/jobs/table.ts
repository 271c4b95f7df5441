import { readTable, type FailedRow, type Layout } from '@heddle/tables';
import type { State } from '../state.js';
import { host } from './host.js';

const MAX_SHOWN = 100;

/** A row that fails, with the reasons for each cell. One that has no cells to show has its text as the only one. */
export interface ShownRow {
  readonly line: number;
  readonly cells: readonly { readonly text: string; readonly reasons: readonly string[] }[];
}

/** What a table turned out to hold. */
export interface Checked {
  readonly columns: readonly string[];
  readonly count: number;
  readonly failed: number;
  /** The first rows that fail. */
  readonly shown: readonly ShownRow[];
  readonly notes: readonly string[];
  /** The rows that pass, as they were written, under the header. */
  readonly good: File;
}

function shownOf({ line, text, cells, issues }: FailedRow, { fields }: Layout): ShownRow {
  if (!cells)
    return {
      line,
      cells: [{ text, reasons: issues.map(({ path, message }) => `${path.join('.')} ${message}`.trim()) }],
    };
  const reasonsAt = (column: number): string[] =>
    issues.flatMap(({ path: [name], message }) => {
      const own = Object.hasOwn(fields, name!) ? fields[name!] : undefined;
      return own === column ? message : own === undefined && column === 0 ? `${name!} ${message}` : [];
    });
  return { line, cells: cells.map((cell, column) => ({ text: cell, reasons: reasonsAt(column) })) };
}

/** Judges every row of the table by the form. */
export async function checkTable({ form, table }: State): Promise<Checked | undefined> {
  const fields = host.fields(JSON.parse(form) as never);
  if (table === '') return undefined;
  const [notes, shown, parts]: [string[], ShownRow[], Blob[]] = [[], [], []];
  let [layout, failed]: [Layout, number] = [{ columns: [], header: '', fields: {} }, 0];
  const rows = readTable(table, fields, {
    raw: true,
    otherColumns: false,
    onNote: (note) => notes.push(note),
    onLayout: (found) => (layout = found),
  });
  for await (const batch of rows.batches()) {
    parts.push(new Blob([batch.map((row) => (row.ok ? row.raw : '')).join('')]));
    for (const row of batch) if (!row.ok && failed++ < MAX_SHOWN) shown.push(shownOf(row, layout));
  }
  const { columns, header, delimiter } = layout;
  const stem = typeof table === 'string' ? 'table' : table.name.replace(/\.\w+$/, '');
  const type = delimiter === undefined ? 'jsonl' : delimiter === '\t' ? 'tsv' : 'csv';
  // The copy is UTF-8, which a spreadsheet knows only by its mark.
  const good = new File([type === 'jsonl' ? '' : '\ufeff', header, ...parts], `${stem}-valid.${type}`);
  return { columns, count: rows.count, failed, shown, notes, good };
}
