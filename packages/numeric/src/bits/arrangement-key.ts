import { expectList, HeddleError, wrongType } from '@heddle/core';

/**
 * A key that two lists share exactly when they hold the same numbers equally often, in any order.
 *
 * @example
 * arrangementKey([10, 2, 2n]); // => '2,2,10'
 */
export function arrangementKey(numbers: Iterable<number | bigint>): string {
  const list = expectList(numbers, 'numbers');
  for (const value of list) {
    if (typeof value !== 'number' && typeof value !== 'bigint')
      throw wrongType('each item', 'a number or a bigint', value);
    if (Number.isNaN(value)) throw new HeddleError('INVALID_INPUT', 'NaN equals nothing, so it has no key.');
  }
  return list
    .sort((a, b) => (a < b ? -1 : a > b ? 1 : 0))
    .map((value) => (Number.isInteger(value) && !Number.isSafeInteger(value) ? BigInt(value) : value))
    .join();
}
