import { expectKnownOptions, expectList, wrongType } from '@heddle/core';
import { expectNames } from '../options.js';
import { FirstSeen } from './first-seen.js';

/** A column whose values may not repeat, or a list of columns whose values may not repeat together. */
export type Key = string | readonly string[];

/** Keys that remember their values from one table to the next. */
export interface DistinctKeys {
  /** The keys, as they were given. */
  readonly keys: readonly Key[];
}

/** The one implementation of `DistinctKeys`. */
export class KeyIndex implements DistinctKeys {
  /** The name of each table that has been read. */
  readonly files: (string | undefined)[] = [];
  readonly #seen: FirstSeen[];

  constructor(
    readonly keys: readonly Key[],
    private readonly fold?: (text: string) => string,
  ) {
    this.#seen = keys.map(() => new FirstSeen());
  }

  /** Where the values of a key were first seen. If they never were, they are remembered. */
  meet(key: number, texts: readonly string[], file: number, line: number): { file: number; line: number } | undefined {
    const parts = this.fold ? texts.map((text) => this.fold!(text)) : texts;
    const text = parts.length === 1 ? parts[0]! : parts.map((part) => `${part.length}:${part}`).join('');
    return this.#seen[key]!.meet(text, file, line);
  }
}

/**
 * The option `distinct` for several tables, so that no value repeats in all of them together. `fold` makes the texts that
 * count as equal the same. Values are compared exactly, so each is kept: a byte for each character, and up to 50 more.
 *
 * @example
 * const distinct = distinctKeys(['id'], { fold: (text) => text.toLowerCase() });
 * await readTable('id\nA1\n', { distinct, name: 'may.csv' }).next();
 * (await readTable('id\na1\n', { distinct }).next()).value.issues[0].message; // => 'repeats "a1" from may.csv:2'
 */
export function distinctKeys(
  keys: readonly Key[],
  options: { readonly fold?: ((text: string) => string) | undefined } = {},
): DistinctKeys {
  expectKnownOptions(options, { fold: 'any' });
  const { fold } = options;
  if (fold !== undefined && typeof fold !== 'function') throw wrongType('fold', 'a function', fold);
  const known = expectList(keys, 'distinct').map((key) => (typeof key === 'string' ? key : expectNames(key, 'a key')));
  return new KeyIndex([...new Map(known.map((key) => [JSON.stringify(key), key])).values()], fold);
}
