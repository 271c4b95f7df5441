import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arrangementKey, bitField, BitSet, flags } from '@heddle/numeric';
import { errorOf } from '../../../test/arbitraries.js';

test('BitSet agrees with bigint arithmetic', () => {
  const words = fc.bigInt(0n, 2n ** 100n);
  const setOf = (word) => BitSet.fromString(word.toString(2));
  fc.assert(
    fc.property(words, words, fc.nat(110), (a, b, index) => {
      const [x, y, bit] = [setOf(a), setOf(b), 1n << BigInt(index)];
      const results = [
        x.union(y),
        x.intersect(y),
        x.minus(y),
        x.xor(y),
        x.with(index),
        x.without(index),
        new BitSet(x),
      ];
      expect(results.map(String)).toEqual(
        [a | b, a & b, a & ~b, a ^ b, a | bit, a & ~bit, a].map((word) => word.toString(2)),
      );
      expect([x.has(index), x.size, x.equals(y)]).toEqual([
        (a & bit) !== 0n,
        a.toString(2).replaceAll('0', '').length,
        a === b,
      ]);
    }),
  );
});

test('bit 3 of a text, and bit 31 alone', () => {
  expect([BitSet.fromString('11010011011').has(3), new BitSet([31]).size, new BitSet([0]).has(2 ** 32)]).toEqual([
    true,
    1,
    false,
  ]);
  expect(errorOf(() => BitSet.fromString('012')).index).toBe(2);
  expect(errorOf(() => new BitSet([-1])).code).toBe('INVALID_OPTION');
});

test('named flags, past 32 too', () => {
  const named = flags(Array.from({ length: 70 }, (_, i) => `f${i}`));
  expect([named.encode(['f69', 'f31']), named.decode(2 ** 40 + 1), named.has(2 ** 32, 'f0')]).toEqual([
    2n ** 69n + 2n ** 31n,
    ['f0', 'f40'],
    false,
  ]);
  for (const action of [() => named.decode(1n << 70n), () => named.encode(['x']), () => named.decode(2 ** 60)])
    expect(errorOf(action).code).toBe('INVALID_INPUT');
});

test('read and write a field', () => {
  const field = bitField({ offset: 30, width: 10 });
  expect([field.set(2 ** 45 - 1, 0), field.get(2 ** 39), field.set(0n, 1023)]).toEqual([
    2 ** 45 - 1 - 1023 * 2 ** 30,
    512,
    1023n << 30n,
  ]);
  for (const action of [() => field.set(0, 1024), () => bitField({ offset: 53, width: 1 }).set(0, 1)])
    expect(errorOf(action).code).toBe('INVALID_INPUT');
});

test('seen these numbers in another order?', () => {
  const pairs = [
    [
      [1, 0, 2, 5],
      [0, 1, 2, 5],
    ],
    [
      [1, 1, 2],
      [1, 2, 2],
    ],
    [[40], [8]],
    [[1e21], [10n ** 21n]],
  ];
  expect(pairs.map(([a, b]) => arrangementKey(a) === arrangementKey(b))).toEqual([true, false, false, true]);
});
