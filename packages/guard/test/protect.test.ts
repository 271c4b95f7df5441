import { deepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { protect } from '@heddle/guard';
import { textOf } from '../../../test/arbitraries.js';
import { isTame, isValid, regexpOf } from '../../core/test/regexp-oracle.js';

const HANGS = `${'a'.repeat(99)}!`;
const USES = [
  (regexp, text) => regexp.exec(text),
  (regexp, text) => regexp.test(text),
  (regexp, text) => text.match(regexp),
  (regexp, text) => text.search(regexp),
  (regexp, text) => text.split(regexp, 5),
  (regexp, text) => text.replace(regexp, '<$1$&>'),
  (regexp, text) => text.replace(regexp, (...given) => `${given.length}${regexp.lastIndex}`),
  (regexp, text) => [...regexp[Symbol.matchAll](text)],
  (regexp) => (regexp.lastIndex = 2),
];

test('any series of uses gives what a plain regexp gives, and leaves the same lastIndex', () => {
  const uses = fc.array(fc.tuple(fc.constantFrom(...USES), fc.nat(1)), { maxLength: 8 });
  fc.assert(
    fc.property(
      regexpOf(['a', 'b', '.'], 2),
      fc.constantFrom('', 'g', 'y', 'gy', 'dgi'),
      textOf(['a', 'b', ' '], 8),
      uses,
      (source, flags, text, steps) => {
        fc.pre(isValid(source, flags) && isTame(source, flags, text));
        // The two of each kind share one plan, and must not share their state.
        const run = (make) => {
          const pair = [make(), make()];
          return steps.map(([use, which]) => [use(pair[which], text), pair[0].lastIndex, pair[1].lastIndex]);
        };
        expect(run(() => protect(new RegExp(source, flags)))).toEqual(run(() => new RegExp(source, flags)));
      },
    ),
  );
});

test.each(USES.slice(0, -1))('%s does not hang', (use) => {
  for (const flags of ['', 'g', 'y'])
    expect(use(protect(new RegExp('^(a+)+$', flags)), HANGS)).toEqual(use(new RegExp('^(a+)$', flags), HANGS));
});

test('it looks like the literal', () => {
  const regexp = protect(/(a+)+$/g);
  deepStrictEqual(regexp, /(a+)+$/g);
  expect([regexp.constructor, inspect(regexp), Object.keys(regexp)]).toEqual([RegExp, '/(a+)+$/g', []]);
});

test('compile gives it another pattern, which is guarded too', () => {
  const regexp = protect(/x+$/);
  expect(regexp.compile('^(a+)+$', 'i')).toBe(regexp);
  expect([regexp.test('AA'), regexp.test(HANGS), regexp.compile('b').test('b')]).toEqual([true, false, true]);
});

test('an exec that the program puts on it is used, and it may be frozen', () => {
  expect('a'.replace(Object.assign(protect(/a+$/), { exec: () => null }), 'b')).toBe('a');
  expect(Object.freeze(protect(/^(a+)+$/)).test(HANGS)).toBe(false);
});

test('it keeps the statics, and guards a pattern with a backreference', () => {
  expect([protect(/^(a+)+!/).test(HANGS), RegExp.$1.length, protect(/^(a+)+\1$/).test(HANGS)]).toEqual([
    true,
    99,
    false,
  ]);
});

test('it warns of a regexp that it cannot guard, and leaves other values alone', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  for (const value of [Object.freeze(/a/), new (class extends RegExp {})('a'), {}])
    expect(Object.hasOwn(protect(value), 'exec')).toBe(false);
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('cannot guard'));
  warn.mockRestore();
});

test('five regexps of one source loop side by side, each over its own text', () => {
  const loops = Array.from({ length: 5 }, (_, i) => [protect(/a.*b|a/g), `${'a'.repeat(100_000)}${i}`]);
  let count = 0;
  while (loops.every(([regexp, text]) => regexp.test(text))) count++;
  expect(count).toBe(100_000);
});
