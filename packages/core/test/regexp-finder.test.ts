import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { finder, keywords, LinearRegExp, literal, regex } from '@heddle/core';
import { chunked, errorOf, textOf } from '../../../test/arbitraries.js';
import { isTame, isValid, regexpOf } from './regexp-oracle.js';
import { REGEXP_SETTINGS, withSwitches } from './strategies.js';
import { longTest } from '../../../test/long.js';

const matchOf = (match, pattern) => {
  const { 0: text, index: start, groups } = match;
  return { start, end: start + text.length, text, pattern, captures: match.slice(1), groups };
};

/** By the definition: at each place, the first regexp whose match there is not empty. */
function naive(regexps, text, wholeWord) {
  const matches = [];
  const sticky = regexps.map(
    ({ source, flags }) => new RegExp(wholeWord ? `(?<!\\w)(?:${source})(?!\\w)` : source, `${flags}y`),
  );
  for (let at = 0; at < text.length; at = Math.max(matches.at(-1)?.end ?? 0, at + 1)) {
    const found = sticky.map((regexp) => Object.assign(regexp, { lastIndex: at }).exec(text));
    const pattern = found.findIndex((match) => match?.[0] && match.index === at);
    if (pattern >= 0) matches.push(matchOf(found[pattern], pattern));
  }
  return matches;
}

function expectMatches(search, text, expected, cuts) {
  expect([...search.findAll(text)]).toEqual(expected);
  expect([search.count(text), search.test(text)]).toEqual([expected.length, expected.length > 0]);
  const stream = search.stream();
  const streamed = [];
  for (const chunk of chunked(text, cuts)) {
    streamed.push(...stream.write(chunk));
    expect(stream.settled).toBeLessThanOrEqual(expected[streamed.length]?.start ?? text.length);
  }
  expect([...streamed, ...stream.end()]).toEqual(expected);
  const found = [];
  for (let match; (match = search.find(text, found.at(-1)?.end));) found.push(match);
  expect(found).toEqual(expected);
}

const sources = regexpOf(['a', 'b', '.', '[ab]', ' ', '😀', '\\1'], 2);
const texts = fc.string({ unit: fc.constantFrom(...'aabb 😀\n'), maxLength: 16, size: 'max' });
const cutLists = fc.array(fc.nat());
const settings = fc.constantFrom(...REGEXP_SETTINGS);

test('one regexp gives the native matches that are not empty, whole and in chunks', () => {
  const flagSets = fc.constantFrom('', 'g', 'u', 'm', 'y', 'uy', 'dis');
  fc.assert(
    fc.property(sources, flagSets, texts, cutLists, settings, (source, flags, text, cuts, forced) => {
      fc.pre(isValid(source, flags) && isTame(source, flags, text));
      const native = text.matchAll(new RegExp(source, `${flags.replace('g', '')}g`));
      const expected = [...native].filter((match) => match[0] !== '').map((match) => matchOf(match, 0));
      withSwitches(forced, () => expectMatches(finder(new RegExp(source, flags)), text, expected, cuts));
    }),
    { numRuns: 2000 },
  );
});

test('in a list the leftmost wins, and then the first listed', () => {
  fc.assert(
    fc.property(
      fc.array(sources, { maxLength: 3 }),
      texts,
      fc.boolean(),
      cutLists,
      settings,
      (list, text, wholeWord, cuts, forced) => {
        fc.pre(list.every((source) => isValid(source, 'u') && isTame(source, 'u', text)));
        const regexps = list.map((source) => new RegExp(source, 'u'));
        withSwitches(forced, () =>
          expectMatches(finder(regexps, { wholeWord }), text, naive(regexps, text, wholeWord), cuts),
        );
      },
    ),
    { numRuns: 1500 },
  );
});

test('a sticky regexp in a list matches where the last match ended', () => {
  expect(finder([/\d/y, /x/]).replace('12a3x45 6', '_')).toBe('__a3___ 6');
});

describe('stays linear', () => {
  const run = 'a'.repeat(200_000);

  test('where one regexp keeps cutting into the matches of another', () => {
    expect(finder([/a/, /a+/]).count(run)).toBe(run.length);
    expect(finder([/a/, /(?:(a)|b)+/, /a*c/]).count(run)).toBe(run.length);
  });

  longTest('in a stream of small chunks that never settles', () => {
    for (const [regexp, count] of [
      [/a+b/, 0],
      [/(?<=^a*)a/, run.length],
    ]) {
      const stream = finder(regexp).stream();
      let found = 0;
      for (let i = 0; i < run.length; i += 10) found += stream.write('aaaaaaaaaa').length;
      expect(found + stream.end().length).toBe(count);
    }
  });
});

test('a stream gives a match as soon as it is certain, and lets go of the text', () => {
  const stream = finder(/(?<=id=)\d+/).stream();
  expect([stream.write('x id'), stream.write('=12'), stream.settled]).toEqual([[], [], 5]);
  expect([stream.write('3 y')[0].text, stream.settled]).toEqual(['123', 10]);
});

test('keeps the maxSteps of a LinearRegExp', () => {
  expect(errorOf(() => finder(new LinearRegExp('a+b', '', { maxSteps: 50 })).count('a'.repeat(999))).code).toBe(
    'LIMIT',
  );
});

test('refuses a mixed list, a text, and a fold on regexps', () => {
  expect(() => finder([/a/, literal('a')])).toThrow('Expected item 1 of the list to be a RegExp like the first');
  expect(() => finder('a')).toThrow('a Rule or a RegExp');
  expect(errorOf(() => finder(/a/, { fold: (char) => char })).code).toBe('INVALID_OPTION');
});

test('replaceStream gives what replace does, on every kind of finder', async () => {
  const finders = [
    keywords(['ab', 'b😀', 'a'], { overlapping: true }),
    finder([regex('a+b'), regex('\\b😀')]),
    finder(/(?<=b)(a*)😀|a(?= )/u),
  ];
  const replacements = fc.constantFrom('', '$1', ({ text, start }) => `<${start}${text}>`);
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...finders),
      textOf([...'ab 😀'], 12),
      cutLists,
      replacements,
      async (search, text, cuts, replacement) => {
        const pieces = [];
        for await (const piece of ReadableStream.from(chunked(text, cuts)).pipeThrough(
          search.replaceStream(replacement),
        ))
          pieces.push(piece);
        expect(pieces.join('')).toBe(search.replace(text, replacement));
        expect(pieces.filter((piece) => !piece.isWellFormed())).toEqual([]);
      },
    ),
  );
});
