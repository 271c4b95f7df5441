import fc from 'fast-check';
import { expect, test } from 'vitest';
import { finder, keywords, literal, regex } from '@heddle/core';
import { chunked } from '../../../test/arbitraries.js';
import { ifLong } from '../../../test/long.js';
import { RULE_SETTINGS, withSwitches } from './strategies.js';

const WHOLE = { wholeWord: true };
const searchesFor = (word) => [
  keywords([word], WHOLE),
  keywords([word], { ...WHOLE, overlapping: true }),
  finder(literal(word), WHOLE),
  finder(new RegExp(word, 'u'), WHOLE),
];

function expectStarts(word, text, starts, cuts = []) {
  for (const search of searchesFor(word)) {
    const stream = search.stream();
    const streamed = [...chunked(text, cuts).flatMap((chunk) => stream.write(chunk)), ...stream.end()];
    for (const matches of [[...search.findAll(text)], streamed])
      expect(matches.map(({ start }) => start)).toEqual(starts);
  }
}

test.each([
  ['東京', '東京2020', [0]],
  ['手机', 'iPhone手机', [6]],
  ['API', 'API는', [0]],
  ['서울', '서울시 서울', [4]],
  ['kosten', 'Reise\u00adkosten', []],
  ['Reise', 'Reise\u00adkosten Reise\u200e.', [13]],
  ['b', 'a\u200bb ❤\ufe0fb', [2, 6]],
  ['แม', 'แม่', []],
  ['a', `${'x '.repeat(2047)}東a東${' x'.repeat(2047)}\u00ada`, [4095]],
])('finds the whole word %s in text %#', (word, text, starts) => expectStarts(word, text, starts, [1, 6, 7, 20, 4095]));

test('agrees with Intl.Segmenter on mixed scripts, marks and format characters', () => {
  const segmenter = new Intl.Segmenter('en', { granularity: 'word' });
  const words = ['ab', 'Жя', '7', '٣', 'אב', 'कि', '한글', '東京', 'カナ', '𐐀', 'Ⅷ'];
  const others = [' ', '-', '!', '😀', '\u200b', '\u00ad', '\u200d', '\u200e', '\u2060', '\u{e0041}', '\u0301'];
  const parts = fc.array(fc.constantFrom(...words, ...others), { minLength: 1, maxLength: 8 });
  fc.assert(
    fc.property(
      parts,
      fc.nat(),
      fc.array(fc.nat(), { maxLength: 6 }),
      fc.constantFrom(...RULE_SETTINGS),
      (list, pick, cuts, forced) => {
        const text = list.join('');
        const word = list.filter((part) => words.includes(part)).at(pick % 3 ? 0 : -1);
        // Between two unspaced letters only a dictionary can tell, and a joiner glues an emoji to whatever it follows.
        if (!word || /[京ナ][\p{Cf}\p{M}]*[東カ]|[한글][\p{Cf}\p{M}]+한|\u200d😀/u.test(text)) return;
        const bounds = new Set([...Array.from(segmenter.segment(text), ({ index }) => index), text.length]);
        // The segmenter counts the format characters after a word as part of it.
        const isWhole = ({ index, 1: tail }) => bounds.has(index) && bounds.has(index + word.length + tail.length);
        const matches = [...text.matchAll(new RegExp(`${word}((?:(?!\u200b)\\p{Cf})*)`, 'gu'))];
        withSwitches(forced, () =>
          expectStarts(
            word,
            text,
            matches.filter(isWhole).map(({ index }) => index),
            cuts,
          ),
        );
      },
    ),
    { numRuns: ifLong(1000) },
  );
});

test('a long run of format characters reads the same in every engine, however it is cut', () => {
  for (const length of [30, 31, 32, 33, 34, 35, 80]) {
    const text = `a${'\u00ad'.repeat(length)}b a${'\u{e0041}'.repeat(length >> 1)}b`;
    for (const word of 'ab') {
      const starts = Array.from(keywords([word], WHOLE).findAll(text), ({ start }) => start);
      expectStarts(
        word,
        text,
        starts,
        Array.from(text, (_, i) => i),
      );
    }
  }
});

test('an emoji is a word of its own, with or without a skin tone', () => {
  const text = 'ok👍 👍🏽 👍ok ❤️ a❤';
  for (const search of [
    keywords(['👍', '❤'], { wholeWord: true }),
    finder(/👍|❤/u, { wholeWord: true }),
    finder(regex('👍|❤'), { wholeWord: true }),
  ])
    expect(search.count(text)).toBe(5);
});
