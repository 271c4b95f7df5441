import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { deflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import lz from 'lz-string';
import { describe, expect, test } from 'vitest';
import {
  compressText,
  decompressText,
  delta,
  packIds,
  ruleCompressor,
  runLength,
  unpackIds,
} from '@heddle/compression';
import { regex, sample } from '@heddle/core';
import { anyText, errorOf, take } from '../../../test/arbitraries.js';
import { referenceDecode } from './reference-decoder.js';
import { ifLong, longTest } from '../../../test/long.js';

const UUID = regex('[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}');
const range = (from, count) => Array.from({ length: count }, (_, i) => from + i);

/** Clusters, runs and lone IDs of every size, so that each method gets its turn. */
const idLists = fc
  .array(
    fc.tuple(fc.oneof(fc.bigInt(0n, 99n), fc.bigInt(0n, 1n << 64n), fc.bigInt(0n, 1n << 255n)), fc.nat(9), fc.nat(3)),
    { maxLength: 5 },
  )
  .map((runs) => runs.flatMap(([first, count, step]) => range(0, count).map((i) => first + BigInt(i * step))));

function expectOnlyWhole(token, decode) {
  expect(token).toMatch(/^[\w-]*[^\W_]$/);
  const damaged = [
    ...range(0, token.length).map((end) => token.slice(0, end)),
    ...[...'ABg_='].map((char) => token + char),
  ];
  expect(new Set(damaged.map((text) => errorOf(() => decode(text)).code))).toEqual(new Set(['INVALID_INPUT']));
}

describe('packIds', () => {
  longTest('gives any list back, to the reference decoder too, and only from the whole token', () => {
    const methods = new Set();
    fc.assert(
      fc.property(idLists, fc.boolean(), (ids, keepOrder) => {
        const token = packIds(ids, { keepOrder });
        const expected = keepOrder ? ids : [...new Set(ids)].sort((a, b) => Number(a - b));
        expect([unpackIds(token, { bigint: true }), referenceDecode(token)]).toEqual([expected, expected]);
        expectOnlyWhole(token, (text) => unpackIds(text, { bigint: true }));
        methods.add(token[0]);
      }),
      { examples: [[[900n, 12n, 777n, 12n, 431n], true]] },
    );
    expect([...methods].sort().join('')).toBe('ABCDE');
  });

  test('is short', () => {
    expect(packIds([1000000012, 1000000021, 1000000013, 1000000022]).length).toBeLessThanOrEqual(12);
    fc.assert(
      fc.property(
        fc.array(fc.nat(20), { minLength: 4, maxLength: 4 }),
        (ids) => packIds(ids.map((id) => 1e9 + id)).length <= 12,
      ),
    );
    fc.assert(fc.property(fc.nat(2e9), (first) => packIds(range(first, 420)).length <= 10));
    for (const seed of range(0, 20)) {
      const ids = [...new Set(take(sample(regex('\\d{5}'), { seed }), 500))].slice(0, 420).map(Number);
      expect(packIds(ids).length).toBeLessThanOrEqual(1.03 * 653);
    }
  });

  test('rounds nothing', () => {
    for (const id of [2 ** 53, -1, 0.5, 1n << 256n]) expect(errorOf(() => packIds([id])).code).toBe('INVALID_INPUT');
    expect(unpackIds(packIds([Number.MAX_SAFE_INTEGER]))).toEqual([Number.MAX_SAFE_INTEGER]);
    expect(errorOf(() => unpackIds(packIds([2n ** 53n]))).message).toContain('bigint: true');
  });

  test('does not let a few characters ask for billions', () => {
    // One run from 0, whose length has 33 binary digits.
    expect(errorOf(() => unpackIds('BgAhAAAAAA')).code).toBe('LIMIT');
    expect(errorOf(() => unpackIds(packIds(range(0, 11)), { maxLength: 10 })).code).toBe('LIMIT');
    expect(unpackIds(packIds(range(0, 10)), { maxLength: 10 })).toHaveLength(10);
  });
});

describe('compressText', () => {
  test('gives any string back, and only from the whole token', () => {
    fc.assert(
      fc.property(anyText, fc.constantFrom('', 'aaa \ud83d'), (text, dictionary) => {
        const token = compressText(text, { dictionary });
        expect(decompressText(token, { dictionary })).toBe(text);
        expectOnlyWhole(token, (cut) => decompressText(cut, { dictionary }));
      }),
    );
  });

  test.each([
    ['I', '\x80\x01'],
    ['J', 'The reference decoder follows the manual.'],
    ['K', 'over the limit of the model '.repeat(400)],
    ['L', '日本\ud83d'],
    ['M', '日本の人と日本の本と本人の日と人の日本'],
    ['N', '日本語'.repeat(4000)],
  ])('writes method %s as the manual says', (method, text) => {
    for (const dictionary of ['', 'the manual of the model']) {
      const token = compressText(text, { dictionary });
      expect([token[0], referenceDecode(token, dictionary)]).toEqual([method, text]);
      expectOnlyWhole(token, (cut) => decompressText(cut, { dictionary }));
    }
  });

  // The Apache licence, which the model has never seen.
  const english = readFileSync(createRequire(import.meta.url).resolve('typescript/LICENSE.txt'), 'utf8').replace(
    /\s+/g,
    ' ',
  );
  test.each([
    [60, 0.75],
    [300, 0.9],
    [3000, 1.01],
  ])('packs English of %i characters into %f of what its peers need', (length, share) => {
    for (const start of [400, 1500, 2600, 3700]) {
      const text = english.slice(start, start + length);
      const peers = [lz.compressToEncodedURIComponent(text), deflateRawSync(text, { level: 9 }).toString('base64url')];
      expect(compressText(text).length).toBeLessThanOrEqual(share * Math.min(...peers.map((peer) => peer.length)));
    }
  });

  test('gains from a dictionary, and insists on the same one', () => {
    const [text, dictionary] = ['{"warp":12,"weft":"linen","shafts":8}', '{"warp":10,"weft":"linen","shafts":4}'];
    const token = compressText(text, { dictionary });
    expect(token.length).toBeLessThan(0.7 * compressText(text).length);
    for (const wrong of [undefined, `${dictionary} `]) {
      expect(errorOf(() => decompressText(token, { dictionary: wrong })).message).toContain('dictionary');
    }
  });

  test('stops at maxLength', () => {
    for (const text of ['a'.repeat(100), '€'.repeat(100), 'a'.repeat(100_000)]) {
      expect(decompressText(compressText(text), { maxLength: text.length })).toBe(text);
      expect(errorOf(() => decompressText(compressText(text), { maxLength: text.length - 1 })).code).toBe('LIMIT');
    }
  });
});

describe('ruleCompressor', () => {
  test.each([UUID, regex('[a-z😀]*'), regex('a'), regex('\\d{1,30}')])('gives each string back (%#)', (rule) => {
    const { encode, decode } = ruleCompressor(rule);
    for (const text of take(sample(rule, { seed: 1 }), 30)) {
      expect(decode(encode(text))).toBe(text);
      expectOnlyWhole(encode(text), decode);
    }
  });

  test('packs a UUID into 23 characters', () => {
    expect(ruleCompressor(UUID).encode('ffffffff-ffff-ffff-ffff-ffffffffffff')).toHaveLength(23);
  });

  test('refuses other text, other tokens and Unicode tables', () => {
    expect(errorOf(() => ruleCompressor(UUID).encode('ffx'))).toMatchObject({ code: 'INVALID_INPUT', index: 2 });
    expect(errorOf(() => ruleCompressor(UUID).decode(packIds([1]))).message).toContain('another kind');
    expect(errorOf(() => ruleCompressor(regex('\\p{L}'))).code).toBe('UNSUPPORTED');
  });
});

test('runLength gives any string back, has one spelling, and is bounded', () => {
  fc.assert(
    fc.property(anyText, (text) => runLength.decode(runLength.encode(text)) === text),
    { numRuns: ifLong(2000) },
  );
  expect(['1a', 'aa', 'a2', '2a3a', '\\a'].map((text) => errorOf(() => runLength.decode(text)).code)).toEqual(
    Array(5).fill('INVALID_INPUT'),
  );
  expect(errorOf(() => runLength.decode('99999999999a')).code).toBe('LIMIT');
});

test('delta gives any list back, and rounds nothing', () => {
  fc.assert(fc.property(fc.array(fc.integer()), (list) => void expect(delta.decode(delta.encode(list))).toEqual(list)));
  expect(errorOf(() => delta.encode([-2, Number.MAX_SAFE_INTEGER])).index).toBe(1);
  expect(errorOf(() => delta.decode([Number.MAX_SAFE_INTEGER, 1])).index).toBe(1);
});
