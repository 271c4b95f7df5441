import { expect, test } from 'vitest';
import { allOf, anyOf, DIGIT, fields, isRule, not, regex, satisfies, sequence } from '@heddle/core';

test.each([allOf, anyOf, not])('%o takes no form for a rule', (combine) => {
  expect(() => combine(fields({ a: regex('a') }))).toThrow(/to judge a text, but got fields/);
});

test('an object with a likely name or two is no rule', () => {
  expect([{ expr: 1, status: 200 }, satisfies(Boolean, ''), DIGIT, null].filter(isRule)).toEqual([]);
});

test('knows the rules of a copy that has no brand', () => {
  const { expr, wording, limits, test, check, status } = regex('a+');
  const unbranded = { expr, wording, limits, test, check, status };
  expect([isRule(unbranded), sequence(unbranded, 'b').test('aab')]).toEqual([true, true]);
});
