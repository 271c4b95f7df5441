import fc from 'fast-check';
import { expect, test } from 'vitest';
import { closest, editDistance, hamming, LETTER, similarity } from '@heddle/core';
import { errorOf, textOf } from '../../../test/arbitraries.js';
import { ifLong } from '../../../test/long.js';
import { diagonalDistance } from '../src/distance/diagonals.js';

function naive([...a], [...b], transpositions = false) {
  const d = Array.from({ length: a.length + 1 }, (_, i) => Array.from({ length: b.length + 1 }, (_, j) => i + j));
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      d[i][j] = Math.min(d[i - 1][j] + 1, d[i][j - 1] + 1, d[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]));
      const swaps = transpositions && i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      if (swaps) d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
    }
  }
  return d[a.length][b.length];
}

const texts = (units, maxLength) => fc.string({ unit: fc.constantFrom(...units), maxLength, size: 'max' });

test.each([
  ['abc', 8],
  ['ab', 40],
  ['ab😀😂', 110],
])('editDistance agrees with the full table over %s up to %i', (units, longest) => {
  const max = fc.oneof(fc.nat(longest), fc.constant(Infinity));
  fc.assert(
    fc.property(texts(units, longest), texts(units, longest), fc.boolean(), max, (a, b, transpositions, max) => {
      const expected = Math.min(naive(a, b, transpositions), max + 1);
      expect(editDistance(a, b, { transpositions, max })).toBe(expected);
      const [left, right] = [a, b].map((text) => Int32Array.from(text, (char) => char.codePointAt(0)));
      expect(diagonalDistance(left, right, Math.min(max, longest), transpositions)).toBe(expected);
    }),
    { numRuns: ifLong(800) },
  );
});

test('long texts that are close cost little', () => {
  const text = 'the quick brown fox '.repeat(50_000);
  expect(editDistance(text, `x${text.slice(0, 500_000)}y${text.slice(500_000)}`)).toBe(2);
  expect(editDistance(text, text.toUpperCase(), { max: 5 })).toBe(6);
});

test('closest takes the first of the nearest', () => {
  fc.assert(
    fc.property(textOf('abc'), fc.array(textOf('abc')), fc.nat(5), (word, list, max) => {
      const distances = list.map((text) => naive(word, text));
      const distance = Math.min(...distances);
      const index = distances.indexOf(distance);
      expect(closest(word, list, { max })).toEqual(distance > max ? undefined : { text: list[index], index, distance });
    }),
  );
});

test('takes the character options', () => {
  const options = { only: LETTER, ignoreCase: true };
  expect([editDistance('A-b', 'ab', options), hamming('A-b', 'ac', options), similarity('A-b', 'ac', options)]).toEqual(
    [0, 1, 0.5],
  );
  expect(errorOf(() => hamming('a', 'ab')).code).toBe('INVALID_INPUT');
});
