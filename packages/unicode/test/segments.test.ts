import { readFileSync } from 'node:fs';
import { dictionary } from 'cmu-pronouncing-dictionary';
import fc from 'fast-check';
import { syllable } from 'syllable';
import { expect, test, vi } from 'vitest';
import wordListPath from 'word-list';
import { countSyllables, graphemeCount, graphemes, reverse, truncate, words } from '@heddle/unicode';
import { textOf } from '../../../test/arbitraries.js';
import { ifLong, longTest } from '../../../test/long.js';

const segments = (text, granularity) => [...new Intl.Segmenter('en', { granularity }).segment(text)];

test('graphemes agree with Intl.Segmenter', () => {
  const tricky = textOf([...'a\r\n\u0301\u200d\u200c\ufe0f🇩🇪👩🏽❤한\u1100\u1161\u11a8क्षि\u0600ำ', '\ud83d'], 12);
  fc.assert(
    fc.property(fc.oneof(tricky, fc.string({ unit: 'binary' })), fc.nat(6), (text, max) => {
      const expected = segments(text, 'grapheme').map(({ segment }) => segment);
      expect([graphemes(text), graphemeCount(text), reverse(text)]).toEqual([
        expected,
        expected.length,
        expected.toReversed().join(''),
      ]);
      expect(truncate(text, max)).toBe(expected.slice(0, max).join(''));
    }),
    { numRuns: ifLong(5000) },
  );
});

test('words agree with Intl.Segmenter on texts of many pieces', () => {
  const parts = [
    "it's",
    '3.14',
    ' ',
    ' ',
    ', ',
    '\n',
    '今日は晴れです。',
    'สวัสดีครับ ',
    '🇩🇪',
    '😀',
    'e\u0301',
    'x'.repeat(700),
  ];
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...parts), maxLength: 300, size: 'max' }), (text) => {
      expect(words(text)).toEqual(
        segments(text, 'word').flatMap(({ segment, isWordLike }) => (isWordLike ? segment : [])),
      );
    }),
    { numRuns: 30 },
  );
});

test.each(['a b, ', '今日は晴れ', 'x'])('words feeds the segmenter a bounded multiple of %j repeated', (unit) => {
  const spy = vi.spyOn(Intl.Segmenter.prototype, 'segment');
  const text = unit.repeat(40_000);
  expect(words(text).join('')).toBe(text.replace(/[ ,]/g, ''));
  const sizes = spy.mock.calls.map(([piece]) => piece.length);
  expect(sizes.reduce((a, b) => a + b)).toBeLessThan(4 * text.length);
  if (unit !== 'x') expect(Math.max(...sizes)).toBeLessThanOrEqual(512);
  spy.mockRestore();
});

longTest('countSyllables is at least as accurate as the syllable package', () => {
  const list = readFileSync(wordListPath, 'utf8')
    .split('\n')
    .filter((word) => Object.hasOwn(dictionary, word));
  const accuracy = (count) =>
    list.filter((word) => count(word) === dictionary[word].match(/\d/g)?.length).length / list.length;
  expect(accuracy(countSyllables)).toBeGreaterThanOrEqual(Math.max(accuracy(syllable), 0.9265));
});
