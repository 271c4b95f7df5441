// Questions that users bring, each answered with the public API.
import { expect, test } from 'vitest';
import { isUnique, keywords } from '@heddle/core';
import {
  areConfusable,
  camelCase,
  capitalize,
  comparer,
  countSyllables,
  decodeText,
  equalsIgnoreCase,
  foldCase,
  foldPunctuation,
  graphemeCount,
  graphemes,
  isBlank,
  isUpperCase,
  limitMarks,
  removeAccents,
  script,
  snakeCase,
  titleCase,
  words,
} from '@heddle/unicode';

test('how many characters does a person see?', () => {
  expect(['🇩🇪', '👩‍👩‍👧', 'e\u0301'].map(graphemeCount)).toEqual([1, 1, 1]);
  expect([isUnique('🇩🇪🇪🇸', { split: graphemes }), isUnique('🇩🇪🇪🇸')]).toEqual([true, false]);
});
test('equal in any case?', () =>
  expect([equalsIgnoreCase('Straße', 'STRASSE'), equalsIgnoreCase('ΟΔΟΣ', 'οδος')]).toEqual([true, true]));
test('remove accents', () => expect(removeAccents('Crème Đặng Łódź ø ß が й कि')).toBe('Creme Dang Lodz o ß が й कि'));
test('find without accents, keep offsets', () => {
  const search = keywords(['cafe', 'strasse'], { fold: [removeAccents, foldCase] });
  expect(['Un CAFÉ', 'die Straße', 'Un CAFE\u0301'].map((text) => search.find(text))).toMatchObject([
    { start: 3, end: 7 },
    { start: 4, end: 10 },
    { start: 3, end: 8 },
  ]);
});
test('a plain character stands for a fancy one, not the reverse', () => {
  const begins = ([...text], [...typed]) =>
    typed.every((char, i) => [text[i], removeAccents(foldPunctuation(text[i] ?? ''))].includes(char));
  expect([begins('–été', '-e'), begins('-ete', '-é')]).toEqual([true, false]);
});
test('capitalize', () =>
  expect([capitalize('élan'), capitalize('ǆep'), capitalize('istanbul', { locale: 'tr' })]).toEqual([
    'Élan',
    'ǅep',
    'İstanbul',
  ]));
test('title and identifier case', () => {
  expect([titleCase("a dog's día"), camelCase('get_speed'), snakeCase('XMLHttp')]).toEqual([
    "A Dog's Día",
    'getSpeed',
    'xml_http',
  ]);
});
test('blank?', () => expect(['\u2008', '\u00a0', '\t', '\u0002'].map(isBlank)).toEqual([true, true, true, false]));
test('upper case, ignoring signs?', () => expect(['TEST,.', 'teST'].map(isUpperCase)).toEqual([true, false]));
test('Latin letters only, any signs', () => {
  expect([script('Latin').test('utm_source=é&1!'), script('Latin').check('utm_ресурс').issues[0].index]).toEqual([
    true,
    4,
  ]);
});
test('look-alikes', () =>
  expect([areConfusable('paypal', 'p\u0430yp\u0430l'), areConfusable('α', '\u237a'), areConfusable('a', 'b')]).toEqual([
    true,
    true,
    false,
  ]));
test('sort', () => {
  expect(['å', 'wa', 'z', 'vb'].sort(comparer({ locale: 'sv' }))).toEqual(['vb', 'wa', 'z', 'å']);
  expect(['92', '9X'].sort(comparer({ alphabet: 'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789' }))).toEqual(['9X', '92']);
});
test('upper-case Windows-1252 bytes', () =>
  expect(decodeText(Uint8Array.of(0xe7, 0xe1, 0x80)).text.toUpperCase()).toBe('ÇÁ€'));
test('split Japanese, strip stacked marks, count syllables', () => {
  expect(words('私は猫が好き。', { locale: 'ja' })).toEqual(['私', 'は', '猫', 'が', '好き']);
  expect(limitMarks(`e${'\u0301'.repeat(30)}!`, 2)).toBe('e\u0301\u0301!');
  expect(['the', 'there', 'banana'].map(countSyllables)).toEqual([1, 1, 3]);
});
