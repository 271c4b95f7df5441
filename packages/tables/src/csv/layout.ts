import { excerpt } from '@heddle/core';
import { keyOf } from '../columns.js';
import { RowReader } from './row-reader.js';

/** The delimiters that are detected. */
export const DELIMITERS = [',', ';', '\t', '|'];
/** The line by which spreadsheets declare a delimiter. */
const SEP_LINE = /^"?sep=([^"\r\n])"?[,;\t]*(?:\r\n?|\n)/i;
/** How many rows that look like a table's own may stand above its header. */
const MAX_TITLE_ROWS = 4;
const MAX_ROWS = 200;

interface Row {
  readonly cells: readonly string[];
  readonly filled: readonly string[];
  /** Whether it has a space after every delimiter, as typed tables and prose do. */
  readonly isSpaced: boolean;
  readonly line: number;
  /** The offset after it. */
  readonly end: number;
}

/** How a table is laid out. */
export interface Layout {
  readonly delimiter: string;
  readonly header: Row;
  /** Whether a row above the header could be a header too. */
  readonly isDoubtful: boolean;
  /** Whether most rows have more cells than the header, as when each ends in a delimiter. */
  readonly isOverhung: boolean;
}

interface Reading extends Layout {
  /** How well it fits, against other delimiters; earlier numbers count first. */
  readonly fit: readonly number[];
}

const bestFirst = (a: readonly number[], b: readonly number[]): number =>
  a.map((n, i) => b[i]! - n).find((n) => n !== 0) ?? 0;
const byFit = (a: Reading, b: Reading): number => bestFirst(a.fit, b.fit);
const isWordy = ({ filled }: Row): boolean => filled.every((cell) => /\p{L}/u.test(cell));
const isDatum = (cell = ''): boolean => /[\d@]/.test(cell);

/** The first rows that are not empty. The head may end inside a cell, so flaws are left for whoever reads the rows. */
function rowsOf(head: string, from: number, delimiter: string): Row[] {
  const reader = new RowReader(delimiter, from > 0 ? 2 : 1);
  reader.push(head.slice(from), true);
  const rows: Row[] = [];
  while (rows.length < MAX_ROWS && reader.next()) {
    const cells = Array.from({ length: reader.count }, (_, i) => reader.cell(i));
    const filled = cells.filter((cell) => cell.trim() !== '');
    const isSpaced = cells.every(
      (_, i) => i === 0 || reader.text[reader.from[i]! - (reader.isQuoted(i) ? 2 : 0)] === ' ',
    );
    if (filled.length > 0) rows.push({ cells, filled, isSpaced, line: reader.line, end: from + reader.end });
  }
  return rows;
}

/**
 * Whether the header may be a row below one that is as full as the table's own. It has to be all names. If the row above
 * is too, then one cell that happens to spell a wanted name proves nothing, and there must be another sign.
 */
function mayFollow(above: Row, row: Row, below: readonly Row[], matches: number): boolean {
  if (!isWordy(row) || below.length === 0) return false;
  if (!isWordy(above) || above.filled.length < 2 || matches > 1 || above.isSpaced !== row.isSpaced) return true;
  return (
    !row.cells.some((cell) => isDatum(cell)) && row.cells.some((_, i) => below.every(({ cells }) => isDatum(cells[i])))
  );
}

/** The header under one delimiter: the first row with the most of the names, or failing that the first full one. */
function readingOf(rows: readonly Row[], delimiter: string, keys: ReadonlySet<string>): Reading | undefined {
  const usual = rows.map(({ filled }) => filled.length).sort((a, b) => a - b)[rows.length >> 1] ?? 0;
  const firstFull = rows.findIndex(({ filled }) => filled.length >= usual);
  const readings = rows.slice(0, firstFull + MAX_TITLE_ROWS + 1).flatMap((header, i) => {
    const { cells, filled } = header;
    const below = rows.slice(i + 1);
    const matches = new Set(cells.map(keyOf).filter((key) => keys.has(key))).size;
    const isDoubtful = i > firstFull;
    if (isDoubtful && (matches === 0 || !mayFollow(rows[firstFull]!, header, below, matches))) return [];
    // A title is one cell, which a spreadsheet pads to the width of the table.
    const isTitle = filled.length === 1 && cells[0] === filled[0];
    const alike = below.filter((row) => row.cells.length === cells.length).length / (below.length || 1);
    const isEven = Number(alike >= 0.5 || below.length === 0);
    const amongRows = [matches, Number(!isTitle), Number(matches > 0 || isEven > 0 || i === firstFull), -i];
    const shape = matches > 0 ? [isEven, isTitle ? 1 : cells.length] : [Number(!isTitle), isEven];
    const fit = [matches, ...shape, cells.length, -header.line, alike];
    const isOverhung = 2 * below.filter((row) => row.cells.length > cells.length).length > below.length;
    // A note above the table, such as `Customer,ACME`, is padded too or stands apart, and may hold a name that is sought.
    const isNote = (filled.length < usual && cells.at(-1) === '') || (below[0]?.line ?? 0) > header.line + 1;
    return { delimiter, header, isDoubtful, isOverhung, matches, isNote: isNote && !isTitle, amongRows, fit };
  });
  const [best, ...others] = readings.sort((a, b) => bestFirst(a.amongRows, b.amongRows));
  if (!best?.isNote || best.matches === 0) return best;
  const later = others.find(
    ({ header, matches, isNote }) =>
      matches === best.matches &&
      !isNote &&
      isWordy(header) &&
      header.line > best.header.line &&
      header !== rows.at(-1),
  );
  return later ? { ...later, isDoubtful: true } : best;
}

/** Finds the delimiter and the header from the first lines of a table, and the names that are sought in it. */
export function findLayout(head: string, names: readonly string[], given: string | undefined): Layout {
  const [{ length: from } = '', declared] = SEP_LINE.exec(head) ?? [];
  const known = given ?? declared;
  const keys = new Set(names.map(keyOf));
  const [best, rival] = (known === undefined ? DELIMITERS : [known])
    .flatMap((delimiter) => readingOf(rowsOf(head, from, delimiter), delimiter, keys) ?? [])
    .sort(byFit);
  if (!best) throw new Error('has no header row');
  if (rival && best.fit[0]! > 0 && best.header.cells.length > 1 && byFit(best, rival) === 0) {
    const both = `${excerpt(best.delimiter)} or ${excerpt(rival.delimiter)}`;
    throw new Error(`is ambiguous: its delimiter may be ${both}. Give its --delimiter.`);
  }
  return best;
}
