// Patterns with real counts, on texts long enough for every engine to have its turn.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { finder, LinearRegExp, regex } from '@heddle/core';
import { chunked, nativeMatcher } from '../../../test/arbitraries.js';
import { ifLong } from '../../../test/long.js';
import { isTame, isValid, regexpOf } from './regexp-oracle.js';
import { REGEXP_SETTINGS, withSwitches } from './strategies.js';

const counts = ['{3}', '{5}', '{4,}', '{2,5}', '{0,4}', '{9}', '*', '?'];
const patterns = (atoms) => regexpOf(atoms, 3, counts).filter((source) => isValid(source, 'u'));
const piece = fc.tuple(fc.constantFrom('a', 'b', 'ab', 'aab', ' ', '😀'), fc.constantFrom(1, 1, 2, 3, 6, 11));
const texts = fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.map(([unit, n]) => unit.repeat(n)).join(''));
const all = (regexp, text) => Array.from(text.matchAll(regexp), (match) => [...match.indices]);

test('a regexp has the native captures, whole and in chunks', () => {
  fc.assert(
    fc.property(
      patterns(['a', 'b', '.', '(?:|a)', '(a|)', '(\\b|b)']),
      texts,
      fc.array(fc.nat()),
      (source, text, cuts) => {
        fc.pre(isTame(source, 'u', text));
        const expected = all(new RegExp(source, 'dgu'), text);
        const full = expected.map(([span]) => span).filter(([start, end]) => end > start);
        for (const settings of REGEXP_SETTINGS) {
          withSwitches(settings, () => {
            expect(all(new LinearRegExp(source, 'dgu'), text), JSON.stringify(settings)).toEqual(expected);
            const stream = finder(new RegExp(source, 'u')).stream();
            const streamed = [...chunked(text, cuts).flatMap((chunk) => stream.write(chunk)), ...stream.end()];
            expect(streamed.map(({ start, end }) => [start, end])).toEqual(full);
          });
        }
      },
    ),
    { numRuns: ifLong(1500) },
  );
});

test('a rule has the native verdict, and the same matches by its NFA as by its DFA', () => {
  const plain = patterns(['a', 'b', '.', '(?:a|aaa)', '(?:\\b|b)']).filter((source) => !/\(\?<?[=!]/.test(source));
  fc.assert(
    fc.property(plain, texts, (source, text) => {
      fc.pre(isTame(`^(?:${source})$`, 'u', text));
      const [byDfa, byNfa] = ['off', 'on'].map((nfa) =>
        withSwitches({ nfa, shortcut: 'off' }, () => [
          regex(source).test(text),
          ...finder(regex(source)).findAll(text),
        ]),
      );
      expect(byNfa).toEqual(byDfa);
      expect(byNfa[0]).toBe(nativeMatcher(source)(text));
    }),
    { numRuns: ifLong(800) },
  );
});

test('counts that go in strides are exact', () => {
  // Each round takes one letter or three, so 200 rounds take an even number.
  const lengths = [199, 200, 201, 202, 399, 400, 599, 600, 602];
  const expected = lengths.map((length) => length % 2 === 0 && length <= 600);
  withSwitches({ nfa: 'on' }, () => {
    for (const { test: passes } of [
      regex('(?:a|aaa){200}'),
      { test: (text) => text.search(new LinearRegExp('^(?:a|aaa){200}$')) === 0 },
    ])
      expect(lengths.map((length) => passes('a'.repeat(length)))).toEqual(expected);
  });
});

test('a long alternation keeps its order of preference as a trie', () => {
  const word = fc.array(fc.constantFrom('a', 'b', 'c', 'A', '[ab]', '(a)', 'b?', '\\b'), { maxLength: 4 });
  const choice = fc.array(word, { minLength: 8, maxLength: 20 }).map((words) => words.map((w) => w.join('')).join('|'));
  const around = fc.constantFrom(['', ''], ['(', ')c'], ['(?<=(', '))'], ['(?:', ')+$']);
  const text = fc.string({ unit: fc.constantFrom(...'aabbcA '), maxLength: 8 });
  fc.assert(
    fc.property(choice, around, fc.constantFrom('dg', 'dgi'), text, (words, [before, after], flags, input) => {
      const source = before + words + after;
      fc.pre(isTame(source, flags, input));
      withSwitches({ shortcut: 'off' }, () =>
        expect(all(new LinearRegExp(source, flags), input)).toEqual(all(new RegExp(source, flags), input)),
      );
      expect(regex(words, flags).test(input)).toBe(nativeMatcher(words, flags.slice(2))(input));
    }),
    { numRuns: ifLong(1000) },
  );
});
