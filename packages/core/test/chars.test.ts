import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  anyCase,
  charClass,
  charRange,
  chars,
  containsAll,
  counts,
  distinct,
  firstRepeat,
  isAnagram,
  isSubsequence,
  isUnique,
  LETTER,
  positions,
  squeeze,
  WHITESPACE,
} from '@heddle/core';
import { errorOf, textOf } from '../../../test/arbitraries.js';
import { ifLong } from '../../../test/long.js';
import { simpleFold } from '../src/chars/simple-case.js';

const UNITS = ['a', 'A', 'b', '!', '\x01', '-', ']', '^', 'é', '😀', '😂', '\ud83d', '\ude00'];
const anyText = fc.oneof(textOf(UNITS.slice(0, 8)), textOf(UNITS));

test('set algebra and text methods agree with native sets and arrays', () => {
  fc.assert(
    fc.property(anyText, anyText, anyText, (left, right, text) => {
      const [a, b, list] = [chars(left), chars(right), [...text]];
      const [inA, inB] = [left, right].map((source) => (char) => [...source].includes(char));
      const members = (set) => UNITS.filter((char) => set.has(char));
      expect(members(a.union(b))).toEqual(UNITS.filter((char) => inA(char) || inB(char)));
      expect(members(a.intersect(b))).toEqual(UNITS.filter((char) => inA(char) && inB(char)));
      expect(members(a.minus(b))).toEqual(UNITS.filter((char) => inA(char) && !inB(char)));
      expect([a.size, a.negate().size]).toEqual([new Set(left).size, 0x110000 - new Set(left).size]);
      for (const set of [a, a.negate()]) expect(charClass(set.toString()).ranges()).toEqual(set.ranges());

      const offset = (i) => (i < 0 ? -1 : list.slice(0, i).join('').length);
      const member = `[${[...left].map((char) => `\\u{${char.codePointAt(0).toString(16)}}`).join('')}]`;
      expect([a.every(text), a.some(text), a.count(text)]).toEqual([
        list.every(inA),
        list.some(inA),
        list.filter(inA).length,
      ]);
      expect([a.indexIn(text), a.lastIndexIn(text)]).toEqual([
        offset(list.findIndex(inA)),
        offset(list.findLastIndex(inA)),
      ]);
      expect(a.keep(text)).toBe(list.filter(inA).join(''));
      expect(a.remove(text)).toBe(list.filter((char) => !inA(char)).join(''));
      expect(a.trim(text)).toBe(text.replace(new RegExp(`^${member}+|${member}+$`, 'gu'), ''));
      expect(a.collapse(text, '$&')).toBe(text.replace(new RegExp(`${member}+`, 'gu'), () => '$&'));
      expect(a.split(text)).toEqual(text.split(new RegExp(member, 'u')));
    }),
  );
});

test('the character questions agree with naive versions, on the fast paths and off them', () => {
  const options = fc.record({ only: fc.constant(LETTER), ignoreCase: fc.boolean() }, { requiredKeys: [] });
  fc.assert(
    fc.property(anyText, anyText, options, (a, b, o) => {
      const keys = (text) =>
        [...(o.ignoreCase ? text.toLowerCase() : text)].filter((char) => !o.only || /\p{L}/u.test(char));
      const times = (text, key) => keys(text).filter((other) => other === key).length;
      expect(isUnique(a, o)).toBe(new Set(keys(a)).size === keys(a).length);
      expect(firstRepeat(a, o) === undefined).toBe(isUnique(a, o));
      expect([...counts(a, o)]).toEqual([...new Set(keys(a))].map((key) => [key, times(a, key)]));
      expect(keys(distinct(a, o)).join('')).toBe([...new Set(keys(a))].join(''));
      expect(containsAll(a, b, o)).toBe(keys(b).every((key) => times(a, key) >= times(b, key)));
      expect(isAnagram(a, b, o)).toBe(keys(a).sort().join() === keys(b).sort().join());
      expect(isSubsequence(a, b, o)).toBe(
        keys(a).reduce((n, key) => n + Number(keys(b)[n] === key), 0) === keys(b).length,
      );
      expect(squeeze(a, { max: 2 })).toBe(a.replace(/(.)\1{2,}/gsu, '$1$1'));
    }),
    { numRuns: ifLong(2000) },
  );
});

test('positions agrees with a naive search over characters', () => {
  const units = ['a', 'b', '😀', '\ud83d'];
  fc.assert(
    fc.property(textOf(units, 12), textOf(units, 3), fc.boolean(), (text, needle, overlapping) => {
      const source = overlapping ? `(?=${needle})` : needle;
      const expected = needle ? [...text.matchAll(new RegExp(source, 'gu'))].map((match) => match.index) : [];
      expect(positions(text, needle, { overlapping })).toEqual(expected);
    }),
    { numRuns: ifLong(1000) },
  );
});

test('a fold may give none or several characters', () => {
  const fold = (char) => ({ ß: 'ss', '\u0301': '' })[char] ?? char;
  expect([isUnique('ß', { fold }), isUnique('a\u0301e\u0301', { fold }), isAnagram('aß', 'sas', { fold })]).toEqual([
    false,
    true,
    true,
  ]);
  expect(distinct('e\u0301ae\u0301', { fold })).toBe('e\u0301a');
  expect(squeeze('e\u0301e\u0301a', { fold })).toBe('e\u0301a');
});

test('ignoring case means what it does in a native regex, for every cased character', () => {
  const cased = [...charClass('\\p{Changes_When_Casemapped}')];
  const all = cased.join('');
  const groups = new Map();
  for (const char of cased) groups.set(simpleFold(char), [...(groups.get(simpleFold(char)) ?? []), char]);
  for (const char of cased) expect(groups.get(simpleFold(char))).toEqual(all.match(new RegExp(char, 'giu')));
  for (const char of 'aksKſßǅς𐐀') expect([...anyCase(chars(char))]).toEqual(all.match(new RegExp(char, 'giu')));
});

test('a property lists what it holds', () => {
  const everything = Array.from({ length: 0x110000 }, (_, code) => String.fromCodePoint(code));
  expect([...WHITESPACE]).toEqual(everything.filter((char) => /\p{White_Space}/u.test(char)));
  expect(LETTER.size).toBe(everything.filter((char) => /\p{L}/u.test(char)).length);
  expect(charClass('\\p{Cs}').ranges()).toEqual([[0xd800, 0xdfff]]);
});

test('refuses bad arguments', () => {
  expect(errorOf(() => charRange('z', 'a')).code).toBe('INVALID_OPTION');
  expect(errorOf(() => charRange('ab', 'c')).code).toBe('INVALID_OPTION');
  expect(errorOf(() => charClass('[a]+')).code).toBe('SYNTAX');
  for (const action of [
    () => isUnique('a', { only: 'a' }),
    () => counts(1),
    () => LETTER.union('a'),
    () => distinct('a', { fold: 'x' }),
  ]) {
    expect(action).toThrow(TypeError);
  }
});

test('isUnique stays right when its counter of calls starts over', () => {
  isUnique('xy');
  expect(Array.from({ length: 140_000 }, (_, i) => isUnique(i % 65_535 === 65_534 ? 'xy' : 'ab')).includes(false)).toBe(
    false,
  );
});
