import { expectList, expectString } from '@heddle/core';
import { INT32, INT64 } from '../bounds.js';
import { parseBigInt, parseInteger } from './integers.js';
import { isNumeric } from './numbers.js';

/** A type for a column, from the narrowest to the widest. */
export type ColumnType = 'int32' | 'int64' | 'bigint' | 'decimal' | 'text';

const WIDENING: readonly ColumnType[] = ['int32', 'int64', 'bigint', 'decimal', 'text'];

function typeOf(value: string): ColumnType {
  if (/^[+-]?0\d|^\+\d+$/.test(value)) return 'text';
  if (parseInteger(value, INT32) !== undefined) return 'int32';
  if (parseBigInt(value, INT64) !== undefined) return 'int64';
  if (/^-?\d+$/.test(value)) return 'bigint';
  return isNumeric(value) ? 'decimal' : 'text';
}

/**
 * The narrowest type that holds every value of a column. Empty cells are passed over, and a column without values is
 * text. So is one with leading zeros or a plus before a whole number, such as postal codes and phone numbers, since a
 * number would lose those.
 *
 * @example
 * inferType(['1', '', '3000000000']); // => 'int64'
 * inferType(['02134', '90210']); // => 'text'
 */
export function inferType(values: Iterable<string>): ColumnType {
  let widest = -1;
  for (const value of expectList(values, 'values')) {
    expectString(value, 'each value');
    if (value !== '') widest = Math.max(widest, WIDENING.indexOf(typeOf(value)));
  }
  return WIDENING[widest] ?? 'text';
}
