import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  allOf,
  anyOf,
  atLeast,
  chars,
  contains,
  DIGIT,
  HEX_DIGIT,
  isRule,
  length,
  LETTER,
  literal,
  not,
  oneOf,
  only,
  regex,
  repeat,
  ruleSet,
  satisfies,
  sequence,
  startsWith,
  unique,
  UPPER,
  withLimits,
} from '@heddle/core';
import { allTexts, errorOf } from '../../../test/arbitraries.js';
import { finiteRules, randomRules, UNITS } from './random-rules.js';
import { ifLong, longTest } from '../../../test/long.js';

const texts = allTexts(UNITS, 4);

describe('random compositions agree with brute force', () => {
  test('test', () => {
    fc.assert(
      fc.property(randomRules, ({ rule, matches }) => {
        for (const engine of [rule, withLimits(rule, { cacheBytes: 0 })]) {
          expect(texts.filter((text) => engine.test(text))).toEqual(texts.filter(matches));
        }
      }),
    );
  });

  test('status, next and the place of an issue', () => {
    fc.assert(
      fc.property(finiteRules, fc.constantFrom(0, 1e6), ({ rule: plain, matches }, cacheBytes) => {
        const rule = withLimits(plain.label('no'), { cacheBytes });
        const language = texts.filter(matches);
        const isLive = (prefix) => language.some((text) => text.startsWith(prefix));
        const nextOf = (prefix) => UNITS.filter((unit) => isLive(prefix + unit));
        for (const text of allTexts(UNITS, 3)) {
          expect(rule.status(text)).toBe(matches(text) ? 'match' : isLive(text) ? 'partial' : 'dead');
          expect([...rule.next(text)]).toEqual(nextOf(text));
          if (matches(text)) continue;
          const index = [...text].filter((_, i) => isLive(text.slice(0, i + 1))).length;
          const [issue] = rule.check(text).issues;
          expect([issue.index, [...issue.expected]]).toEqual([index, nextOf(text.slice(0, index))]);
        }
      }),
    );
  });

  test('ruleSet', () => {
    fc.assert(
      fc.property(fc.array(randomRules, { maxLength: 4 }), (list) => {
        const set = ruleSet(list.map(({ rule }) => rule));
        const expected = texts.map((text) => list.flatMap(({ matches }, i) => (matches(text) ? i : [])));
        expect(texts.map(set.matches)).toEqual(expected);
        expect(texts.map(set.test)).toEqual(expected.map((indices) => indices.length > 0));
      }),
      { numRuns: ifLong(100) },
    );
  });
});

test.each([
  [regex('[A-Z]\\d{5}'), 'A12x45', 'expected a digit, but found "x"'],
  [regex('[A-Z]\\d{5}'), 'A12', 'ends too soon: expected a digit'],
  [regex('[A-Z]\\d{5}'), '', 'is empty: expected A-Z'],
  [regex('a'), 'a\u001b', 'expected nothing more, but found "\\u{1b}"'],
  [regex('[+-]?\\d'), '😀', 'expected "+", "-" or 0-9, but found "😀"'],
  [regex('[^/]'), '/', 'expected anything but "/", but found "/"'],
  [regex('\\p{L}'), '1', 'expected a letter, but found "1"'],
  [regex('(?=a)b'), 'b', 'cannot be valid: the rule allows no text at all'],
  [length({ min: 8, max: 20 }), '', 'must be 8 to 20 characters long'],
  [length({ max: 1 }), 'ab', 'must be at most 1 character long'],
  [atLeast(2, LETTER), '', 'must contain at least 2 letters'],
  [atLeast(1, chars('@#')), '', 'must contain at least 1 of "#" or "@"'],
  [startsWith(UPPER), 'a', 'must start with an upper-case letter'],
  [oneOf(['a', 'b']), '', 'must be "a" or "b"'],
  [only(HEX_DIGIT), 'x', 'must contain only hexadecimal digits'],
  [not(unique()), 'ab', 'must repeat a character'],
  [anyOf(regex('a\\d').label('A'), regex('b\\d').label('B')), 'bx', 'B'],
  [allOf(length({ min: 3 }), unique()).label('no good'), 'aa', 'no good'],
])('words issue %# for a form', (check, text, message) => {
  expect(check.check(text).issues.map((issue) => issue.message)).toEqual([message]);
});

test('anchors and lookaheads stay inside their own rule', () => {
  expect(sequence(regex('^a$'), regex('^b$')).test('ab')).toBe(true);
  expect(sequence(regex('a(?!b)'), 'b').test('ab')).toBe(true);
  expect(repeat(regex('\\ba\\b')).test('aaa')).toBe(true);
});

test('a mere check makes the whole a check, and still reports every part', () => {
  const even = satisfies((text) => text.length % 2 === 0, 'must have an even length');
  const check = allOf(only(DIGIT), unique(), even);
  expect([isRule(check), isRule(not(even)), isRule(anyOf(even, 'a')), isRule(allOf('a', DIGIT))]).toEqual([
    false,
    false,
    false,
    true,
  ]);
  expect(check.check('11x').issues.map((issue) => issue.index)).toEqual([2, 1, 0]);
  expect(() => contains(check)).toThrow(/to be a Rule/);
  expect(() => satisfies(async () => false, 'no').test('')).toThrow(TypeError);
});

test('label leaves the original alone', () => {
  const rule = literal('a');
  expect(rule.label('x').status('')).toBe('partial');
  expect(rule.check('b').issues[0].message).toBe('must be "a"');
});

test('is a Standard Schema', () => {
  const { validate, version } = only(DIGIT)['~standard'];
  expect([version, validate('1'), validate(1)]).toEqual([
    1,
    { value: '1' },
    { issues: [{ message: 'must be a string', index: 0, code: 'type', params: { type: 'string' } }] },
  ]);
  expect(JSON.parse(JSON.stringify(validate('x')))).toEqual({
    issues: [
      { message: 'must contain only digits', index: 0, expected: '[0-9]', code: 'only', params: { set: '[0-9]' } },
    ],
  });
});

test('status finds a way through many lookaheads without visiting them all', () => {
  const pangram = regex(`${[...'abcdefghijklmnopqrstuvwxyz'].map((letter) => `(?=.*${letter})`).join('')}.*`);
  expect(pangram.status('the quick')).toBe('partial');
});

test('past the state budget, status throws and check still answers', () => {
  const hard = allOf(regex('[ab]*a[ab]{12}'), regex('[ab]*b[ab]{12}')).label('no');
  const tight = withLimits(hard, { maxStates: 100 });
  expect(errorOf(() => tight.status('a'))).toMatchObject({
    code: 'LIMIT',
    message: expect.stringContaining('withLimits'),
  });
  expect(tight.check('a')).toEqual({
    ok: false,
    issues: [{ message: 'no', index: 1, code: 'incomplete', params: { isEmpty: false, set: '[ab]' } }],
  });
  expect(hard.status('a')).toBe('dead');
});

longTest('takes a dictionary, a huge literal and huge counts', () => {
  const words = Array.from({ length: 200_000 }, (_, i) => `w${i * 7}`);
  expect(['w700', 'w701', 'w'].map((text) => oneOf(words).status(text))).toEqual(['match', 'partial', 'partial']);
  expect(literal('é😀'.repeat(50_000)).test('é😀'.repeat(50_000))).toBe(true);
  expect(length({ min: 1e9, max: 1e12 }).status('abc')).toBe('partial');
});

test('nests to its limit and no further', () => {
  const nested = (depth) =>
    Array.from({ length: depth }).reduce(
      (rule, _, i) => (i % 2 ? allOf(rule, regex('.*')) : anyOf(rule, 'b')),
      literal('a'),
    );
  expect(nested(990).check('c').ok).toBe(false);
  expect(errorOf(() => nested(1010)).code).toBe('LIMIT');
});

test('refuses bad arguments', () => {
  for (const action of [
    () => literal(1),
    () => oneOf('ab'),
    () => only('ab'),
    () => allOf(/a/),
    () => literal('a').test(null),
    () => length(3),
  ]) {
    expect(action).toThrow(TypeError);
  }
  for (const action of [() => length({ min: 3, max: 2 }), () => atLeast(1.5, DIGIT), () => repeat('a', { min: -1 })]) {
    expect(errorOf(action).code).toBe('INVALID_OPTION');
  }
});

longTest('a set whose joint automaton explodes still gives the right answers', () => {
  const words = fc.sample(fc.stringMatching(/^[a-h]{3}$/), 500);
  const set = ruleSet(words.map((word) => contains(word)));
  for (const text of fc.sample(fc.stringMatching(/^[a-h]{200,300}$/), 150)) {
    expect(set.matches(text)).toEqual([...words.keys()].filter((i) => text.includes(words[i])));
  }
  expect([set.test(`${'z'.repeat(9)}${words[0]}`), set.test('hz')]).toEqual([true, false]);
});

test('stays right after next has met more kinds of character than test had', () => {
  const text = 'abcdefghijklmnopqrstuvwxyz0123456789';
  const statuses = [...text].map((char) => {
    const rule = literal(text);
    rule.status(text.slice(0, 9));
    rule.next('');
    return rule.status(char);
  });
  expect(statuses).toEqual(['partial', ...Array(35).fill('dead')]);
});
