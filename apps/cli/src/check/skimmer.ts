import { allOf, anyOf, chars, contains, not, regex, repeat, sequence, WHITESPACE, type Rule } from '@heddle/core';
import type { Table } from '../tables/table.js';
import type { Field } from './plan.js';

/** So many rows are judged cell by cell first, since a small table would not repay the automaton. */
const WARM_UP = 1000;
const MAX_BLOCK = 4096;
const MAX_PAUSE = 1000;
const MAX_WIDTH = 500;

/** A number whose point may be meant to group thousands. */
export const DOUBTFUL_NUMBER = '-?[1-9]\\d{0,2}\\.\\d{3}';

/**
 * A rule for text that is nothing but rows with no fault. It may refuse any row, and does refuse those that are unusual
 * in form: blank, short, on several lines, or with odd quotes or spaces.
 */
function soundRows({ delimiter, width, columns, isSpaced }: Table, fields: readonly Field[]): Rule {
  const inQuotes = chars('"\r\n').negate();
  const plain = inQuotes.minus(chars(delimiter));
  const cells = Array.from({ length: width }, (_, column) => {
    const own = fields.filter((_, i) => columns[i] === column);
    if (own.length === 0) return anyOf(repeat(plain), sequence('"', repeat(anyOf(inQuotes, '""')), '"'));
    const value = allOf(...own.map(({ rule }) => rule!), ...(delimiter === ';' ? [not(regex(DOUBTFUL_NUMBER))] : []));
    return anyOf(
      sequence(
        isSpaced && column > 0 ? anyOf('', ' ') : '',
        allOf(value, sequence(plain.minus(chars(' ')), repeat(plain))),
      ),
      sequence('"', allOf(value, repeat(inQuotes, { min: 1 })), '"'),
      ...(own.every(({ ifEmpty }) => ifEmpty.length === 0) ? ['', '""'] : []),
    );
  });
  const row = sequence(...cells.flatMap((cell, i) => (i === 0 ? [cell] : [delimiter, cell])));
  return repeat(sequence(allOf(row, contains(plain.minus(WHITESPACE).minus(chars('\ufeff')))), anyOf('\n', '\r\n')));
}

/**
 * Passes over sound rows without cutting them into cells. The rules of the columns compose into one rule for a block of
 * rows, which reads each byte once. A block that fails is narrowed down to its first such row, which is left for the
 * judge. While most rows fail, it rests.
 */
export class Skimmer {
  #rule: Rule | undefined;
  #size = 1;
  #resting: number;
  #pause = 0;

  constructor(
    private readonly table: Table,
    private readonly fields: readonly Field[],
  ) {
    const isRegular = fields.every(({ rule, isDistinct }) => rule && !isDistinct);
    this.#resting = isRegular && table.width <= MAX_WIDTH && table.delimiter !== ' ' ? WARM_UP : Infinity;
  }

  /** Skips the sound rows that come next, and gives their count. */
  skim(): number {
    if (this.#resting-- > 0) return 0;
    const { rows } = this.table;
    for (let count = 0; ;) {
      const block = rows.peekLines(this.#size);
      if (block !== '' && this.#isSound(block)) {
        count += rows.skipLines(block);
        this.#size = Math.min(2 * block.length, MAX_BLOCK);
        this.#pause >>= 1;
      } else if (block.indexOf('\n') < block.length - 1) {
        this.#size = block.length >> 2;
      } else {
        this.#resting = Math.max(this.#resting, this.#pause);
        this.#pause = Math.min(2 * this.#pause + 1, MAX_PAUSE);
        return count;
      }
    }
  }

  #isSound(block: string): boolean {
    try {
      return (this.#rule ??= soundRows(this.table, this.fields)).test(block);
    } catch {
      // The joint rule is past a limit that its parts may be within.
      this.#resting = Infinity;
      return false;
    }
  }
}
