// Tells a damaged row from a sound one. The reader has cut it up already, as kindly as it could.
import type { Flaw } from '../records.js';
import { closingQuote } from './escapes.js';
import type { RowReader } from './row-reader.js';

/** How many cells the rows of a table have. */
export interface Widths {
  /** Those of the header. */
  readonly header: number;
  /** Those up to its last name. */
  readonly named: number;
  /** Those of most rows. It differs from the header's where only one of the two ends in a delimiter. */
  readonly usual: number;
}

function countOf(char: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(char); at >= 0; at = text.indexOf(char, at + 1)) count++;
  return count;
}

/**
 * The flaw of a quote that a sound row would not have. One that may have moved a delimiter into a cell always is. When
 * strict, so is any without a partner, unless it is an inch mark or the table is TSV, where a quote is mostly text.
 */
export function strayQuote(rows: RowReader, isStrict: boolean): Flaw | undefined {
  const { text, dialect } = rows;
  const wantsPairs = isStrict && dialect.delimiter !== '\t';
  for (let cell = 0; cell < rows.count; cell++) {
    const isLoose = rows.isLoose(cell);
    if (!isLoose && (!wantsPairs || rows.isQuoted(cell))) continue;
    const from = rows.from[cell]!;
    let raw = text.slice(from, rows.to[cell]);
    if (isLoose) {
      const close = closingQuote(raw, 0, dialect);
      const [inside, isUnpaired] = [raw.slice(1, close), countOf('"', raw.slice(close + 1)) % 2 === 1];
      const hidesDelimiter =
        inside.includes(dialect.delimiter) &&
        (isStrict || isUnpaired || inside.replace(/ $/, '').endsWith(dialect.delimiter));
      if (hidesDelimiter || inside.endsWith('\\') || (wantsPairs && isUnpaired))
        return rows.quoteFlaw(from, 'is not closed at the end of its cell');
    } else if (raw.includes('"')) {
      if (dialect.quote === 'backslash') raw = raw.replace(/\\["\\]/g, '__');
      if (countOf('"', raw) % 2 === 1 && !/\d"/.test(raw))
        return rows.quoteFlaw(from + raw.indexOf('"'), 'has no partner');
    }
  }
  return undefined;
}

/** Whether each line of a row that has several could be a row by itself. */
export function holdsRows(rows: RowReader, { named }: Widths): boolean {
  if (named < 2) return false;
  for (const [line] of rows.raw.matchAll(/[^\r\n]+/g))
    if (countOf(rows.dialect.delimiter, line) < named - 1) return false;
  return true;
}

/** The first cell past the header's that the row may not have, or -1. */
export function extraCell(rows: RowReader, { header, usual }: Widths, mayBeEmpty: number): number {
  const allowed = Math.max(usual, mayBeEmpty);
  for (let cell = header; cell < rows.count; cell++) if (cell >= allowed || rows.cell(cell).trim() !== '') return cell;
  return -1;
}

/** Whether a row lacks a cell. Where most rows end in a delimiter, one that does too needs as many cells as they have. */
export function isShort(rows: RowReader, { named, usual }: Widths): boolean {
  return rows.count < named || (rows.count < usual && rows.cell(rows.count - 1) === '');
}
