// Finds the delimiter and the header. It goes by the names that are sought and the shape of the rows, and never by whether
// their values pass.
import { excerpt } from '@heddle/core';
import { keyOf } from '../columns.js';
import type { DialectOptions } from '../options.js';
import { unreadable } from '../records.js';
import { startOfLine } from '../source/text.js';
import { candidatesAmong, type Candidate, type SampleRow } from './header.js';
import { RowReader, type Dialect } from './row-reader.js';

/** The delimiters that are detected. */
export const DELIMITERS = [',', ';', '\t', '|'];
/** The line by which spreadsheets declare a delimiter. */
const SEP_LINE = /^"?sep=([^"\r\n])"?[,;\t]*(?:\r\n?|\n)/i;
/** How many rows of several cells are looked at. */
const MAX_ROWS = 200;
const MAX_SAMPLE = 1 << 22;

/** How a table is laid out. */
export interface Reading extends Candidate {
  readonly dialect: Dialect;
  /** The `sep=` line, or an empty text. */
  readonly declaration: string;
  /** Another delimiter under which the file is as much a table, with the same names. */
  readonly rival?: string | undefined;
}

/** The first rows that are not empty. The head may end inside a cell, so flaws are left for whoever reads the rows. */
function sampleOf(head: string, from: number, line: number, dialect: Dialect): SampleRow[] {
  const reader = new RowReader(dialect, line);
  // A huge row would be cut up once for each delimiter, and tells no more than the others.
  const end = head.length - from > MAX_SAMPLE ? head.lastIndexOf('\n', from + MAX_SAMPLE) + 1 : 0;
  reader.push(head.slice(from, end > from ? end : undefined), true);
  const rows: SampleRow[] = [];
  for (let left = 10 * MAX_ROWS; left > 0 && reader.next();) {
    if (reader.isBlank()) continue;
    const cells = Array.from({ length: reader.count }, (_, i) => reader.cell(i));
    const filled = cells.filter((cell) => cell.trim() !== '');
    const isSpaced = cells.every(
      (_, i) => i === 0 || reader.text[reader.from[i]! - (reader.isQuoted(i) ? 2 : 0)] === ' ',
    );
    if (filled.length > 0)
      rows.push({ cells, filled, isSpaced, line: reader.line, start: from + reader.start, end: from + reader.end });
    // A long preamble must not crowd the table out.
    left -= filled.length > 1 && !cells[0]!.startsWith('#') ? 10 : 1;
  }
  return rows;
}

const bestFirst = (a: readonly number[], b: readonly number[]): number =>
  a.map((n, i) => b[i]! - n).find((n) => n !== 0) ?? 0;

/** The header among some candidates: the first with the most of the names, or failing that the first full row. */
function headerAmong(candidates: Candidate[]): Candidate | undefined {
  const [best, ...others] = candidates.sort((a, b) => bestFirst(a.amongRows, b.amongRows));
  if (!best?.isRemark || best.matches === 0) return best;
  const later = others.find(
    ({ header, matches, isRemark, isWordy, below }) =>
      matches === best.matches && !isRemark && isWordy && header.line > best.header.line && below.length > 0,
  );
  return later ? { ...later, isDoubtful: true } : best;
}

/** Finds the layout from the first lines of a table, and the names that are sought in it. */
export function findLayout(head: string, names: readonly string[], options: DialectOptions): Reading {
  const { header: given, quote = 'double', comment } = options;
  const [declaration = '', declared] = SEP_LINE.exec(head) ?? [];
  const line = typeof given === 'number' ? given : declaration ? 2 : 1;
  const from = startOfLine(head, line);
  const keys = new Set(names.map(keyOf));
  const known = options.delimiter ?? declared;
  const readings = (from < 0 ? [] : known === undefined ? DELIMITERS : [known]).flatMap((delimiter) => {
    const dialect = { delimiter, quote, comment };
    // A header that is named by its line may look like a comment.
    const rows = sampleOf(head, from, line, dialect);
    if (typeof given === 'number' && rows[0]?.line !== line)
      rows.unshift(
        ...sampleOf(head, from, line, { delimiter, quote })
          .slice(0, 1)
          .filter((row) => row.line === line),
      );
    if (typeof given === 'object')
      rows.unshift({ cells: given, filled: given, isSpaced: false, line: line - 1, start: from, end: from });
    if (typeof given === 'number' && rows[0]?.line !== line) return [];
    const found = headerAmong(candidatesAmong(rows, keys, given !== undefined));
    return found ? { ...found, dialect, declaration } : [];
  });
  const [best, rival] = readings.sort((a, b) => bestFirst(a.fit, b.fit));
  if (!best) throw unreadable(`has no header row${given === undefined ? '' : ` on line ${line}`}.`);
  const isTied = rival && best.header.cells.length > 1 && bestFirst(best.fit, rival.fit) === 0;
  if (isTied && typeof given !== 'object' && (best.matches > 0 || names.length === 0)) {
    const both = `${excerpt(best.dialect.delimiter)} or ${excerpt(rival.dialect.delimiter)}`;
    throw unreadable(`is ambiguous: its delimiter may be ${both}. Give its \`delimiter\`.`);
  }
  return { ...best, rival: rival?.isTable && rival.matches === best.matches ? rival.dialect.delimiter : undefined };
}
