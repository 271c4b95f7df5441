// Which of the first rows could be the header, and how well each would do.
import { keyOf } from '../columns.js';

/** How many rows that look like a table's own may stand above its header. */
const MAX_TITLE_ROWS = 4;

/** One of the first rows. */
export interface SampleRow {
  readonly cells: readonly string[];
  readonly filled: readonly string[];
  /** Whether it has a space after every delimiter, as typed tables and prose do. */
  readonly isSpaced: boolean;
  readonly line: number;
  readonly start: number;
  readonly end: number;
}

/** A row that could be the header. */
export interface Candidate {
  readonly header: SampleRow;
  readonly above: readonly SampleRow[];
  readonly below: readonly SampleRow[];
  /** How many of the sought names it has. */
  readonly matches: number;
  readonly isWordy: boolean;
  /** A later row of names that has as many of the sought ones, as where a file holds two tables. */
  readonly second: SampleRow | undefined;
  /** Whether a row above it could be the header too. */
  readonly isDoubtful: boolean;
  /** Whether it looks like a remark above the table, such as `Customer,ACME`, which may hold a name that is sought. */
  readonly isRemark: boolean;
  /** Whether it has several cells, and most rows below have as many. */
  readonly isTable: boolean;
  /** How well it does against other rows, and against other delimiters. Earlier numbers count first. */
  readonly amongRows: readonly number[];
  readonly fit: readonly number[];
}

const isWordy = ({ filled }: SampleRow): boolean => filled.every((cell) => /\p{L}/u.test(cell));
const isDatum = (cell = ''): boolean => /[\d@]/.test(cell);
/** A lone `#` is the name of a column of numbers. */
const isComment = ({ cells: [first = ''], filled }: SampleRow): boolean =>
  first.startsWith('#') && (first !== '#' || filled.length === 1);
const mayBeNames = (row: SampleRow): boolean => row.cells.length > 1 && isWordy(row) && !isComment(row);
const hasOneCase = ({ filled }: SampleRow): boolean =>
  new Set(filled.map((cell) => /^\s*\p{Lu}/u.test(cell))).size === 1;

/**
 * Whether the header may be a row below one that is as full as the table's own. It has to be all names. If the row above
 * is too, then one cell that happens to spell a wanted name proves nothing. So `Ann,email` under `name,kind` is data,
 * since its names would be written unlike each other, unless a column below it is plainly of another kind.
 */
function mayFollow(above: SampleRow, row: SampleRow, below: readonly SampleRow[], matches: number): boolean {
  if (!isWordy(row) || below.length === 0) return false;
  if (!isWordy(above) || above.filled.length < 2 || matches > 1 || above.isSpaced !== row.isSpaced) return true;
  return !row.cells.some((cell) => isDatum(cell)) && (hasOneCase(row) || headsData(row, below));
}

/** Whether a row is all words, above a column that is mostly numbers, dates or addresses where the row has none. */
export function headsData(row: SampleRow, below: readonly SampleRow[]): boolean {
  const hasData = (column: number): boolean =>
    2 * below.filter(({ cells }) => isDatum(cells[column])).length >= below.length;
  return below.length > 0 && isWordy(row) && row.cells.some((cell, i) => !isDatum(cell) && hasData(i));
}

/** The index of the first row that is as full as most, past any comments and any lines of prose. */
function firstFullOf(rows: readonly SampleRow[], hasName: (row: SampleRow) => boolean): number {
  let start = rows.findIndex((row) => !isComment(row));
  // Comments are followed by names. Otherwise these are rows whose first cell starts so, or the last is the header.
  if (start > 0 && !isWordy(rows[start]!) && !hasName(rows[start]!))
    start = rows.slice(0, start).every(isWordy) ? start - 1 : 0;
  start = Math.max(start, 0);
  // A table of one column has the odd delimiter in a value, but not in most of the rows from there on.
  const wide = rows.findIndex(({ filled }, i) => i >= start && filled.length > 1);
  const rest = wide < 0 ? [] : rows.slice(wide);
  // Nor are these lines of prose, if they look like values: `Lee, Bob` among other names.
  const isProse = wide > start + 1 && rest[0]!.isSpaced && !hasName(rest[0]!);
  if (!isProse && rest.length > 1 && rest.filter(({ cells }) => cells.length > 1).length > 0.8 * rest.length)
    start = wide;
  const fills = rows.slice(start).map(({ filled }) => filled.length);
  const usual = [...fills].sort((a, b) => a - b)[fills.length >> 1] ?? 0;
  return start + fills.findIndex((count) => count >= usual);
}

/** The rows that could be the header. With `isFirst`, the user has said that the first is. */
export function candidatesAmong(rows: readonly SampleRow[], keys: ReadonlySet<string>, isFirst: boolean): Candidate[] {
  const matchesIn = ({ cells }: SampleRow): number => new Set(cells.map(keyOf).filter((key) => keys.has(key))).size;
  const firstFull = isFirst ? 0 : firstFullOf(rows, (row) => matchesIn(row) > 0);
  return rows.slice(0, isFirst ? 1 : firstFull + MAX_TITLE_ROWS + 1).flatMap((header, i) => {
    const { cells, filled } = header;
    const matches = matchesIn(header);
    const isDoubtful = i > firstFull;
    // Of a long preamble, only a line with a name is worth weighing.
    if (matches === 0 && (isDoubtful || (i < firstFull && (i > MAX_TITLE_ROWS || isComment(header))))) return [];
    // With no name to go by, a row of data does not displace a row of names, however ill that fits the rest.
    if (matches === 0 && !isWordy(header) && rows.slice(0, i).some(mayBeNames)) return [];
    const below = rows.slice(i + 1);
    if (isDoubtful && !mayFollow(rows[firstFull]!, header, below, matches)) return [];
    // A title is one cell, which a spreadsheet pads to the width of the table.
    const isTitle = filled.length === 1 && cells[0] === filled[0];
    const alike = below.filter((row) => row.cells.length === cells.length).length / (below.length || 1);
    const isEven = Number(alike >= 0.5 || below.length === 0);
    const isSparse = filled.length < rows[firstFull]!.filled.length && cells.at(-1) === '';
    const standsApart = (below[0]?.line ?? 0) > header.line + 1 || (i < firstFull && isComment(header));
    const isRemark = (isSparse || standsApart) && !isTitle;
    const amongRows = [
      matches,
      Number(!isTitle),
      Number(matches > 0 || (isEven > 0 && !(isSparse && isWordy(rows[firstFull]!))) || i === firstFull),
      -i,
    ];
    const isTable = Number(!isTitle && (i === 0 || below.length > 0)) * isEven;
    // Names hold commas far more often than they hold tabs or semicolons.
    const isClean = Number(!cells.some((cell) => /[\t;]/.test(cell)));
    const shape =
      matches > 0
        ? [isEven, isTitle ? 1 : cells.length]
        : [isTable, Number(!isTitle && i === 0) || isTable, isEven, isClean, Number(alike >= 0.9)];
    const fit = [matches, ...shape, cells.length, -header.line, alike];
    return {
      header,
      above: rows.slice(0, i),
      below,
      matches,
      isWordy: isWordy(header),
      second: below.slice(0, -1).find((row) => matches > 0 && isWordy(row) && matchesIn(row) >= matches),
      isDoubtful,
      isRemark,
      isTable: isTable > 0,
      amongRows,
      fit,
    };
  });
}
