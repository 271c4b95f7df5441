import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { finder, HeddleError, LinearRegExp, linearRegExp, regex } from '@heddle/core';
import { errorOf, textOf } from '../../../test/arbitraries.js';
import { observe } from './observe.js';
import { isTame, isValid, regexpOf } from './regexp-oracle.js';
import { REGEXP_SETTINGS, withSwitches } from './strategies.js';
import { ifLong, longTest } from '../../../test/long.js';

const RUNS = Number(process.env.RUNS ?? 700);

function expectNative(source, flags, texts, from = 0) {
  for (const text of texts) {
    const expected = observe(RegExp, source, flags, text, from);
    for (const settings of REGEXP_SETTINGS) {
      const actual = withSwitches(settings, () => observe(LinearRegExp, source, flags, text, from));
      if (actual !== expected)
        expect(JSON.parse(actual), JSON.stringify([text, settings])).toEqual(JSON.parse(expected));
    }
  }
}

describe('agrees with native RegExp under every strategy', () => {
  const agree = (patterns, flagSets, texts) =>
    fc.assert(
      fc.property(patterns, fc.constantFrom(...flagSets), texts, texts, fc.nat(3), (source, flags, a, b, from) => {
        fc.pre(isValid(source, flags) && isTame(source, flags, a) && isTame(source, flags, b));
        expectNative(source, flags, [a, b], from);
      }),
      { numRuns: ifLong(RUNS) },
    );

  longTest('on deep patterns over two letters', () => {
    agree(regexpOf(['a', 'b', '.', '[ab]']), ['', 'g', 'y', 'dgy'], textOf('aab', 7));
  });

  test('with flags, cases and astral characters', () => {
    const atoms = String.raw`a K ſ é 😀 . [^a] \w \W \s \n \p{Lu} \P{Ll} [^\P{L}] [^\W] \ud83d \ude00 [é-ü😀]`.split(
      ' ',
    );
    const units = [...'aAksSÉé \n😀😀\u212aſ', '\ud83d', '\ude00'];
    agree(regexpOf(atoms, 2), ['', 'i', 'u', 'iu', 'gmu', 'su', 'uy', 'v', 'ims'], textOf(units, 6));
  });

  test('with backreferences', () => {
    const patterns = regexpOf(['a', 'B', '.', '\\1', '\\2', '\\k<x>'], 3);
    agree(patterns, ['', 'i', 'iu'], textOf('aAbéÉ', 7));
  });

  test('on long texts, where it skips', () => {
    const texts = fc.string({ unit: fc.constantFrom(...'aaab  1é😀\n', 'ab1', 'xyz'), minLength: 30, maxLength: 70 });
    agree(regexpOf(['a', 'b', '(?:ab1)', '(?:xy)', 'z', '\\d', '\\w', '[^b]', '😀'], 1), ['', 'u', 'im'], texts);
  });

  test.each([
    ['(a?b??)*', '', 'ab'],
    ['((a)|(b))*', '', 'ab'],
    ['(a*)*', '', 'b'],
    ['(?<=(\\d+)(\\d+))$', '', '1053'],
    ['a{1001}', '', 'a'.repeat(1002)],
    ['(?:(a)|b?){40}c', '', 'abac'],
    ['(?=(a))??ab|(?!b)*a{,2}\\8\\07\\c[\\c_]]', '', 'ab a{,2}8\x07\\c\x1f]'],
    ['[\\w-.-_]+\\p{L}\\k', '', '<_-p{L}k'],
    ['(?<__proto__>a)(?<y>b)?', '', 'a'],
    ['[\\q{ab|abc|}a]|[\\p{L}--[a-z]]', 'v', 'abcabaÉ'],
    ['(?<=[\\q{ab|b}])(.)', 'v', 'abc'],
    ['\\p{RGI_Emoji}+?(\\u200d|$)', 'v', 'a👩🏽‍❤️‍💋‍👨🏿🇩🇪'],
    ['(?<=([\\p{RGI_Emoji}--\\q{🇩🇪}]))', 'v', '🇩🇪👍🏽a'],
    ['(.)\\1', 'u', '\ud83d😀😀'],
    ['(?<=\\1(.))x', 'iu', 'ſSx😀😀x'],
    ['[ǅßẞσµ]', 'i', 'ǄǆßẞςΜμ'],
    ['/[/]\n\\\u2028', '', '//\n\u2028'],
    ['', '', 'a😀'],
  ])('for /%s/%s', (source, flags, text) => expectNative(source, flags, [text, '']));

  longTest('on every case pair of the basic plane, in both modes', () => {
    const all = String.fromCharCode(...Array(0xd800).keys(), ...Array.from({ length: 0x2000 }, (_, i) => 0xe000 + i));
    const cased = all.replace(/\P{Changes_When_Casemapped}/gu, '');
    withSwitches({ shortcut: 'off' }, () => {
      for (const flags of ['gi', 'giu'])
        for (const char of cased)
          expect(cased.match(new LinearRegExp(char, flags))).toEqual(cased.match(new RegExp(char, flags)));
    });
  });
});

test('has modifiers and duplicate names, whatever the runtime has', () => {
  const regexp = new LinearRegExp('(?i:a)b/(?-m:$)|(?<n>x)|(?<n>y)\\k<n>', 'dgm');
  expect('AB/ yy Ab/'.match(regexp)).toEqual(['yy', 'Ab/']);
  const { groups, indices } = regexp.exec('yy');
  expect([{ ...groups }, indices.groups.n, regexp.lastIndex]).toEqual([{ n: 'y' }, [0, 1], 2]);
  expect([String(regexp), regexp.global, regexp.sticky]).toEqual([`/${regexp.source}/dgm`, true, false]);
  expect(regexp.source).toBe('(?i:a)b\\/(?-m:$)|(?<n>x)|(?<n>y)\\k<n>');
  expect([regexp instanceof RegExp, new LinearRegExp(regexp, '').test('x')]).toEqual([true, true]);
  if (!isValid('(?i:a)')) expect(() => new RegExp(regexp)).toThrow(SyntaxError);
});

test('gets past a pair after an empty match under the v flag', () => {
  const regexp = new LinearRegExp('()', 'gv');
  expect(['k😀'.replace(regexp, '$1-'), 'k😀'.replace(regexp, () => '-'), 'k😀'.match(regexp).length]).toEqual([
    '-k-😀-',
    '-k-😀-',
    3,
  ]);
});

test('converts its arguments as RegExp does', () => {
  for (const Kind of [RegExp, LinearRegExp]) {
    const regexp = Object.assign(new Kind(1, 'g'), { lastIndex: '1' });
    expect([regexp.exec(121).index, new Kind().source, new Kind('null').test(null)]).toEqual([2, '(?:)', true]);
    expect(() => regexp.test(Symbol())).toThrow(TypeError);
  }
  expect(String(new LinearRegExp(runInNewContext('/a/gi')))).toBe('/a/gi');
  expect(() => linearRegExp('a').compile('b')).toThrow(TypeError);
});

test('matchAll goes on after a pattern or a loop has stopped early', () => {
  for (const Kind of [RegExp, LinearRegExp]) {
    const matches = 'abcd'.matchAll(new Kind('.', 'g'));
    const [first] = matches;
    for (const match of matches) if (match) break;
    expect([first[0], [...matches].join(''), String(matches)]).toEqual(['a', 'cd', '[object RegExp String Iterator]']);
  }
});

test("the string methods use a subclass's exec and its species", () => {
  const subclasses = (Base) => {
    class Loud extends Base {
      exec(text) {
        const match = super.exec(text);
        return match && match[0] !== 'b' ? Object.assign(match, { 0: match[0].toUpperCase() }) : null;
      }
    }
    class Other extends Base {
      static [Symbol.species] = Loud;
    }
    return [Loud, Other];
  };
  const [natives, owns] = [subclasses(RegExp), subclasses(LinearRegExp)];
  for (const [source, flags] of [
    ['(\\w)', 'g'],
    ['\\w', ''],
    ['a?', 'gu'],
    ['\\w', 'y'],
  ])
    for (const text of ['a c😀b d', 'b'])
      expect(owns.map((Kind) => observe(Kind, source, flags, text))).toEqual(
        natives.map((Kind) => observe(Kind, source, flags, text)),
      );
  expect('k😀'.replace(new owns[0]('', 'gv'), '-')).toBe('-k-😀-');
});

test('a negated class under the v flag keeps its answers once it is warm', () => {
  const [plus, star] = ['+', '*'].map((times) => new LinearRegExp(`^(?:[^,]${times},)+$`, 'v'));
  for (let i = 0; i < 5000; i++)
    if (!plus.test('alpha,beta,gamma,delta,') || !star.test('a,b,')) expect.fail(`call ${i}`);
  expect([star.test(`${','.repeat(40)}!`), finder(/<!--[^]*?-->/v).count('<!--xx-->')]).toEqual([false, 1]);
});

test('calls a replacing function once for each match, even one that throws or searches', () => {
  for (const settings of REGEXP_SETTINGS) {
    withSwitches(settings, () => {
      const regexp = new LinearRegExp('(a)(b)?', 'g');
      expect('ab a'.replace(regexp, (all) => `<${all.replace(regexp, '$2')}>`)).toBe('<b> <>');
      let calls = 0;
      expect(() => 'aa'.replace(regexp, () => calls++ + 1n)).toThrow(TypeError);
      expect(calls).toBe(1);
    });
  }
});

test.each([
  ['ab(', '', 3],
  ['[b-a]', '', 4],
  ['\\-', 'u', 1],
  ['a', 'gg', undefined],
])('/%s/%s is a SyntaxError with a place', (source, flags, index) => {
  const error = errorOf(() => new LinearRegExp(source, flags));
  expect([error instanceof SyntaxError, error.name, error.code, error.index]).toEqual([
    true,
    'SyntaxError',
    'SYNTAX',
    index,
  ]);
  expect(new SyntaxError('other') instanceof HeddleError).toBe(false);
});

test('takes an object that says it is a regexp for one, as the runtime does', () => {
  const like = { source: 'a+', flags: 'g', [Symbol.match]: true };
  expect(String(new LinearRegExp(like))).toBe(String(new RegExp(like)));
});

describe('budgets', () => {
  test("a subclass's own exec does not get a new budget for each match of one call", () => {
    class Own extends LinearRegExp {
      exec(text) {
        return super.exec(text);
      }
    }
    const regexp = new Own('a|b', 'g', { maxSteps: 1000 });
    expect(errorOf(() => 'ab'.repeat(5000).replace(regexp, '')).code).toBe('LIMIT');
    expect('abc'.replace(regexp, '')).toBe('c');
  });

  test('a rule made from a regexp keeps its maxSteps', () => {
    const rule = regex(new LinearRegExp('(?:a|aa){1,500}b', '', { maxSteps: 100 }));
    expect(errorOf(() => rule.test(`${'a'.repeat(999)}b`)).code).toBe('LIMIT');
  });

  longTest('a backreference gives an answer on real text, and LIMIT on an explosion', () => {
    expect(`${'one two three '.repeat(50_000)}so so`.search(new LinearRegExp('\\b(\\w+) \\1\\b'))).toBe(700_000);
    expect(errorOf(() => new LinearRegExp('^(a+)+\\1$').test(`${'a'.repeat(40_000)}!`)).code).toBe('LIMIT');
    expect(new LinearRegExp('^(a+)+\\1$').test(`${'a'.repeat(40)}!`)).toBe(false);
  });

  test('maxSteps bounds each call, a whole replace included', () => {
    const regexp = new LinearRegExp('\\w+', 'g', { maxSteps: 200 });
    const text = 'word '.repeat(1000);
    let count = 0;
    while (regexp.test(text)) count++;
    expect(count).toBe(1000);
    const uses = [() => text.replace(regexp, ''), () => text.split(regexp), () => [...text.matchAll(regexp)]];
    uses.push(() => new LinearRegExp(regexp, '').test('a'.repeat(999)));
    uses.push(() => regexp.test(' '.repeat(9999)));
    for (const use of uses) expect(errorOf(use).message).toContain('more than 200 steps');
    expect(regexp.test('a')).toBe(true);
  });

  test('refuses a bad option', () => {
    expect(errorOf(() => linearRegExp('a', '', { maxSteps: 0 })).code).toBe('INVALID_OPTION');
    expect(errorOf(() => linearRegExp('a', '', { timeout: 5 })).code).toBe('INVALID_OPTION');
  });
});

test('a pair after a reference to a later group is read whole, in a text of any length', () => {
  for (const text of ['😀', `${' '.repeat(5000)}😀`])
    expect(new LinearRegExp('\\1😀|(a)', 'u').exec(text)?.[0]).toBe('😀');
});
