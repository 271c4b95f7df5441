// Jest runs tests in a context of its own, where `instanceof` fails for every built-in.
import { runInNewContext as foreign } from 'node:vm';
import { expect, test } from 'vitest';
import { base58, base64, idCodec, utf8 } from '@heddle/codec';
import { fill, finder, regex, satisfies } from '@heddle/core';
import { decodeText } from '@heddle/unicode';

test('takes built-in values from another realm', () => {
  expect([regex(foreign('/a/i')).test('A'), finder(foreign('[/a/i]')).count('aA')]).toEqual([true, 2]);
  const bytes = foreign('Uint8Array.of(104, 105)');
  expect([base64.encode(bytes), base58.encode(bytes), utf8.decode(bytes)]).toEqual(['aGk=', '8wr', 'hi']);
  expect(decodeText(bytes).text).toBe('hi');
  expect(idCodec({ key: foreign('new Uint8Array(16)') }).encode(7)).toBe(
    idCodec({ key: new Uint8Array(16) }).encode(7),
  );
  expect(fill('{a}', foreign('new Map([["a", 1]])'))).toBe('1');
  expect(() => satisfies(foreign('async () => false'), 'no').test('')).toThrow('promise');
});
