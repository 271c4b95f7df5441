// Generated code on long texts, which the tests of all engines together do not have.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LinearRegExp } from '@heddle/core';
import { fuzzRuns, textOf } from '../../../test/arbitraries.js';
import { longTest } from '../../../test/long.js';
import { compile } from '../src/engines/wasm/generated/compile.js';
import { newPlan } from '../src/planner/plan-cache.js';
import { realPatterns } from './real-patterns.js';
import { isTame, isValid, regexpOf } from './regexp-oracle.js';
import { withSwitches } from './strategies.js';

/** A regexp that has its code at once. With `isTiny` false, it has the usual windows. */
function generated(source, flags, isTiny) {
  return withSwitches({ shortcut: 'off', generated: isTiny ? 'on' : 'auto' }, () => {
    const regexp = new LinearRegExp(source, flags);
    // Counts inside counts may reach the limit on so long a text.
    fc.pre(isTiny || !source.includes('}'));
    if (!isTiny) regexp.test('\0'.repeat(600_000));
    return Object.assign(regexp, { lastIndex: 0 });
  });
}

const all = (regexp, text) => Array.from(text.matchAll(regexp), (match) => [...match.indices]);

test('agrees with RegExp on long runs, in tiny windows and in the usual ones', () => {
  const sources = regexpOf(
    ['a', 'b', 'c', 'd', '.', '\\w', '\\s', '\\S', '[^a]', '[a-zж]', '😀', '\\p{L}', '(?:a|b|c|d1)'],
    3,
  );
  const texts = textOf(
    ['a', 'b', 'c', 'd1', ' ', '\n', 'ж', '😀', '\u2003', 'a'.repeat(9), 'x'.repeat(17), ' '.repeat(8)],
    14,
  );
  fc.assert(
    fc.property(sources, fc.constantFrom('', 'u', 'im', 'su', 'y'), texts, fc.nat(7), (source, more, text, luck) => {
      const flags = `dg${more}`;
      fc.pre(isValid(source, flags) && isTame(source, flags, text));
      expect(all(generated(source, flags, luck > 0), text)).toEqual(all(new RegExp(source, flags), text));
    }),
    fuzzRuns(1500),
  );
});

test.each(['(?:(?=(a+)|(b))\\w)+', '(?=(a(?=(b))?)(?!(c)))a|(?=(\\w+))\\w!', '(?:(?=(a))a|b)*'])(
  'keeps the captures in the lookaheads of %s',
  (source) => {
    for (const text of ['aab', 'abab ac', 'b! ba'])
      expect(all(generated(source, 'dg', true), text)).toEqual(all(new RegExp(source, 'dg'), text));
  },
);

test('leaves to the interpreter what is too deep, too long or too slow for it', () => {
  const run = (source, text) => generated(source, '', true).exec(text)?.[0].length;
  expect(run('^(?:a|ab)*$', 'ab'.repeat(100_000))).toBe(200_000);
  expect(run('a.*b', `a${'x'.repeat(400_000)}b`)).toBe(400_002);
  expect(run('^(?!(?:a+)+$)a', `${'a'.repeat(50)}!`)).toBe(1);
  expect(run('^(?!(?:a+)+b|a+!)a', `${'a'.repeat(50)}!`)).toBe(undefined);
});

longTest('is a valid module for real patterns', () => {
  const plans = realPatterns().map(([source, flags]) => newPlan(source, flags));
  const plain = plans.filter(({ program }) =>
    program.ops.every(({ kind, step }) => kind !== 'backreference' && step > 0),
  );
  const isValidModule = ({ program, syntax }) => {
    for (const pieces = compile(program, syntax); ;) {
      const { done, value } = pieces.next();
      if (done) return WebAssembly.validate(value.bytes);
    }
  };
  expect(plain.filter((plan) => !isValidModule(plan))).toEqual([]);
  expect(plain.length).toBeGreaterThan(1000);
});
