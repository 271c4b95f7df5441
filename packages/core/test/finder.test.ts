import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allOf, finder, keywords, not, oneOf, regex, unique, withLimits } from '@heddle/core';
import { errorOf, patternOf, textOf } from '../../../test/arbitraries.js';
import { expectFinder } from './naive-search.js';
import { RULE_SETTINGS, withSwitches } from './strategies.js';
import { ifLong, longTest } from '../../../test/long.js';

const ASSERTIONS = ['^', '$', '\\b', '\\B', '(?<=a)', '(?<!😀)', '(?=b)', '(?![a ])', '(?=a|$)'];
// The native engine takes minutes over "anything" inside two loops.
const patterns = patternOf(['a', 'b', '😀', '.', '[^a]', '[^]*'], ASSERTIONS, { lookahead: false, depth: 3 }).filter(
  (source) => !/\[\^\]\*.*\)[*+{].*\)[*+{]/.test(source),
);
const texts = fc.string({ unit: fc.constantFrom(...'aabb 😀\n'), maxLength: 12, size: 'max' });

/** Whether the native engine matches exactly the characters from `i` to `j`, seeing the text around them. */
function spans(source, flags) {
  const byRest = [];
  return (chars, i, j) => {
    const native = (byRest[chars.length - j] ??= new RegExp(
      `(?:${source})(?=[^]{${chars.length - j}}(?![^]))`,
      `${flags}uy`,
    ));
    native.lastIndex = chars.slice(0, i).join('').length;
    return native.test(chars.join(''));
  };
}

const settings = fc.record({
  flags: fc.constantFrom('', 'm'),
  wholeWord: fc.boolean(),
  cacheBytes: fc.constantFrom(0, 1e6),
  cuts: fc.array(fc.nat()),
  forced: fc.constantFrom(...RULE_SETTINGS),
});

/** A property whose last value is the settings, which runs with their strategies forced. */
const forcedProperty = (...parts) =>
  fc.property(...parts.slice(0, -1), (...values) => withSwitches(values.at(-1).forced, () => parts.at(-1)(...values)));

test('agrees with brute force over the native engine, whole and in chunks', () => {
  fc.assert(
    forcedProperty(patterns, texts, settings, (source, text, { flags, wholeWord, cacheBytes, cuts }) => {
      const search = finder(withLimits(regex(source, flags), { cacheBytes }), { wholeWord });
      const matches = spans(source, flags);
      expectFinder(search, text, (...span) => (matches(...span) ? 0 : -1), { wholeWord }, cuts);
    }),
    { numRuns: ifLong(1500) },
  );
});

test('assertions see the surrounding text through allOf and not', () => {
  fc.assert(
    forcedProperty(patterns, patterns, texts, settings, (a, b, text, { flags, wholeWord, cacheBytes, cuts }) => {
      const search = finder(withLimits(allOf(regex(a, flags), not(regex(b, flags))), { cacheBytes }), { wholeWord });
      const [inA, inB] = [spans(a, flags), spans(b, flags)];
      expectFinder(search, text, (...span) => (inA(...span) && !inB(...span) ? 0 : -1), { wholeWord }, cuts);
    }),
    { numRuns: ifLong(700) },
  );
});

test('in a list of rules the leftmost wins, then the longest, and then the first listed', () => {
  fc.assert(
    forcedProperty(
      fc.array(patterns, { maxLength: 3 }),
      texts,
      settings,
      (list, text, { flags, wholeWord, cacheBytes, cuts }) => {
        const search = finder(
          list.map((source) => withLimits(regex(source, flags), { cacheBytes })),
          { wholeWord },
        );
        const matchers = list.map((source) => spans(source, flags));
        expectFinder(search, text, (...span) => matchers.findIndex((matches) => matches(...span)), { wholeWord }, cuts);
      },
    ),
    { numRuns: ifLong(700) },
  );
});

test('under a fold, a rule of words finds what the same keywords do', () => {
  const fold = (char) => ({ ß: 'ss', é: 'e', '\u0301': '' })[char] ?? char;
  fc.assert(
    fc.property(fc.array(textOf('se ', 3)), textOf('sßeé\u0301 ', 12), fc.boolean(), (list, text, wholeWord) => {
      const spansOf = (search) => Array.from(search.findAll(text), ({ start, end }) => [start, end]);
      expect(spansOf(finder(oneOf(list), { fold, wholeWord }))).toEqual(spansOf(keywords(list, { fold, wholeWord })));
    }),
    { numRuns: ifLong(1000) },
  );
});

longTest('finds all matches in linear time', () => {
  const run = 'a'.repeat(1_000_000);
  expect([
    finder(regex('a*b|a')).count(run),
    finder(regex('a*b|a')).count(`${run}b`),
    finder(regex('a+b')).count(run),
  ]).toEqual([1e6, 1, 0]);
});

test('refuses long lookaheads and mere checks', () => {
  for (const source of ['x(?=ab)', 'x(?!a$)', 'x(?=a+)'])
    expect(errorOf(() => finder(regex(source)))).toMatchObject({ code: 'UNSUPPORTED', index: 1 });
  expect(() => finder(unique())).toThrow(TypeError);
});

longTest('agrees with a native search on long texts, where most transitions are known', () => {
  const texts = fc.string({ unit: fc.constantFrom(...'aaab  1é😀', 'ab1', '\ud83d'), minLength: 200, maxLength: 600 });
  // Greedy matching finds the longest match in each of these.
  const sources = fc.constantFrom(
    'ab1',
    'ab\\d?',
    'a+',
    'a*b|a',
    '\\ba+\\b',
    '(?<=😀)a',
    '(?<!a)b(?= )',
    'é😀?',
    'a[^]*b',
    '😀+',
    '^a+',
    'a$',
    'a+1a+',
    '[^ ]+é',
    'b[^b]*b',
    '(?:ab|1)+',
    '[a ]{3,}',
  );
  fc.assert(
    forcedProperty(sources, fc.array(texts, { minLength: 2, maxLength: 3 }), settings, (source, list) => {
      const search = finder(regex(source));
      for (const text of list) {
        const expected = Array.from(text.matchAll(new RegExp(source, 'gu')), (match) => [match.index, match[0]]);
        expect(Array.from(search.findAll(text), (match) => [match.start, match.text])).toEqual(expected);
        expect(search.count(text)).toBe(expected.length);
      }
    }),
    { numRuns: ifLong(600) },
  );
});

test.each([
  [regex('[À-ÿ]+'), ['ca', 'é', 'ca', 'e', 'ass']],
  [regex('caf\\u00e9'), ['café', 'cafe']],
  [regex('cafe\u0301'), ['café', 'cafe']],
  [regex('f[^é]'), ['f]']],
  [regex('aß'), ['ass']],
  [oneOf([...'0123456789ABCDEFGH', 'café']), ['café', 'cafe']],
])('a fold applies to the rule as well as to the text (%#)', (rule, expected) => {
  const fold = (char) => (char === 'ß' ? 'ss' : char.normalize('NFD').replace(/\p{M}/gu, ''));
  const found = Array.from(finder(rule, { fold }).findAll('café cafe [f]_ ass'), (match) => match.text);
  expect(found).toEqual(expected);
});

test('a rule that begins and ends with a run finds the same by the runtime as by the DFA', () => {
  const run = fc
    .tuple(fc.constantFrom('a', '[ab]', '[^b]', ' '), fc.constantFrom('*', '+', '{2,}'))
    .map((parts) => parts.join(''));
  const middle = fc.constantFrom('', 'b', ' ', '\\b', 'b?', '(?:b| )', '(?<=a)');
  fc.assert(
    fc.property(run, middle, run, texts, (lead, between, tail, text) => {
      const found = (shortcut) =>
        withSwitches({ shortcut, generated: 'off' }, () => [...finder(regex(lead + between + tail)).findAll(text)]);
      expect(found('on')).toEqual(found('off'));
    }),
    { numRuns: ifLong(3000) },
  );
  expect(withSwitches({ shortcut: 'on' }, () => finder(regex('\\s*,\\s*')).split('a, , b'))).toEqual(['a', '', 'b']);
});

test('find gives the same from any offset, whatever was asked before', () => {
  fc.assert(
    fc.property(patterns, texts, fc.array(fc.nat(3)), (source, text, steps) => {
      for (const make of [() => finder(regex(source)), () => keywords(['a', 'ab', 'b a', '😀'])]) {
        const used = make();
        let from = 0;
        for (const step of steps) {
          const match = used.find(text, from);
          expect(match).toEqual(make().find(text, from));
          from = Math.max((match?.end ?? 0) + step - 1, 0);
        }
      }
    }),
    { numRuns: ifLong(1000) },
  );
});
