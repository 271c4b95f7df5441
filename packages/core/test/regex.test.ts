import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  allOf,
  anyCase,
  charClass,
  chars,
  LinearRegExp,
  literal,
  regex,
  ruleSet,
  sequence,
  unicodeProperty,
  withLimits,
} from '@heddle/core';
import { errorOf, nativeMatcher, patternOf, textOf } from '../../../test/arbitraries.js';
import { isValid } from './regexp-oracle.js';
import { RULE_SETTINGS, withSwitches } from './strategies.js';
import { ifLong, longTest } from '../../../test/long.js';

const ASSERTIONS = ['^', '$', '\\b', '\\B', '(?<=a)', '(?<![ab])', '(?<=^|😀)', '(?<!\\n)', '(?<=a\\b)', '(?<!b?$)'];
const ATOMS = [
  'a',
  'b',
  'K',
  '😀',
  '.',
  '[ab]',
  '[^a]',
  '\\w',
  '\\W',
  '\\s',
  '\\n',
  '\\p{Lu}',
  '\\P{Ll}',
  '[^\\P{L}]',
  'ſ',
  '\\ud83d',
];
const UNITS = ['a', 'a', 'b', 'A', 'k', '\u212a', 'S', '😀', '\n', ' ', '\ud83d'];

describe('agrees with native RegExp', () => {
  const agree = (patterns, flagSets, texts, numRuns) =>
    fc.assert(
      fc.property(
        patterns,
        fc.constantFrom(...flagSets),
        fc.array(texts, { minLength: 10, maxLength: 10 }),
        (source, flags, inputs) => {
          const rule = regex(source, flags);
          const engines = [rule, withLimits(rule, { cacheBytes: 0 })];
          const expected = inputs.map(nativeMatcher(source, flags));
          for (const engine of engines) expect(inputs.map((text) => engine.test(text))).toEqual(expected);
          // A copy of a rule compiles anew.
          const forced = RULE_SETTINGS.map((settings) =>
            withSwitches(settings, (copy = withLimits(rule, {})) => inputs.map((text) => copy.test(text))),
          );
          expect(forced).toEqual(RULE_SETTINGS.map(() => expected));
        },
      ),
      { numRuns: ifLong(numRuns) },
    );

  test('with flags, properties and astral characters', () => {
    agree(patternOf(ATOMS, ASSERTIONS, { depth: 3 }), ['', 'i', 'm', 's', 'ims', 'u'], textOf(UNITS, 4), 1500);
  });

  test('with deep lookaheads over two letters', () => {
    agree(patternOf(['a', 'b', '.', '.*'], ['^', '$', '\\b', '(?<=a)']), [''], textOf(['a', 'b']), 1500);
  });

  longTest('with counted loops that overlap', () => {
    const bound = fc.tuple(fc.nat(6), fc.nat(30)).map(([min, more]) => `{${min},${min + more}}`);
    const sources = fc.tuple(bound, bound, bound).map(([x, y, z]) => `.*a(?:[ab]${x}c)?[ab]${y}b[abc]${z}`);
    agree(sources, [''], fc.string({ unit: fc.constantFrom(...'aaaabbbc'), maxLength: 90, size: 'max' }), 200);
  });

  test('with counts that are too long to spell out', () => {
    const bound = fc
      .tuple(fc.constantFrom(0, 1, 257, 300), fc.constantFrom(0, 1, 280, ''))
      .map(([min, more]) => `{${min},${more === '' ? '' : min + more}}`);
    const sources = fc
      .tuple(fc.constantFrom('', '.*', 'b?'), bound, bound, fc.constantFrom('', '+'))
      .map(([lead, x, y, again]) => `${lead}(?:a${x}b)${again}[ab]${y}`);
    const run = fc.tuple(fc.constantFrom('a', 'a', 'b'), fc.constantFrom(1, 1, 256, 257, 258, 280, 300, 301));
    const texts = fc
      .array(run, { maxLength: 4 })
      .map((runs) => runs.map(([char, count]) => char.repeat(count)).join(''));
    fc.assert(
      fc.property(sources, fc.array(texts, { minLength: 8 }), (source, inputs) => {
        const [rule, linear] = [regex(source), new LinearRegExp(`^${source}$`)];
        const verdicts = withSwitches({ positions: 'on', prefilter: 'off' }, () =>
          inputs.map((text) => rule.test(text)),
        );
        expect(verdicts).toEqual(inputs.map((text) => linear.test(text)));
      }),
    );
  });

  test.each([
    ['[\\p{L}--[a-z]]', 'v'],
    ['[\\w&&[^\\d]&&\\p{ASCII}]+', 'v'],
    ['[\\q{ab|c|}x]', 'v'],
    ['[[\\q{ab|aa}a]--\\q{aa}]', 'v'],
    ['[^[a-c][x-z]]', 'v'],
    ['[\\q{AB}]', 'iv'],
    ['\\P{Ll}', 'iv'],
    ['[à-ÿ]σ?', 'iu'],
  ])('for the class %s under %s', (source, flags) => {
    const texts = ['', 'a', 'A', 'c', 'x', 'é', 'É', 'ÉΣ', 'ÿς', 'Ÿ', 'ab', 'aa', '1', 'a_', '😀'];
    expect(texts.map((text) => regex(source, flags).test(text))).toEqual(texts.map(nativeMatcher(source, flags)));
  });

  test.each(['a\\-b', '\\_', '[\\w-.]+', '[.-\\w]+', 'a{', '{a}', 'a]', '\\ \\#', '[a\\-z]{1,3}\\:?'])(
    'for %s, which only the non-Unicode mode allows',
    (source) => {
      const texts = ['a-b', '_', 'a-.b', 'a{', '{a}', 'a]', ' #', '-z:', 'b', ','];
      const native = new RegExp(`^(?:${source})$`);
      expect(texts.filter((text) => regex(source).test(text))).toEqual(texts.filter((text) => native.test(text)));
    },
  );
});

test('reads dashes in a class as the non-Unicode mode does', () => {
  const member = fc.constantFrom(
    '-',
    '-',
    '-',
    '\\w',
    '\\s',
    '\\d',
    '.',
    '_',
    'a',
    'z',
    '^',
    '\\x41',
    '\\u0050',
    '\\-',
  );
  const ascii = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));
  const sources = fc.array(member, { maxLength: 7 }).map((members) => `\\#[${members.join('')}]`);
  fc.assert(
    fc.property(sources, (source) => {
      if (!isValid(source, '')) return void expect(errorOf(() => regex(source)).code).toBe('SYNTAX');
      const members = (matcher) => ascii.filter((char) => matcher.test(`#${char}`));
      expect(members(regex(source))).toEqual(members(new RegExp(source)));
    }),
    { numRuns: ifLong(1000), examples: [['\\#[\\w-.-_]'], ['\\#[\\s-a-z]']] },
  );
});

test('refuses a POSIX class in charClass as in regex', () => {
  for (const source of ['[[:digit:]]', '[^[:alpha:]_]'])
    expect(errorOf(() => charClass(source)).message).toBe(errorOf(() => regex(source)).message);
});

test('knows every character that has cases', () => {
  const cased = [...unicodeProperty('Changes_When_Casemapped')];
  const all = cased.join('');
  const differs = (char) => [...anyCase(chars(char))].join() !== all.match(new RegExp(char, 'giu')).join();
  expect(cased.filter(differs)).toEqual([]);
});

test('keeps Unicode meanings in a pattern that needed mending', () => {
  expect(regex('\\p{L}\\-😀{2}').test('é-😀😀')).toBe(true);
});

test('takes the flags of a RegExp and of a modifier group', () => {
  expect(regex(/a.b/gis).test('A\nb')).toBe(true);
  expect(['Ab', 'AB'].map((text) => regex('(?i:a)b').test(text))).toEqual([true, false]);
});

test.each([
  ['(a)\\1', 'UNSUPPORTED', 3],
  ['\\-(?<x>a)\\k<x>', 'UNSUPPORTED', 9],
  ['x(?<=ab)', 'UNSUPPORTED', 1],
  ['x(?<!a*)', 'UNSUPPORTED', 1],
  ['\\-[b-a]', 'SYNTAX', 6],
  ['ab(', 'SYNTAX', 3],
  ['\\Aab', 'SYNTAX', 1],
  ['('.repeat(201) + ')'.repeat(201), 'LIMIT', 200],
])('refuses %.20s with its place', (source, code, index) => {
  expect(errorOf(() => regex(source))).toMatchObject({ code, index });
});

test('refuses bad flags and properties of strings', () => {
  for (const flags of ['x', 'ii', 'uv']) expect(errorOf(() => regex('a', flags)).code).toBe('SYNTAX');
  expect(errorOf(() => regex('\\p{RGI_Emoji}', 'v')).code).toBe('UNSUPPORTED');
});

describe('stays linear', () => {
  const letters = (length) => fc.sample(fc.constantFrom('a', 'b'), length).join('');

  test('where backtracking explodes', () => {
    expect(regex('(aa|aab?)+').test('a'.repeat(10_000_000))).toBe(true);
    expect(regex('(a*)*b').test('a'.repeat(100_000))).toBe(false);
  });

  test('where the DFA explodes', () => {
    const text = letters(50_000);
    expect(withLimits(regex('[ab]*a[ab]{24}'), { cacheBytes: 1_000_000 }).test(text)).toBe(text.at(-25) === 'a');
  });

  test('where counted loops nest', () => {
    expect(regex('(a{1,200}b?){1,200}').test('a'.repeat(1000))).toBe(true);
    expect(regex('((a?){1000000000}){1000000000}').test('a'.repeat(1000))).toBe(true);
    expect(regex(`${'a?'.repeat(500)}a{500}`).test('a'.repeat(500))).toBe(true);
  });

  test('where a loop chooses between long lookaheads', () => {
    const source = '(?:(?=.{30}a)[ab]|(?=.{30}b)[ab])*[ab]{30}';
    const text = letters(20_000);
    for (const rule of [regex(source), allOf(regex(source), regex('.*'))]) {
      expect([rule.test(text), rule.test(`${text}c`), rule.check(`${text}c`).ok]).toEqual([true, false, false]);
    }
    expect(ruleSet([literal('x'), regex(source)]).matches(text)).toEqual([1]);
    expect(errorOf(() => regex(source).status(text)).code).toBe('LIMIT');
  });

  longTest('at the limits of nesting and length', () => {
    expect(regex(`${'(?:a|b'.repeat(200)}${')*'.repeat(200)}`).test('bbab')).toBe(true);
    expect(regex(`${'(?=a?'.repeat(200)}${')'.repeat(200)}a+`).test('aaa')).toBe(true);
    expect(sequence(regex('ab'.repeat(50_000)), 'c').test(`${'ab'.repeat(50_000)}c`)).toBe(true);
  });
});
