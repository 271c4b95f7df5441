import { expect, test } from 'vitest';
import { finder, keywords, literal } from '@heddle/core';
import { foldCase, foldLookalikes, foldPunctuation, removeAccents, skeleton } from '@heddle/unicode';
import { longTest } from '../../../test/long.js';

const chars = Array.from({ length: 0x1f200 }, (_, code) => String.fromCodePoint(code)).filter((char) =>
  /[^\p{Cn}\p{Co}\p{Cs}\p{Ideo}가-힣]/u.test(char),
);

test.each([
  ['darn', ['DARN', 'ｄａｒｎ', 'dаrn', 'd\u200barn', 'DÀRN', 'd\u0336a\u0336r\u0336n\u0336', '𝐝𝐚𝐫𝐧', 'ⓓⓐⓡⓝ']],
  ['hello', ['HELLO', 'heIIo', 'he11o', 'hell0', 'НЕLLО']],
  ['нет', ['НЕТ']],
  ['ναι', ['ΝΑΙ']],
])('%s is found in every disguise, by a list and by a rule', (word, disguises) => {
  const options = { fold: foldLookalikes, wholeWord: true };
  for (const search of [keywords([word], options), finder(literal(word), options)])
    expect(Array.from(search.findAll(disguises.join(' ')), ({ text }) => text)).toEqual(disguises);
});

longTest('neither case nor width nor folding twice makes a difference', () => {
  const differs = (char, change) => foldLookalikes(change(char)) !== foldLookalikes(char);
  expect(chars.filter((char) => differs(char, foldLookalikes))).toEqual([]);
  expect(chars.filter((char) => differs(char, foldCase))).toEqual([]);
  expect(
    chars.filter((char) => /[\uff00-\uffef]/.test(char) && differs(char, (text) => text.normalize('NFKC'))),
  ).toEqual([]);
});

test('what UTS 39 takes for a Latin letter folds to it, unless its case or its plain form is another', () => {
  const isSimple = (char) => char.normalize('NFKD') === char && char.toLowerCase() === char;
  const alike = chars.filter((char) => isSimple(char) && /^[a-z]$/i.test(skeleton(char)));
  expect(alike.length).toBeGreaterThan(300);
  expect(alike.filter((char) => foldLookalikes(char) !== foldLookalikes(skeleton(char)))).toEqual([]);
});

test('the letters of the alphabet stay apart, but for i and l', () => {
  expect(foldLookalikes('abcdefghijklmnopqrstuvwxyz')).toBe('abcdefghljklrnnopqrstuvwxyz');
});

test('dotless letters and apostrophes of every kind fold', () => {
  for (const fold of [
    [removeAccents, foldCase],
    [foldCase, removeAccents],
  ])
    expect(keywords(['KADIKÖY', 'İZMİR'], { fold }).count('Kadıköy izmir')).toBe(2);
  expect([removeAccents('Yazılım'), foldPunctuation('it\u02bcs Hawai\u02bbi')]).toEqual(['Yazilim', "it's Hawai'i"]);
});
