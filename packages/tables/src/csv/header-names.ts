// Files that were joined end to end have a header in the middle, whose names may pass for values.
import { anyOf, chars, regex, repeat, sequence, type Rule } from '@heddle/core';
import { keyOf } from '../columns.js';
import type { RowReader } from './row-reader.js';

const SPACE = 32;
const [MAY_START, MAY_END] = [1, 2];
/** So many characters of a name are enough for the skimmer to leave a row to the reader. */
const MAX_SPELT = 40;

const sortedKeys = (cells: readonly string[]): string[] => cells.map(keyOf).filter(Boolean).sort();

/** Knows a row that holds just the names of the header, in any order, case and spacing. */
export class HeaderNames {
  readonly #keys: readonly string[];
  /** By the low byte of a UTF-16 unit: whether a name may start with that unit, and whether one may end with it. */
  readonly #edges = new Uint8Array(256);

  constructor(private readonly names: readonly string[]) {
    this.#keys = sortedKeys(names);
    for (const name of names.map((spaced) => spaced.trim())) {
      for (const spelling of [name, name.toLowerCase(), name.toUpperCase()]) {
        this.#edges[spelling.charCodeAt(0) & 255]! |= MAY_START;
        this.#edges[spelling.charCodeAt(spelling.length - 1) & 255]! |= MAY_END;
      }
    }
  }

  /** Whether the reader's row is such a row. Nearly all others are told by the two ends of their first cell. */
  areIn(rows: RowReader): boolean {
    const { text, count } = rows;
    for (let cell = 0; cell < count; cell++) {
      let from = rows.from[cell]!;
      let to = rows.to[cell]!;
      while (from < to && text.charCodeAt(from) <= SPACE) from++;
      if (from === to) continue;
      if (!(this.#edges[text.charCodeAt(from) & 255]! & MAY_START)) return false;
      while (text.charCodeAt(to - 1) <= SPACE) to--;
      if (!(this.#edges[text.charCodeAt(to - 1) & 255]! & MAY_END)) return false;
    }
    const keys = sortedKeys(Array.from({ length: count }, (_, cell) => rows.cell(cell)));
    return keys.length === this.#keys.length && keys.every((key, i) => key === this.#keys[i]);
  }

  /** For the skimmer: a rule that the start of each such line matches. It reads no further than the second name. */
  opening(delimiter: string): Rule {
    const gap = repeat(anyOf(chars(`"${delimiter}`), regex('\\s')));
    const name = anyOf(
      ...this.names.map((spelt) => {
        const [start = ''] = /^[^"\\]*/.exec(
          spelt
            .trim()
            .slice(0, MAX_SPELT)
            .replace(/\p{Cs}$/u, ''),
        )!;
        const source = start.replace(/[$()*+./?[\]^{|}]/g, '\\$&').replace(/\s+/g, '\\s+');
        return regex(start === spelt.trim() ? source : `${source}.*`, 'is');
      }),
    );
    return sequence(gap, name, gap, name);
  }
}
