import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allOf, anyOf, contains, endsWith, regex, startsWith, toRegExp } from '@heddle/core';
import { nativeMatcher, patternOf, textOf } from '../../../test/arbitraries.js';

const patterns = patternOf(['a', 'b', ' ', '.'], ['^', '$', '\\b', '\\B', '(?<=a)', '(?<!b)'], { depth: 3 });

test.each([
  [contains, '[^]*', '[^]*'],
  [startsWith, '', '[^]*'],
  [endsWith, '[^]*', ''],
])('under %o, assertions see the whole text, as in a native search', (build, before, after) => {
  fc.assert(
    fc.property(patterns, fc.array(textOf([...'ab '])), (source, texts) => {
      const [rule, native] = [build(anyOf(regex(source))), nativeMatcher(`${before}(?:${source})${after}`)];
      const printed = toRegExp(rule);
      expect(texts.map((text) => [rule.test(text), printed.test(text)])).toEqual(
        texts.map((text) => [native(text), native(text)]),
      );
    }),
    { numRuns: 500 },
  );
});

test('inside allOf, they see only the part', () => {
  expect(contains(allOf(regex('^a$'), regex('.'))).test('bab')).toBe(true);
});
