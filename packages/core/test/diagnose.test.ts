import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countSteps, diagnose, isLinear, slowText } from '@heddle/core';
import { fuzzRuns, textOf } from '../../../test/arbitraries.js';
import { longTest } from '../../../test/long.js';
import { countSteps as naiveSteps } from './plain-backtracker.js';
import { realPatterns } from './real-patterns.js';
import { isValid, regexpOf } from './regexp-oracle.js';

test.each([
  [/\s+$/, 'quadratic', '\\s+'],
  [/^id=(\d*)\.?\d+$/, 'quadratic', '(\\d*)\\.?\\d+'],
  [/\[([^\]]+)]|YY/g, 'quadratic', '[^\\]]+'],
  [/a.*b|a/g, 'quadratic', '.*'],
  [/a.*b|a/gy, 'quadratic', '.*'],
  [/(?<=\s+)x/, 'quadratic', '\\s+'],
  [/(\w+)\1x/, 'polynomial', '\\w+'],
  [/.*.*.*.*.*.*=x/, 'polynomial', '.*.*.*.*.*.*'],
  [/^(a*)*b/, 'exponential', '(a*)*'],
  [/^(?:ab|a|b)*$/, 'exponential', '(?:ab|a|b)*'],
  [/"(\\.|[^"])*"x/, 'exponential', '(\\\\.|[^"])*'],
  [/^(?:\w+\s?){1,100}$/, 'exponential', '(?:\\w+\\s?){1,100}'],
  [new RegExp('^([\\p{L}--[a-z]]+ ?)*$', 'v'), 'exponential', '([\\p{L}--[a-z]]+ ?)*'],
])('%s is %s because of %s', (regexp, growth, part) => {
  const found = diagnose(regexp);
  expect([found.growth, regexp.source.slice(...found.span)]).toEqual([growth, part]);
  expect(diagnose(regexp.source, regexp.flags)).toEqual(found);
});

test.each([/^\d+$/, /"[^"]*"/g, /\s+$/y, /\w+/gv, /\d{1,20}x/])('%s is linear', (regexp) => {
  expect([diagnose(regexp), isLinear(regexp)]).toEqual([{ verdict: 'linear' }, true]);
});

test.each([/\w{1,1000}@/, /a.*b|a/, /^(['"]).*\1$/, /(a*){0}|()*/, /^(a|a){1,16}$/])(
  '%s is not called slow',
  (regexp) => {
    expect(diagnose(regexp).verdict).not.toBe('slow');
  },
);

longTest.each([/^(\w{1,10}){1,10}$/, /^(a|a){30}$/])('%s is slow by its counts alone', (regexp) => {
  expect(diagnose(regexp)).toMatchObject({ growth: 'exponential', span: [1, regexp.source.length - 1] });
});

test('bad input is refused', () => {
  expect(() => diagnose('a(')).toThrow(expect.objectContaining({ code: 'SYNTAX', index: 2 }));
  expect(() => diagnose('a', 'x')).toThrow('Bad regex flags');
  expect(() => diagnose(1)).toThrow(TypeError);
  expect(() => slowText({ verdict: 'linear' }.example, 2)).toThrow(TypeError);
});

/** By how much the steps of an independent backtracker grow when the repeats double. */
function factorOf(source, example, times) {
  const [short, long] = [times, 2 * times].map((own) => naiveSteps(source, slowText(example, own), 400_000));
  return long === Infinity ? Infinity : long / short;
}

test('an independent backtracker is slow on each example, and on no text of a linear pattern', () => {
  const pieces = textOf(['a', 'b', ' '], 3);
  fc.assert(
    fc.property(regexpOf(['a', 'b', ' ', '.', '\\w'], 2), pieces, pieces, pieces, (source, prefix, repeat, suffix) => {
      fc.pre(isValid(source, '') && !/\\[1-9k]/.test(source));
      const { verdict, example } = diagnose(source, 'g');
      if (verdict === 'slow') expect(factorOf(source, example, 64)).toBeGreaterThan(2.6);
      if (verdict === 'linear')
        expect(factorOf(source, { parts: [{ prefix, repeat }], suffix }, 100)).toBeLessThan(2.6);
    }),
    fuzzRuns(process.env.SUITE === 'long' ? 400 : 40),
  );
});

test('a sticky pattern that is called linear is so over all its matches', () => {
  fc.assert(
    fc.property(regexpOf(['a', 'b', '.'], 2), textOf(['a', 'b'], 3), (source, repeat) => {
      fc.pre(isValid(source, '') && isLinear(source, 'gy'));
      const [short, long] = [100, 200].map(
        (times) => countSteps(new RegExp(source, 'gy'), `${repeat.repeat(times)}\n`).backtracker,
      );
      expect(long / short).toBeLessThan(2.6);
    }),
  );
});

longTest('on real patterns, each example is slow in the independent backtracker', () => {
  const plain = realPatterns().filter(
    ([source, flags], i) => i % 3 === 0 && /^g?$/.test(flags) && !/\\[1-9k]/.test(source),
  );
  const slow = plain.map(([source]) => [source, diagnose(source, 'g').example]).filter(([, example]) => example);
  expect(slow.length).toBeGreaterThan(20);
  expect(slow.filter(([source, example]) => factorOf(source, example, 128) < 2.6)).toEqual([]);
});

test('countSteps shows a square against a line', () => {
  const [short, long] = [200, 400].map((length) => countSteps(/\s+$/, `${' '.repeat(length)}x `));
  expect(long.backtracker / short.backtracker).toBeCloseTo(4, 0);
  expect(long.heddle / short.heddle).toBeLessThan(2.2);
});
