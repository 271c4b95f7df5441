import fc from 'fast-check';
import { check } from 'recheck';
import { analyse } from 'scslre';
import { describe, expect, test } from 'vitest';
import { textOf } from '../../../test/arbitraries.js';
import { planRegExp } from '../src/search/patterns.js';
import { countSteps } from './plain-backtracker.js';
import { realPatterns } from './real-patterns.js';
import { isValid, regexpOf } from './regexp-oracle.js';
import { withSwitches } from './strategies.js';

const budget = process.env.FUZZ_SECONDS
  ? { numRuns: Infinity, interruptAfterTimeLimit: 1000 * Number(process.env.FUZZ_SECONDS) }
  : { numRuns: 400 };
const LONG = 2000;

const isHandedOver = (source, flags, length) =>
  withSwitches(
    { shortcut: 'on' },
    () => planRegExp(new RegExp(source, flags), {}).runtimeFor(length, true) !== undefined,
  );

test.each(
  String.raw`\w+ ^\s*$ "[^"]*" ".*?" \b(\w+)\s+(\w+) (?<!\d)\d+x ^(?:ab|cb)*$ \p{Lu}\p{Ll}+ a.{20}c`.split(' '),
)('%s is proved linear', (source) => expect(isHandedOver(source, 'u', 100_000)).toBe(true));

test.each(
  String.raw`\s+$ (a+)+b .*[^A-Z]|[A-Z] (?:a?){30}a{30} (?=.*x) (?<=a+)b <.+?> ^\d+\d+$ (a+)\1b a{1,500}b (?:a*?)?b`.split(
    ' ',
  ),
)('%s is not', (source) => expect(isHandedOver(source, '', LONG)).toBe(false));

test('a backreference inside a lookbehind is never handed over, however short the text', () => {
  expect(isHandedOver('(a)(?=\\1)', 'i', 2)).toBe(true);
  expect(isHandedOver('(a)(?<=\\1)', 'i', 2)).toBe(false);
});

test('the counting backtracker tells linear from quadratic and exponential', () => {
  const stepsOn = (source, length) => countSteps(source, 'a'.repeat(length), 1e6);
  expect(stepsOn('a+', 500)).toBeLessThan(5000);
  expect(stepsOn('a+b', 500)).toBeGreaterThan(100_000);
  expect(stepsOn('(a|a)+b', 30)).toBe(Infinity);
});

describe('what is handed over stays linear in a plain backtracker', { timeout: 0 }, () => {
  const piece = textOf('ab c', 3);
  const pumped = fc.tuple(piece, piece, piece, piece).map(([start, one, other, end]) => (length) => {
    const run = (unit) => (unit || 'a').repeat(length).slice(0, length >> 1);
    return (start + run(one) + run(other)).slice(0, Math.max(length - end.length, 0)) + end.slice(0, length);
  });
  const random = fc.string({ unit: fc.constantFrom(...'aaab c'), minLength: 50, maxLength: 50 });
  const texts = fc.oneof(
    { weight: 4, arbitrary: pumped },
    random.map((unit) => (length) => unit.repeat(length).slice(0, length)),
  );

  const ATOMS = ['a', 'b', '.', '[ab]', '\\w', '(?:a{0,40})', '(?:b{35,})'];
  const MAY_BE_EMPTY = ['(?:a*)', '(?:b?)', '(?:c|$)', '(?: |)', '(?:\\b)', 'a', 'c'];
  const plain = regexpOf(['a', 'b', 'c', ' ', '[ab]', '[^a]'], 2);

  test.each([
    ['2 deep', regexpOf(ATOMS, 2), ''],
    ['3 deep', regexpOf(ATOMS, 3), ''],
    ['with rounds that may be empty', regexpOf(MAY_BE_EMPTY, 2).map((source) => `^(?:${source})*$`), ''],
    ['anchored', plain.map((source) => `^(?:${source})$`), ''],
    ['with anchors in alternatives', fc.tuple(plain, plain).map(([a, b]) => `(^${a})|^(?:${b})c`), ''],
    ['sticky, with each search beginning where the last ended', regexpOf(ATOMS, 2), 'y'],
  ])('for random patterns %s', (_, patterns, flags) => {
    let handedOver = 0;
    fc.assert(
      fc.property(patterns, fc.array(texts, { minLength: 8, maxLength: 8 }), (source, makers) => {
        fc.pre(isValid(source, ''));
        const length = [600, 60, 12].find((size) => isHandedOver(source, flags, size));
        if (length === undefined) return;
        if (length === 600) handedOver++;
        // A quadratic pattern takes 45,000 steps or more on the longest texts, for each step of its loop.
        const allowed =
          (length === 600 ? 0 : 200_000) + (40 + 3 * source.length) * length * (/\{(0,40|35,)/.test(source) ? 8 : 1);
        for (const make of makers)
          expect(countSteps(source, make(length), allowed, flags)).toBeLessThanOrEqual(allowed);
      }),
      budget,
    );
    expect(handedOver).toBeGreaterThan(50);
  });
});

describe('nothing that a checker flags is handed over with a long text', () => {
  const random = fc.sample(regexpOf(['a', 'b', '.', '[ab]', '\\w'], 2), 300).map((source) => [source, '']);
  const patterns = [...realPatterns().filter((_, i) => i % 4 === 0), ...random].filter((pair) => isValid(...pair));
  const handedOver = patterns.filter(([source, flags]) => isHandedOver(source, flags, LONG));

  test('scslre', () => {
    const isFlagged = ([source, flags]) => analyse({ source, flags }).reports.length > 0;
    expect(patterns.filter(isFlagged).length).toBeGreaterThan(20);
    expect(handedOver.filter(isFlagged)).toEqual([]);
  });

  test('recheck', async () => {
    const options = { checker: 'automaton', maxRepeatCount: 40, timeout: 500 };
    const flagged = [];
    const withLoops = handedOver.filter(([source]) => source.length < 60 && /[*+]/.test(source));
    for (const [source, flags] of [['\\s+$', ''], ...withLoops.slice(-80)])
      if ((await check(source, flags, options)).status === 'vulnerable') flagged.push(source);
    expect(flagged).toEqual(['\\s+$']);
  });
});
