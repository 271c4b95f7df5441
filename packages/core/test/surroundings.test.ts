import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allOf, anyOf, contains, endsWith, regex, startsWith, toRegExp } from '@heddle/core';
import { nativeMatcher, patternOf, textOf } from '../../../test/arbitraries.js';
import { ifLong } from '../../../test/long.js';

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
    { numRuns: ifLong(500) },
  );
});

test('inside allOf, they see only the part', () => {
  expect(contains(allOf(regex('^a$'), regex('.'))).test('bab')).toBe(true);
});

test('a long needle that repeats itself is found where a native search finds it', () => {
  const needle = `${'a😀'.repeat(5000)}b`;
  const [inside, atEnd] = [contains(needle), endsWith(needle)];
  for (const text of [
    needle.slice(1),
    `a😀${needle}`,
    `${needle.slice(0, -1).repeat(2)}bc`,
    needle.replace('b', 'cb'),
  ]) {
    expect([inside.test(text), atEnd.test(text)]).toEqual([text.includes(needle), text.endsWith(needle)]);
  }
});
