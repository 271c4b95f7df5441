import {
  allOf,
  anyOf,
  chars,
  contains,
  HeddleError,
  not,
  regex,
  repeat,
  sequence,
  startsWith,
  type Rule,
} from '@heddle/core';
import type { Table } from './table.js';

/** So many rows are judged cell by cell first, since a small table would not repay the automaton. */
const WARM_UP = 1000;
const MAX_BLOCK = 4096;
const MAX_PAUSE = 1000;
const MAX_WIDTH = 500;

/** What a cell must be. */
export interface CellRule {
  readonly name: string;
  /** For a cell that is not empty. */
  readonly rule: Rule;
  readonly mayBeEmpty: boolean;
}

/**
 * A rule for text that is nothing but sound rows whose cells pass. It may refuse any row, and does refuse those that are
 * unusual in form: blank, on several lines, like the header, or with odd quotes or spaces. A property test holds it to
 * the reader.
 */
function soundRows(table: Table, rules: readonly CellRule[]): Rule {
  const { delimiter, widths, keys, columns, isSpaced, headerNames } = table;
  const { quote, comment } = table.rows.dialect;
  const inQuotes = chars(quote === 'backslash' ? '"\\\r\n' : '"\r\n').negate();
  const plain = inQuotes.minus(chars(delimiter));
  const quoted = (inside: Rule): Rule[] => (quote === 'none' ? [] : [sequence('"', inside, '"')]);
  const cells = Array.from({ length: widths.usual }, (_, column) => {
    if (column >= widths.header) return '';
    const own = rules.filter(({ name }) => columns[keys.indexOf(name)] === column);
    if (own.length === 0) return anyOf(repeat(plain), ...quoted(repeat(anyOf(inQuotes, '""'))));
    // With no white space at either end, `trim` changes nothing.
    const value = allOf(...own.map(({ rule }) => rule), regex('\\S(?:.*\\S)?', 's'));
    return anyOf(
      sequence(isSpaced && column > 0 ? anyOf('', ' ') : '', allOf(value, repeat(plain))),
      ...quoted(allOf(value, repeat(inQuotes))),
      ...(own.every(({ mayBeEmpty }) => mayBeEmpty) ? ['', ...quoted(sequence())] : []),
    );
  });
  const row = allOf(
    sequence(...cells.flatMap((cell, i) => (i === 0 ? [cell] : [delimiter, cell]))),
    contains(allOf(plain, regex('\\S'))),
    ...(comment === undefined ? [] : [not(startsWith(comment))]),
    ...(headerNames ? [not(startsWith(headerNames.opening(delimiter)))] : []),
  );
  return repeat(sequence(row, anyOf('\n', '\r\n')));
}

/**
 * Proves rows sound without cutting them into cells. The rules of the columns compose into one rule for a block of rows,
 * which reads each character once. A block that fails is narrowed down to its first such row, which is left for the
 * judge. While most rows fail, it is switched off for a while.
 */
export class Skimmer {
  #rule: Rule | undefined;
  #size = 1;
  #resting: number;
  #pause = 0;

  constructor(
    private readonly table: Table,
    private readonly rules: readonly CellRule[],
  ) {
    const fits = table.widths.usual <= MAX_WIDTH && table.delimiter !== ' ' && rules.length > 0;
    this.#resting =
      fits && rules.every(({ name }) => !(table.columns[table.keys.indexOf(name)]! >= table.widths.usual))
        ? WARM_UP
        : Infinity;
  }

  /** The next lines, if they are sound rows of one line each. Otherwise an empty text. */
  prove(): string {
    if (this.#resting-- > 0) return '';
    for (;;) {
      const block = this.table.rows.peekLines(this.#size);
      if (block !== '' && this.#isSound(block)) {
        this.#size = Math.min(2 * block.length, MAX_BLOCK);
        this.#pause >>= 1;
        return block;
      }
      if (block.indexOf('\n') === block.length - 1) break;
      this.#size = block.length >> 2;
    }
    this.#resting = Math.max(this.#resting, this.#pause);
    this.#pause = Math.min(2 * this.#pause + 1, MAX_PAUSE);
    return '';
  }

  #isSound(block: string): boolean {
    try {
      return (this.#rule ??= soundRows(this.table, this.rules)).test(block);
    } catch (error) {
      // The joint rule may be past a limit that its parts are within.
      if (!(error instanceof HeddleError && error.code === 'LIMIT')) throw error;
      this.#resting = Infinity;
      return false;
    }
  }
}
