import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { WatchedSearch } from '@heddle/core';

/** Searches as `match` does, and tells whether that was slow. */
function isSlow({ source, flags, global }, text) {
  const search = new WatchedSearch(source, flags, text);
  for (let match = search.exec(0); match && global;) match = search.exec(match.index + (match[0].length || 1));
  return search.isSlow;
}

const PROSE = readFileSync('docs/core.md', 'utf8').repeat(8);

const ATTACKS = [
  [/^(a+)+$/, `${'a'.repeat(40)}!`],
  // The text lacks the needle, so LinearRegExp would not read it.
  [/(a+)+bcd/, 'a'.repeat(40)],
  [/(a+)+bcd/, 'a'.repeat(5000)],
  [/id=(\w+\s?)*;/, `${PROSE}; id=${'a'.repeat(40)}`],
  [/\s+$/, `${' '.repeat(50_000)}!`],
  [/\s+$/, `${PROSE}${' '.repeat(50_000)}!`],
  [/<!--[^]*?-->/g, '<!--'.repeat(12_000)],
  [/^\s*\s*x/, ' '.repeat(50_000)],
  [/\s*\s*x/y, ' '.repeat(50_000)],
  // Each search is linear, and the loop is not.
  [/a.*b|a/g, 'a'.repeat(50_000)],
  [/^(["']?)(?:\w+\s?)*\1$/, `${'a'.repeat(40)}!`],
];

test.each(ATTACKS.map(([regexp, text]) => [regexp, text.length, text]))(
  '%s is slow on its attack of %i characters and not on prose, cold and warm',
  (regexp, _, text) => {
    for (let round = 0; round < 4; round++)
      expect([isSlow(regexp, text), isSlow(regexp, PROSE)]).toEqual([true, false]);
  },
);

test('a little backtracking is not slow, nor is going over one text again and again', () => {
  expect([isSlow(/^(a+)+$/, `${'a'.repeat(10)}!`), isSlow(/\s+$/, `${' '.repeat(1100)}!`)]).toEqual([false, false]);
  const search = new WatchedSearch('.*@@@', 'g', PROSE);
  for (let i = 0; i < 200; i++) search.exec(1);
  expect(search.isSlow).toBe(false);
});

test('at its budget, a pattern with a backreference yields to the runtime, unless it is to throw', () => {
  const given = ['(a*)(a*)(a*)(a*)\\1\\2\\3\\4b', '', `${'a'.repeat(301)}!b`];
  const search = new WatchedSearch(...given);
  expect([search.exec(0), search.isSlow, search.exec(1)]).toEqual([undefined, true, undefined]);
  expect(() => new WatchedSearch(...given, true).exec(0)).toThrow(expect.objectContaining({ code: 'LIMIT' }));
});

test('the runtime may have no long text of a pattern that it runs wrongly', () => {
  const safeLength = (flags) => new WatchedSearch('^(?:[^,]*,)+$', flags, 'a'.repeat(4e6)).safeLength;
  expect([safeLength('u') > 4e6, safeLength('v') < 30]).toEqual([true, true]);
});
