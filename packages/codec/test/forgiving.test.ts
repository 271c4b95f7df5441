import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as codec from '@heddle/codec';
import { anyText, errorOf, textOf } from '../../../test/arbitraries.js';
import { ifLong } from '../../../test/long.js';

const { base32, base32crockford, base58, base64, csvField, hex, idCodec, javaString, lenient, spreadsheetField } =
  codec;

test.each(['base16', 'hex', 'base32', 'base32crockford', 'base58', 'base64', 'base64url'])(
  'lenient %s reads what people make of it',
  (name) => {
    const [base, hasOneCase] = [codec[name], /16|32|hex/.test(name)];
    fc.assert(
      fc.property(fc.uint8Array(), fc.infiniteStream(fc.nat(9)), (bytes, luck) => {
        const pick = (...choices) => choices[luck.next().value % choices.length];
        const retype = (char) => {
          if (name === 'base32crockford')
            char = ({ 0: pick('0', 'O'), 1: pick('1', 'I', 'L') }[char] ?? char) + pick('', '-');
          return (
            (hasOneCase ? pick(char.toLowerCase(), char.toUpperCase()) : char) + pick('', '', ' ', '\r\n', '\u00a0')
          );
        };
        const typed = Array.from(base.encode(bytes).replace(/=+$/, ''), retype).join('') + pick('', '=', '= ==\n');
        expect([lenient(base).encode(bytes), lenient(base).decode(typed)]).toEqual([base.encode(bytes), bytes]);
      }),
    );
  },
);

test.each([
  [base64, ' QU\nJ*', 5],
  [base64, 'QQ==QQ==', 2],
  [base64, 'Q R', 2],
  [base32, 'mſ', 1],
  [base58, '1 O', 2],
  [base32crockford, 'c-u', 2],
])('lenient refuses case %#, at its place in what was typed', (base, text, index) => {
  expect(errorOf(() => lenient(base).decode(text))).toMatchObject({
    index,
    message: expect.stringContaining(`index ${index}:`),
  });
});

test('the strict bases stay strict, and only a base can be lenient', () => {
  lenient(base64);
  expect([base64.tryDecode('QQ'), hex.tryDecode('0 1'), hex.tryDecode('abc')]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  expect(() => lenient(codec.utf8)).toThrow(TypeError);
});

test('hex agrees with Buffer', () => {
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => {
      const text = Buffer.from(bytes).toString('hex');
      expect([hex.encode(bytes), hex.decode(text), hex.decode(text.toUpperCase())]).toEqual([text, bytes, bytes]);
    }),
  );
});

test('a spreadsheet field is reversible, and never starts a formula', () => {
  fc.assert(
    fc.property(fc.oneof(anyText, textOf(`=+-@'" \t\r,1.e＝`, 5)), (text) => {
      const field = spreadsheetField.encode(text);
      expect(spreadsheetField.decode(field)).toBe(text);
      if (!/^\s*[+-]\d[\d.,]*(?:e[+-]?\d+)?$/i.test(text))
        expect(csvField.decode(field)).not.toMatch(/^\s*[=+\-@＝]|^[\t\r]/);
    }),
    { numRuns: ifLong(2000) },
  );
});

test.each([
  ['"\\u005cn"', '\n'],
  ['"\\u005c\\u006e"', '\n'],
  ['"\\u005c\\u005c"', '\\'],
  ['"\\u005c""', '"'],
  ['"\\\\u005c"', '\\u005c'],
  ['"\\\\\\uu0041"', '\\A'],
  ['"\\1\\u0030\\u0031"', 'A'],
  ['"\\u0022\\u000a"', '"\n'],
])('javaString reads %s', (literal, text) => expect(javaString.decode(literal)).toBe(text));

test('a fault after a Unicode escape has its place in the literal', () => {
  expect(errorOf(() => javaString.decode('"\\u0041\\u005cu0041"')).index).toBe(13);
});

test('IDs of any size are reversible, and safe ones are the same', () => {
  for (const options of [{ key: 'k' }, { key: 'k', alphabet: '01', minLength: 0 }]) {
    const [small, big] = [idCodec(options), idCodec({ ...options, bigint: true })];
    fc.assert(
      fc.property(fc.maxSafeNat(), (id) => big.encode(id) === small.encode(id)),
      { numRuns: 20 },
    );
    for (const id of [0n, 2n ** 53n, 2n ** 64n - 1n, 2n ** 128n, 10n ** 400n])
      expect(big.decode(big.encode(id))).toBe(id);
    expect(errorOf(() => big.encode(1n << 16_384n)).code).toBe('LIMIT');
    expect([big.tryDecode('1'.repeat(1e6)), small.tryDecode(big.encode(2n ** 53n))]).toEqual([undefined, undefined]);
  }
});
