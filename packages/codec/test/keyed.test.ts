import { createHash } from 'node:crypto';
import { FF1 } from '@noble/ciphers/ff1.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { codecPlugin, couponCodec, formatCipher, idCodec } from '@heddle/codec';
import { createHeddle, editDistance, LETTER, regex, repeat, sample } from '@heddle/core';
import { errorOf, take } from '../../../test/arbitraries.js';
import { ifLong, longTest } from '../../../test/long.js';

const key = 'a long random secret';
const format = regex('[A-HJ-NP-Z2-9]{4}-[A-HJ-NP-Z2-9]{4}');
const upTo = (count) => [...Array(count).keys()];

test.each([
  ['', '', '2433477484'],
  ['', '39383736353433323130', '6124200773'],
  ['EF4359D8D580AA4F', '', '2830668132'],
  ['EF4359D8D580AA4F', '39383736353433323130', '2496655549'],
  ['EF4359D8D580AA4F7F036D6F04FC6A94', '', '6657667009'],
  ['EF4359D8D580AA4F7F036D6F04FC6A94', '39383736353433323130', '1001623463'],
])("the cipher gives NIST's FF1 samples (%#)", (keyTail, tweak, expected) => {
  const cipher = FF1(10, Buffer.from(`2B7E151628AED2A6ABF7158809CF4F3C${keyTail}`, 'hex'), Buffer.from(tweak, 'hex'));
  expect(cipher.encrypt(upTo(10)).join('')).toBe(expected);
});

test('the codes are what docs/stored-data.md says', () => {
  function shuffle(purpose, size, value, tail = '') {
    const tweak = Buffer.from(`heddle/${purpose}/1/${size.toString(16)}${tail}`);
    const cipher = FF1(2, createHash('sha256').update(key).digest(), tweak);
    const width = Math.max((size - 1).toString(2).length, 7);
    do value = parseInt(cipher.encrypt([...value.toString(2).padStart(width, '0')].map(Number)).join(''), 2);
    while (value >= size);
    return String(value).padStart(String(size - 1).length, '0');
  }
  const ids = idCodec({ key, alphabet: '0123456789', minLength: 1 });
  const coupons = couponCodec({ key, context: 'é', format: regex('\\d{7}'), count: 100 });
  const fingerprint = createHash('sha256').update('00000009999999').digest('hex').slice(0, 16);
  const cipher = formatCipher({ key, format: regex('\\d+') });
  for (const n of upTo(10)) {
    expect([ids.encode(n), ids.encode(110 + n)]).toEqual([shuffle('id', 10, n), shuffle('id', 1000, n)]);
    expect(coupons.encode(n)).toBe(shuffle(`coupon/${fingerprint}`, 1e7, n, '/é'));
    expect(cipher.encode(`0000000${n}`)).toBe(shuffle('format/8', 1e8, n));
  }
});

describe('idCodec', () => {
  test('is a bijection between the first numbers and all the short strings', () => {
    const ids = idCodec({ key, alphabet: 'ab😀', minLength: 2 });
    const numbers = upTo(9 + 27 + 81 + 243);
    const codes = numbers.map(ids.encode);
    expect(new Set(codes).size).toBe(numbers.length);
    expect(codes.every((code) => /^[ab😀]{2,5}$/u.test(code))).toBe(true);
    expect(codes.map(ids.decode)).toEqual(numbers);
  });

  test('spells 0 to 10 million in 4 to 6 characters of my alphabet', () => {
    const ids = idCodec({ key, alphabet: '379CDEFHKJLMNPQRTUWXY', minLength: 4 });
    const edges = [0, 21 ** 4 - 1, 21 ** 4, 21 ** 4 + 21 ** 5 - 1, 21 ** 4 + 21 ** 5, 1e7];
    expect(edges.map((n) => ids.encode(n).length)).toEqual([4, 4, 5, 5, 6, 6]);
    fc.assert(
      fc.property(fc.nat(1e7), (n) => ids.decode(ids.encode(n)) === n),
      { numRuns: ifLong(2000) },
    );
  });

  test('takes every safe number, and no other', () => {
    const ids = idCodec({ key });
    fc.assert(fc.property(fc.maxSafeNat(), (n) => ids.decode(ids.encode(n)) === n));
    for (const n of [2 ** 53, 2n ** 53n, -1]) expect(errorOf(() => ids.encode(n)).code).toBe('INVALID_INPUT');
    expect(['abc', 'abc0', 'a'.repeat(99)].map((text) => errorOf(() => ids.decode(text)).index)).toEqual([3, 3, 10]);
  });
});

describe('couponCodec', () => {
  const coupons = couponCodec({ key, format, count: 10_000 });

  longTest('makes 10,000 codes that differ, decode, and look unrelated', () => {
    const codes = upTo(10_000).map(coupons.encode);
    expect(codes.every((code, n) => format.test(code) && coupons.decode(code) === n)).toBe(true);
    expect(Math.min(...codes.slice(1).map((code, i) => editDistance(code, codes[i])))).toBeGreaterThan(2);
    expect(coupons.guessChance).toBe(10_000 / 32 ** 8);
    expect(errorOf(() => coupons.encode(10_000)).code).toBe('INVALID_INPUT');
  });

  longTest('refuses every one-character typo of a code', () => {
    const code = coupons.encode(7);
    const typos = upTo(9).flatMap((i) =>
      [...'ABCDEFGHJKLMNPQRSTUVWXYZ23456789'].map((char) => code.slice(0, i) + char + code.slice(i + 1)),
    );
    expect(new Set(typos.filter((typo) => coupons.tryDecode(typo) !== undefined))).toEqual(new Set([code]));
  });

  test('reads a code as people type it', () => {
    const code = coupons.encode(7);
    for (const typed of [
      code.toLowerCase(),
      code.replace('-', ''),
      ` ${code.replace('-', ' – ')}\n`,
      [...code].join(' '),
    ]) {
      expect(coupons.decode(typed)).toBe(7);
    }
    expect(['ab0d-efgh', 'abcd-efg', 'abcdefghj'].map((typed) => errorOf(() => coupons.decode(typed)).index)).toEqual([
      2, 8, 8,
    ]);
  });

  test('does not honour the code of another campaign', () => {
    const campaign = (name, context) => couponCodec({ key, context, format: regex(`${name}-[A-Z]{8}`), count: 100 });
    const code = campaign('SUMMER').encode(1);
    expect([
      campaign('WINTER').tryDecode(code.replace('SUMMER', 'WINTER')),
      campaign('SUMMER', 'next').tryDecode(code),
    ]).toEqual([undefined, undefined]);
  });

  test('leaves out the look-alikes that the i flag lets in', () => {
    const { encode } = couponCodec({ key, format: regex(/[a-z]{8}/i), count: 100 });
    expect(upTo(100).map(encode).join('')).toMatch(/^[a-zA-Z]+$/);
  });

  test('does not guess between two readings', () => {
    const mixed = couponCodec({ key, format: regex('[a-zA-Z]{4}-[a-zA-Z]{4}'), count: 1 });
    expect(errorOf(() => mixed.decode('abcdefgh')).message).toContain('more than one way');
  });

  test('keeps its codes when the count grows or the format is respelt', () => {
    const respelt = regex('[A-HJ-NP-Z2-9]{4}-(?![IO].|.[IO])[2-9A-Z]{2}[2-9A-HJ-NP-Z]{2}');
    expect(couponCodec({ key, format: respelt, count: 1e6 }).encode(7)).toBe(coupons.encode(7));
  });
});

describe('formatCipher', () => {
  test('is a bijection that keeps the format and the length', () => {
    const mail = regex('[a-z😀]{5,9}@[a-z]{2,4}');
    const cipher = formatCipher({ key, format: mail });
    for (const text of [...take(sample(mail, { seed: 1 }), 100), 'a😀cde@fg']) {
      const secret = cipher.encode(text);
      expect([mail.test(secret), [...secret].length, secret === text]).toEqual([true, [...text].length, false]);
      expect([cipher.decode(secret), cipher.encode(cipher.decode(text))]).toEqual([text, text]);
    }
  });

  test('gives the place of a misfit, and none of its text', () => {
    const error = errorOf(() => formatCipher({ key, format: regex('\\d{9}') }).encode('1234x'));
    expect([error.index, /1234|x"/.test(error.message)]).toEqual([4, false]);
  });

  test('refuses a length with too few strings', () => {
    expect(errorOf(() => formatCipher({ key, format: regex('\\d+') }).encode('12345')).code).toBe('INVALID_OPTION');
  });
});

test.each([couponCodec, formatCipher])('%o refuses small domains, Unicode tables and bad keys', (create) => {
  const count = create === couponCodec ? 1 : undefined;
  const codeOf = (options) => errorOf(() => create({ key, format, count, ...options })).code;
  expect(codeOf({ format: regex('(?!0{6})\\d{6}') })).toBe('INVALID_OPTION');
  expect(create({ key, format: regex('\\d{6}'), count })).toHaveProperty('encode');
  for (const unstable of [repeat(LETTER, { min: 9, max: 9 }), regex('\\P{L}{9}'), regex('[à-ÿ]{9}', 'i')]) {
    expect(codeOf({ format: unstable })).toBe('UNSUPPORTED');
  }
  for (const bad of ['', '\ud83d', new Uint8Array(15)]) expect(codeOf({ key: bad })).toBe('INVALID_OPTION');
});

test("specs take the host's key", () => {
  const spec = { couponCodec: { format: { regex: '[A-HJ-NP-Z2-9]{4}-[A-HJ-NP-Z2-9]{4}' }, count: 9 } };
  expect(createHeddle({ key }).use(codecPlugin).codec(spec).encode(7)).toBe(
    couponCodec({ key, format, count: 9 }).encode(7),
  );
  expect(errorOf(() => createHeddle().use(codecPlugin).codec(spec)).message).toContain('needs a key');
});
