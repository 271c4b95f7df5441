import { defineCodec, expectList, HeddleError, wrongType, type Codec } from '@heddle/core';

/** Maps a list of safe whole numbers, and refuses any item or result that is none. */
function mapSafely(
  numbers: Iterable<number>,
  change: (value: number, index: number, list: number[]) => number,
): number[] {
  return expectList(numbers, 'numbers').map((value, index, list) => {
    if (typeof value !== 'number') throw wrongType(`numbers[${index}]`, 'a number', value);
    const result = change(value, index, list);
    if (Number.isSafeInteger(value) && Number.isSafeInteger(result)) return result;
    throw new HeddleError(
      'INVALID_INPUT',
      `At index ${index}: numbers and their differences must be safe and whole.`,
      index,
    );
  });
}

/**
 * A list of safe whole numbers as the first and then each difference.
 *
 * @example
 * delta.encode([100, 103, 101]); // => [100, 3, -2]
 */
export const delta: Codec<number[], number[], Iterable<number>, Iterable<number>> = /* @__PURE__ */ defineCodec({
  encode: (numbers: Iterable<number>) => mapSafely(numbers, (value, index, list) => value - (list[index - 1] ?? 0)),
  decode(differences: Iterable<number>) {
    let sum = 0;
    return mapSafely(differences, (difference) => (sum += difference));
  },
});
