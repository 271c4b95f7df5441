import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { contains, finder, length, LinearRegExp, regex, ruleSet, sequence, withLimits } from '@heddle/core';
import { allTexts, errorOf, patternOf, textOf } from '../../../test/arbitraries.js';
import { randomRules, UNITS } from './random-rules.js';
import { RULE_SETTINGS, withSwitches } from './strategies.js';
import { ifLong, longTest } from '../../../test/long.js';

const TEXTS = allTexts(UNITS, 4);
const eachSetting = test.each(RULE_SETTINGS);

eachSetting('composed rules agree with their definitions under %j', (settings) => {
  fc.assert(
    fc.property(randomRules, randomRules, (one, other) => {
      withSwitches(settings, () => {
        const [rule, both] = [withLimits(one.rule, {}), ruleSet([one.rule, other.rule])];
        expect(TEXTS.filter((text) => rule.test(text))).toEqual(TEXTS.filter(one.matches));
        expect(TEXTS.filter((text) => both.test(text))).toEqual(
          TEXTS.filter((text) => one.matches(text) || other.matches(text)),
        );
      });
    }),
    { numRuns: ifLong(60) },
  );
});

eachSetting('contains agrees with a native search on patterns with needles under %j', (settings) => {
  const patterns = patternOf(['ab', 'bca', 'a', 'c', 'Ж', '😀', '[ab]', '.', '.*', '\\p{Lu}'], ['\\b', '$'], {
    depth: 2,
  });
  const texts = fc.array(textOf([...'abcжЖ😀 ', 'ab', 'bca'], 9), { minLength: 10 });
  fc.assert(
    fc.property(patterns, fc.constantFrom('u', 'iu'), texts, (source, flags, inputs) => {
      const [rule, native] = [contains(regex(source, flags)), new RegExp(`^[^]*?(?:${source})`, flags)];
      expect(withSwitches(settings, () => inputs.map((text) => rule.test(text)))).toEqual(
        inputs.map((text) => native.test(text)),
      );
    }),
  );
});

test('wildcards in a row stay one state each', () => {
  const piece = fc.constantFrom('[^-]*', '[^-]*', '[^]*', 'a', 'b', '-', '[^-]', '(?:a|-)');
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 8 }), (pieces) => {
      const [rule, native] = [regex(pieces.join('')), new RegExp(`^${pieces.join('')}$`)];
      expect(TEXTS.filter((text) => rule.test(text))).toEqual(TEXTS.filter((text) => native.test(text)));
    }),
  );
  expect(withLimits(regex('.*a'.repeat(2000)), { maxSteps: 3e6 }).status('a'.repeat(1999))).toBe('partial');
});

longTest('check places a fault that lies beyond all the states it may build', () => {
  expect(length({ max: 2e6 }).check('a'.repeat(2e6 + 5)).issues).toEqual([
    { message: 'must be at most 2000000 characters long', index: 2e6, code: 'length', params: { min: 0, max: 2e6 } },
  ]);
});

describe('the default budget', () => {
  const nested = 'a(?:.{300}|a){9999}c';
  const letters = `${fc.sample(fc.constantFrom('a', 'b'), 30_000).join('')}c`;

  longTest('stops counts inside counts in a rule', () => {
    expect(errorOf(() => contains(regex(nested)).test(letters)).message).toMatch(
      /Counts inside counts.*Infinity lifts/,
    );
  });

  longTest('is enough for a search of the same, which works back from the end', () => {
    const stream = finder(regex(nested)).stream();
    expect([...[...letters].flatMap((char) => stream.write(char)), ...stream.end()]).toEqual([]);
    expect(finder(regex(nested)).count(letters)).toBe(0);
  });

  longTest('is lifted by Infinity', () => {
    const [source, text] = ['^(a*)(a*)(a*)\\1\\2\\3!', `${'a'.repeat(451)}!`];
    expect(errorOf(() => new LinearRegExp(source).test(text)).code).toBe('LIMIT');
    expect(new LinearRegExp(source, '', { maxSteps: Infinity }).test(text)).toBe(false);
  });
});

describe('maxSteps', () => {
  const text = fc.sample(fc.constantFrom('a', 'b'), 20_000).join('');
  const rule = withLimits(regex('[ab]*a(?:[ab]b?){900}'), { maxSteps: 100_000 });

  test.each([
    ['test', () => rule.test(text)],
    ['status', () => rule.status(text)],
    ['a rule made from it', () => sequence('', rule).test(text)],
    ['a set', () => ruleSet([rule]).matches(text)],
    ['a finder', () => [...finder(rule).findAll(text)]],
    ['a stream', () => finder(rule).stream().write(text)],
  ])('bounds %s', (_, use) => expect(errorOf(use).message).toContain('more than 100000 steps'));

  test('is for each call anew', () => {
    const word = withLimits(regex('[ab]+'), { maxSteps: 30_000 });
    const stream = finder(word).stream();
    for (let i = 0; i < 9; i++)
      expect([word.test(text), stream.write(`${text.slice(0, 9000)} `).length]).toEqual([true, 1]);
    expect(rule.test('ab')).toBe(false);
  });
});
