// The oracle is the runtime: a fix must do what its original does on every short text.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diagnose, isLinear, slowText } from '@heddle/core';
import { fuzzRuns } from '../../../test/arbitraries.js';
import { leadingRunEdits } from '../src/diagnosis/fixes/leading-runs.js';
import { overlapEdits } from '../src/diagnosis/fixes/overlaps.js';
import { parseFlags } from '../src/syntax/flags.js';
import { parseExactly } from '../src/syntax/parse.js';
import { countSteps } from './plain-backtracker.js';
import { isValid, regexpOf } from './regexp-oracle.js';

/** Every text of these characters, up to a length. */
const textsOf = (chars, length) =>
  length === 0 ? [''] : ['', ...textsOf(chars, length - 1).flatMap((text) => [...chars].map((char) => char + text))];

/** The first text on which two sources differ in their matches, captures or pieces. */
function difference(source, other, flags, texts) {
  const [one, two] = [source, other].map((own) => {
    const regexp = new RegExp(own, `${flags.replace('g', '')}dg`);
    return (text) => JSON.stringify([Array.from(text.matchAll(regexp), ({ indices }) => indices), text.split(regexp)]);
  });
  return texts.find((text) => one(text) !== two(text));
}

test.each([
  [/\s+$/, '(?<!\\s)\\s+$', ' a\n'],
  [/[ \t]*$/g, '(?:(?<![ \\t])[ \\t]+)?$', ' a\t'],
  [/\s*,\s*/, '(?:(?<!\\s)\\s+)?,\\s*', ' ,a'],
  [/^\s+|\s+$/gm, '^\\s+|(?<!\\s)\\s+$', ' a\n', ''],
  [/ {1,}?x|aa+b/, '(?<! ) {1,}?x|(?<!a)aa+b', ' xab'],
  [/\w+|(=+)$/i, '\\w+|((?<!=)=+)$', '=a '],
  [/^\d*\.?\d+$/, '^(?:\\d*\\.)?\\d+$', '1.a'],
  [/^(-?(?:\d+)?\.?\d+)s/, '^(-?(?:\\d*\\.)?\\d+)s', '1.s'],
  [/^a\s*,?\s*b/, '^a\\s*(?:,\\s*)?b', 'a ,b'],
  [/^(a+)+$/, '^(a+)$', 'ab'],
  [/(?<all>a*)*b/, undefined, ''],
  [/^(\w+\s?)*$/, '^((?<!\\w)\\w+\\s?)*$', 'a !'],
  // A match may end inside a run.
  [/\s+,\s/, undefined, ''],
  [/a+b|a/g, undefined, ''],
  [/^a*a*b/y, undefined, ''],
  [/(a+)b\1/, undefined, ''],
])('the fix of %s is %s', ({ source, flags }, fix, chars, own = flags) => {
  const found = diagnose(source, own);
  expect([found.verdict, found.fix]).toEqual(['slow', fix]);
  if (fix === undefined) return;
  expect([isLinear(fix, own), difference(source, fix, own, textsOf(chars, 6))]).toEqual([true, undefined]);
  const [short, long] = [500, 2000].map((times) => countSteps(fix, slowText(found.example, times), 1e6, own));
  expect(long / short).toBeLessThan(4.5);
});

const atom = fc.constantFrom('a', 'a', 'a', 'b', '[ab]', '[^b]', '\\s', '.');
const run = fc
  .tuple(atom, fc.constantFrom('*', '+', '*', '+', '?', '', '{2,}', '*?', '+?'))
  .map((parts) => parts.join(''));
const runs = fc.array(run, { minLength: 1, maxLength: 3 }).map((parts) => parts.join(''));
const group = fc
  .tuple(fc.constantFrom('(', '(?:'), runs, fc.constantFrom(')', ')*', ')+', ')?'))
  .map((parts) => parts.join(''));
const part = fc.oneof(
  runs,
  runs,
  group,
  fc.constantFrom('^', '$', 'b', '\\b', '(?!a)', '|'),
  regexpOf(['a', 'b', '\\s'], 1),
);
const sources = fc.array(part, { minLength: 1, maxLength: 4 }).map((parts) => parts.join(''));

test('each edit, and each whole fix, gives what its original gives on all short texts', () => {
  const texts = textsOf('ab\n', 5);
  let compared = 0;
  fc.assert(
    fc.property(sources, fc.constantFrom('', 'm', 'su'), (source, flags) => {
      fc.pre(isValid(source, flags));
      const { root } = parseExactly(source, parseFlags(flags));
      const edited = [...overlapEdits(root), ...leadingRunEdits(root, source)].map(
        ({ start, end, text }) => source.slice(0, start) + text + source.slice(end),
      );
      fc.pre(edited.length > 0);
      for (const other of new Set([...edited, diagnose(source, flags).fix ?? edited[0]])) {
        expect([other, difference(source, other, flags, texts)]).toEqual([other, undefined]);
        compared++;
      }
    }),
    fuzzRuns(1000),
  );
  expect(compared).toBeGreaterThanOrEqual(30);
});
