import { expect, test } from 'vitest';
import { charClass, regex } from '@heddle/core';
import { errorOf } from '../../../test/arbitraries.js';

test.each([
  [/[^@\s]+/, 'a b', 'expected anything but white space or "@", but found " "'],
  [/.+@.+/, 'bob', 'ends too soon: still needs "@"'],
  [/[\w.+-]+@[\w-]+\.\w+/, 'bob@x', 'ends too soon: still needs "."'],
  [/[\w.+-]+@\w+/, 'b!', 'expected "+", "-", ".", 0-9, "@", A-Z, "_" or a-z, but found "!"'],
  [/[\p{L}\p{M}' -]+/u, 'Bob3', `expected a letter, an accent, " ", "'" or "-", but found "3"`],
  [/^(?=.*[a-z])(?=.*[A-Z])(?=.*\d).{8,}$/, 'abcdefgh', 'must contain a capital letter (A-Z) and a digit'],
  [/(?=\D*\d)(?=(?:.*[!?]){2})\S{4,}/, 'a1', 'must contain at least 2 of "!" or "?" and be at least 4 characters long'],
  [/(?!.*\s)(?=.{2,4}$)\w*\s?/, 'a ', 'must not contain white space'],
  [/(?=.*ab).*/, 'ba', 'must fit "(?=.*ab)"'],
  [/[a-z]+/i, '1', 'expected A-Z or a-z, but found "1"'],
  [/[\p{L}-]+/u, 'a1', 'expected a letter or "-", but found "1"'],
])('%s tells what is wrong with %j in everyday words', (source, text, message) => {
  expect(regex(source).check(text).issues[0].message).toBe(message);
});

test('an issue about Unicode properties is short as JSON, and its set reads back', () => {
  const [issue] = JSON.parse(JSON.stringify(regex(/[\p{L}\p{M}' -]+/u).check('Bob3').issues));
  expect(JSON.stringify(issue).length).toBeLessThan(250);
  expect([...'é\u0301- 3'].map((char) => charClass(issue.expected).has(char))).toEqual([true, true, true, true, false]);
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
