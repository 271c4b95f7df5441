import { expect, test } from 'vitest';
import { regex } from '@heddle/core';
import { errorOf } from '../../../test/arbitraries.js';

test.each([
  [/[^@\s]+/, 'a b', 'expected anything but white space or "@", but found " "'],
  [/.+@.+/, 'bob', 'ends too soon: expected anything but a line break'],
  [/[a-z]+/i, '1', 'expected A-Z or a-z, but found "1"'],
  [/[\p{L}-]+/u, 'a1', 'expected a letter or "-", but found "1"'],
])('%s tells what is wrong with %j in everyday words', (source, text, message) => {
  expect(regex(source).check(text).issues[0].message).toBe(message);
});

test.each([
  ['[[:digit:]]', 1],
  ['a{,3}', 1],
  ['\\{,3}a{2, 4}', 6],
  ['(?i)a', 0],
  ['(?P<n>a)', 0],
])("%s is another engine's syntax, and is not read as plain characters", (source, index) => {
  expect(errorOf(() => regex(source))).toMatchObject({
    code: 'SYNTAX',
    index,
    message: expect.stringContaining("not JavaScript's"),
  });
});
