// Finds the wanted columns in a reading, and says what that reading rests on.
import { excerpt } from '@heddle/core';
import { absence, columnsIn, keyOf, lacking } from '../columns.js';
import { invalidOption, note, type DialectOptions } from '../options.js';
import { unreadable, type Wanted } from '../records.js';
import { headsData } from './header.js';
import type { Reading } from './layout.js';

/** The index of each wanted column, or -1. Throws if one is missing that may not be. */
export function locate(
  { header: { cells }, below }: Reading,
  wanted: readonly Wanted[],
  options: DialectOptions,
): number[] {
  const nested = wanted.find(({ isNested }) => isNested);
  if (nested)
    throw invalidOption(`The field ${excerpt(nested.name)} is a list or an object, but a cell holds one text.`);
  const columns = columnsIn(cells, wanted);
  const absent = wanted.filter((_, i) => columns[i]! < 0);
  const missing = absent.flatMap(({ name, isOptional }) => (isOptional ? [] : name));
  if (missing.length > 0) {
    const later = below.find((row) => row.cells.some((cell) => keyOf(cell) === keyOf(missing[0]!)));
    const hint = later ? ` ${giving(later.line)}` : cells.length === 1 ? ' If it has more, give its `delimiter`.' : '';
    throw unreadable(lacking('column', missing, cells) + hint);
  }
  const names = absent.map(({ name }) => name);
  const unread = cells.filter((cell, i) => !columns.includes(i) && cell.trim() !== '');
  if (names.length > 0 && names.length === wanted.length)
    note(options, 'absent', `The table ${lacking('column', names, cells)}`);
  else if (names.length > 0 && unread.length > 0) note(options, 'absent', absence('column', names, unread));
  return columns;
}

function doubtOnDelimiter(
  { header: { cells }, dialect, rival, declaration }: Reading,
  isConfirmed: boolean,
): string | undefined {
  if (rival !== undefined)
    return `is cut at ${excerpt(dialect.delimiter)}, but could be cut at ${excerpt(rival)}. For that, give its \`delimiter\`.`;
  const isOdd = cells.length === 1 && !declaration && (isConfirmed ? /[,;\t|]/ : /[,;\t|:^~\p{Cc}]/u).test(cells[0]!);
  return isOdd
    ? `is read as the one column ${excerpt(cells[0]!)}. If it has more, give its \`delimiter\` and name each by itself.`
    : undefined;
}

/** The advice for a line that may be the header. */
export const giving = (line: number): string => `If line ${line} is the header, give \`header: ${line}\`.`;

/** The doubt about one of the first rows of data, if one looks like a header. */
function doubtOnData({ header, below, second }: Reading, { header: given }: DialectOptions): string | undefined {
  if (typeof given === 'object') {
    const [first, ...rest] = below;
    const names = new Set(header.cells.map(keyOf));
    return first && (first.filled.some((cell) => names.has(keyOf(cell))) || headsData(first, rest))
      ? `The first row looks like a header, but is read as data. ${giving(first.line)}`
      : undefined;
  }
  return second && given === undefined
    ? `The header is taken from line ${header.line}, but line ${second.line} looks like one too, and is read as data. ${giving(second.line)}`
    : undefined;
}

function doubtOnHeader(
  { header, above, isDoubtful, dialect }: Reading,
  isConfirmed: boolean,
  head: string,
  { header: given }: DialectOptions,
): string | undefined {
  const { cells, filled, line, start } = header;
  if (above.length > 0 && (isDoubtful || !isConfirmed))
    return `The rows above line ${line} are taken for a title. ${giving((above.find((row) => row.cells.length === cells.length) ?? above[0]!).line)}`;
  if (given !== undefined || isConfirmed) return undefined;
  const before = head
    .slice(Math.max(start - 4096, 0), start)
    .split(/\r\n?|\n/)
    .at(-2);
  if (cells.length > 1 && before?.split(dialect.delimiter).length === cells.length)
    return `The header is taken from line ${line}, below a comment. ${giving(line - 1)}`;
  const hasName = filled.some((cell) => /\p{L}/u.test(cell) && !cell.includes('@'));
  return hasName
    ? undefined
    : `The header is taken from line ${line}. If the table has none, give the names as \`header\`.`;
}

/**
 * Notes where another reading is possible, and tells whether a note was on a header that is read as data. With
 * `isConfirmed`, a name that was sought is in the header.
 */
export function noteDoubts(reading: Reading, isConfirmed: boolean, head: string, options: DialectOptions): boolean {
  const onDelimiter = options.delimiter === undefined && doubtOnDelimiter(reading, isConfirmed);
  if (onDelimiter) note(options, 'delimiter', `The table ${onDelimiter}`);
  const onHeader = doubtOnHeader(reading, isConfirmed, head, options);
  const doubt = onHeader ?? doubtOnData(reading, options);
  if (doubt) note(options, 'header', doubt);
  return doubt !== onHeader;
}
