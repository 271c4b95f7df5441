import { excerpt } from '@heddle/core';
import { foldCase } from '@heddle/unicode';
import { parse, type Options } from 'csv-parse/sync';

const DELIMITERS = [',', ';', '\t'];
/** How many rows that look like a table's own may stand above its header. */
const MAX_TITLE_ROWS = 4;
const MAX_LISTED = 40;

/** Rows may differ in width, and a quote inside a cell (`5" disk`) is text. Line ends are already LF. */
export const CSV_OPTIONS = { record_delimiter: '\n', relax_column_count: true, relax_quotes: true } satisfies Options;

/** Where a column is in a table. */
export interface Layout {
  readonly delimiter: string;
  /** The header's index among the records. */
  readonly header: number;
  /** The column's index in a record. */
  readonly column: number;
  /** How many cells the header has. */
  readonly width: number;
  /** Whether the header has a space after every delimiter, as typed tables do. */
  readonly spaced: boolean;
  /** Whether a row above the header could be a header too. */
  readonly isDoubtful: boolean;
}

interface Reading extends Layout {
  readonly cells: readonly string[];
  /** How well the reading fits; earlier numbers count first. */
  readonly fit: readonly number[];
}

const keyOf = (name: string): string => foldCase(name.normalize().trim().replace(/\s+/g, ' '));
const filled = (row: readonly string[]): string[] => row.filter((cell) => cell.trim() !== '');
const byFit = (a: Reading, b: Reading): number => a.fit.map((n, i) => b.fit[i]! - n).find((n) => n !== 0) ?? 0;

/** Each row that could be the header under this delimiter. `column` is -1 where it lacks the name. */
function readingsOf(head: string, delimiter: string, name: string): Reading[] {
  // The head may end inside a quoted cell. Real faults are reported when the records are read.
  const rows = parse(head, { ...CSV_OPTIONS, delimiter, skip_records_with_error: true }).slice(0, 200);
  const counts = rows.map((row) => filled(row).length);
  const most = Math.max(1, ...counts);
  // Titles are mostly sparser than the table, and then its header is at the latest the first full row.
  const firstFull = counts.indexOf(most);
  return rows.slice(0, firstFull + MAX_TITLE_ROWS + 1).flatMap((cells, header) => {
    if (counts[header] === 0) return [];
    const below = rows.slice(header + 1).filter((row) => filled(row).length > 0);
    const isDoubtful = header > firstFull;
    if (isDoubtful && (below.length === 0 || !filled(cells).every((cell) => /\p{L}/u.test(cell)))) return [];
    const alike = below.filter((row) => row.length === cells.length).length / (below.length || 1);
    const keys = cells.map(keyOf);
    const column = cells.includes(name) ? cells.indexOf(name) : keys.indexOf(keyOf(name));
    const spaced = cells.slice(1).every((cell) => cell.startsWith(' '));
    // A spreadsheet pads a title to the width of the table.
    const isTitle = cells.length > 1 && filled(cells.slice(1)).length === 0;
    const fit = [Number(alike > 0.5 || below.length === 0), isTitle ? 1 : cells.length, -header, alike];
    return { delimiter, header, column, width: cells.length, spaced, isDoubtful, cells, fit };
  });
}

/** Finds the delimiter and the header from the first lines of a table. */
export function findLayout(head: string, name: string, declared: string | undefined): Layout {
  const readings = (declared ? [declared] : DELIMITERS)
    .flatMap((delimiter) => readingsOf(head, delimiter, name))
    .sort(byFit);
  const [table] = readings;
  if (!table) throw new Error('has no header row');
  const [best, rival] = readings.filter(({ column }) => column >= 0);
  if (!best) {
    const names = filled(table.cells).map((cell) => excerpt(cell.trim()));
    const more = names.length > MAX_LISTED ? ` and ${names.length - MAX_LISTED} more` : '';
    const hint = names.length === 1 ? ' For another delimiter, add a first line such as "sep=|".' : '';
    throw new Error(
      `has no column ${excerpt(name)}. Its columns are ${names.slice(0, MAX_LISTED).join(', ')}${more}.${hint}`,
    );
  }
  if (rival && best.width > 1 && byFit(best, rival) === 0) {
    const both = `${excerpt(best.delimiter)} or ${excerpt(rival.delimiter)}`;
    throw new Error(`is ambiguous: its delimiter may be ${both}. Add a first line such as "sep=;".`);
  }
  const twins = best.cells.filter((cell) => (best.cells.includes(name) ? cell === name : keyOf(cell) === keyOf(name)));
  if (twins.length > 1) throw new Error(`has ${twins.length} columns named ${excerpt(name)}. Rename all but one.`);
  return best;
}
