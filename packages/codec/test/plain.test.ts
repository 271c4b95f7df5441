import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as codecs from '@heddle/codec';
import { chain, constantTimeEqual, radix, utf8, varint, zigzag } from '@heddle/codec';
import { anyText, errorOf, textOf } from '../../../test/arbitraries.js';
import { ifLong } from '../../../test/long.js';

const BASES = ['base16', 'base32', 'base32crockford', 'base58', 'base64', 'base64url'];
const ESCAPES = ['jsonString', 'javaString', 'html', 'regexLiteral', 'shellWord', 'csvField'];

describe('bases', () => {
  test.each([
    ['', '', '', ''],
    ['f', '66', 'MY======', 'Zg=='],
    ['fo', '666F', 'MZXQ====', 'Zm8='],
    ['foo', '666F6F', 'MZXW6===', 'Zm9v'],
    ['foob', '666F6F62', 'MZXW6YQ=', 'Zm9vYg=='],
    ['fooba', '666F6F6261', 'MZXW6YTB', 'Zm9vYmE='],
    ['foobar', '666F6F626172', 'MZXW6YTBOI======', 'Zm9vYmFy'],
  ])('spell %j as RFC 4648 does', (text, ...spellings) => {
    const chains = [codecs.base16, codecs.base32, codecs.base64].map((base) => chain(utf8, base));
    expect(chains.map((codec) => codec.encode(text))).toEqual(spellings);
    expect(chains.map((codec, i) => codec.decode(spellings[i]))).toEqual([text, text, text]);
  });

  test('agree with Buffer', () => {
    fc.assert(
      fc.property(fc.uint8Array(), (bytes) => {
        for (const name of ['base64', 'base64url'])
          expect(codecs[name].encode(bytes)).toBe(Buffer.from(bytes).toString(name));
      }),
    );
  });

  test.each(BASES)('%s gives all bytes back, and accepts one spelling of them', (name) => {
    const { encode, decode, tryDecode } = codecs[name];
    fc.assert(fc.property(fc.uint8Array(), (bytes) => void expect(decode(encode(bytes))).toEqual(bytes)));
    fc.assert(
      fc.property(textOf([...'AAQ012MYaolI==+_ \n']), (text) => {
        const bytes = tryDecode(text);
        if (bytes) expect(encode(bytes)).toBe(text);
        else expect(errorOf(() => decode(text))).toMatchObject({ code: 'INVALID_INPUT', index: expect.any(Number) });
      }),
      { numRuns: ifLong(2000) },
    );
  });

  test.each([
    ['base58', 'ABĀ', 2],
    ['base16', 'ABc1', 2],
    ['base16', 'ABC', 3],
    ['base64', 'Zh==', 1],
    ['base64', 'Zg', 2],
    ['base64', 'Zg==Zg==', 2],
    ['base64url', 'Zg==', 2],
    ['base32crockford', 'CO', 1],
  ])('%s refuses %j at %i', (name, text, index) => {
    expect(errorOf(() => codecs[name].decode(text))).toMatchObject({ code: 'INVALID_INPUT', index });
  });
});

describe('numbers', () => {
  test('radix agrees with toString, and pads', () => {
    fc.assert(
      fc.property(
        fc.bigInt(0n, 1n << 300n),
        fc.integer({ min: 2, max: 36 }),
        fc.integer({ min: 1, max: 99 }),
        (value, base, width) => {
          const codec = radix('0123456789abcdefghijklmnopqrstuvwxyz'.slice(0, base), { width });
          const text = value.toString(base).padStart(width, '0');
          expect([codec.encode(value), codec.decode(text)]).toEqual([text, value]);
        },
      ),
    );
  });

  test('radix refuses other spellings, with their place', () => {
    const moons = radix('🌑🌓🌕', { width: 2 });
    expect(['🌑🌑🌓', '🌓', '🌓x', '🌓\ud83c', ''].map((text) => errorOf(() => moons.decode(text)).index)).toEqual([
      0, 2, 2, 2, 0,
    ]);
  });

  test('an alphabet with a repeat, and 2^64 as a float, are errors', () => {
    expect(errorOf(() => radix('abca'))).toMatchObject({ code: 'INVALID_OPTION', index: 3 });
    for (const codec of [radix('01'), varint, zigzag]) {
      for (const value of [2 ** 64, 0.5, NaN]) expect(errorOf(() => codec.encode(value)).code).toBe('INVALID_INPUT');
      expect(() => codec.encode('1')).toThrow(TypeError);
    }
  });

  test('varint is LEB128, with one spelling', () => {
    expect([...varint.encode(1387325649589)]).toEqual([181, 229, 181, 152, 176, 40]);
    const faults = [[181, 229], [], [1, 1], [129, 0]].map(
      (bytes) => errorOf(() => varint.decode(Uint8Array.from(bytes))).index,
    );
    expect(faults).toEqual([2, 0, 1, 1]);
    const signed = chain(zigzag, varint);
    fc.assert(fc.property(fc.bigInt(), (value) => signed.decode(signed.encode(value)) === value));
    expect([0, -1, 1, -2].map(zigzag.encode)).toEqual([0n, 1n, 2n, 3n]);
  });
});

test('utf8 keeps a byte-order mark, and refuses what it would have to replace', () => {
  expect(utf8.decode(utf8.encode('\ufeffé\ufffd'))).toBe('\ufeffé\ufffd');
  expect(errorOf(() => utf8.encode('a😀\ud83d')).index).toBe(3);
  expect(errorOf(() => utf8.decode(Uint8Array.of(0xef, 0xbf, 0xbd, 0x61, 0xc3))).index).toBe(4);
});

test('constantTimeEqual agrees with ===', () => {
  const text = textOf(['a', 'š', '\ud83d', '\ufffd'], 2);
  fc.assert(fc.property(text, text, (a, b) => constantTimeEqual(a, b) === (a === b)));
  expect([1, 2].map((byte) => constantTimeEqual(Uint8Array.of(1), Uint8Array.of(byte)))).toEqual([true, false]);
  expect(() => constantTimeEqual('a', Uint8Array.of(97))).toThrow(TypeError);
});

describe('escapes', () => {
  test.each(ESCAPES)('%s gives any text back', (name) => {
    fc.assert(fc.property(anyText, (text) => codecs[name].decode(codecs[name].encode(text)) === text));
  });

  test('jsonString reads what JSON.parse does', () => {
    fc.assert(
      fc.property(textOf([...'"\\\\/nux0a\n', 'u00e9']), (inside) => {
        let expected;
        try {
          expected = JSON.parse(`"${inside}"`);
        } catch {
          // refused
        }
        expect(codecs.jsonString.tryDecode(`"${inside}"`)).toBe(expected);
      }),
      { numRuns: ifLong(2000) },
    );
  });

  test('javaString is ASCII, and never spells a line break as \\u000a', () => {
    expect(codecs.javaString.encode('a"\\\n\r😀\x7f')).toBe(String.raw`"a\"\\\n\r\ud83d\ude00\u007f"`);
    expect(codecs.javaString.decode(String.raw`"\101\s\uu00e9\'"`)).toBe("A é'");
  });

  test('regexLiteral matches its text in every mode', () => {
    fc.assert(
      fc.property(anyText, (text) =>
        ['', 'u', 'v'].every((flag) => new RegExp(`^${codecs.regexLiteral.encode(text)}$`, flag).test(text)),
      ),
    );
  });

  test('bash reads shellWord back', () => {
    const texts = fc.sample(textOf([...'a=é \n\'"\\$`*~#!{},;']), 300);
    const script = `printf '%s\\0' ${texts.map(codecs.shellWord.encode).join(' ')}`;
    expect(execFileSync('bash', ['-c', script], { encoding: 'utf8' }).split('\0').slice(0, -1)).toEqual(texts);
  });

  test.each([
    ['shellWord', 'a b', 1],
    ['shellWord', '"$a"', 1],
    ['shellWord', "a'b", 1],
    ['csvField', 'a,b', 1],
    ['csvField', '"a",', 3],
    ['regexLiteral', 'a+', 1],
    ['jsonString', '"a"b', 3],
  ])('%s refuses %j at %i', (name, text, index) => {
    expect(errorOf(() => codecs[name].decode(text))).toMatchObject({ code: 'INVALID_INPUT', index });
  });
});
