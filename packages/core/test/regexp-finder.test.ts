import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { finder, keywords, LinearRegExp, literal, not, oneOf, regex } from '@heddle/core';
import { chunked, errorOf, patternOf, textOf } from '../../../test/arbitraries.js';
import { isTame, isValid, regexpOf } from './regexp-oracle.js';
import { REGEXP_SETTINGS, RULE_SETTINGS, withSwitches } from './strategies.js';
import { ifLong, longTest } from '../../../test/long.js';

const isRegExp = (value) => value instanceof RegExp;
const matchOf = (match, pattern) => {
  const { 0: text, index: start, groups } = match;
  return { start, end: start + text.length, text, pattern, captures: match.slice(1), groups };
};

/** By the definition: at each place, the first regexp whose match there is not empty. */
function naive(regexps, text, wholeWord) {
  const matches = [];
  const sticky = regexps.map(
    ({ source, flags }) =>
      new RegExp(wholeWord ? `(?:(?<!\\w)|(?=😀))(?:${source})(?:(?!\\w)|(?<=😀))` : source, `${flags}y`),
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
    { numRuns: ifLong(2000) },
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
    { numRuns: ifLong(1500) },
  );
});

const ruleSources = patternOf(['a', 'b', '.', '[^a]', ' ', '😀'], ['^', '$', '\\b', '(?<![^b])', '(?!\\s)'], {
  lookahead: false,
  depth: 2,
});
const anySettings = fc.constantFrom(...REGEXP_SETTINGS, ...RULE_SETTINGS);

test('a list may mix rules, whose matches are the longest, with regexps', () => {
  const item = fc.oneof(
    sources.filter((source) => isValid(source, 'u')).map((source) => ({ source, isRule: false })),
    ruleSources.map((source) => ({ source, isRule: true })),
  );
  fc.assert(
    fc.property(fc.array(item, { maxLength: 3 }), texts, cutLists, anySettings, (items, text, cuts, forced) => {
      fc.pre(items.every(({ source }) => isTame(source, 'u', text)));
      const list = [...items.map(({ source, isRule }) => (isRule ? regex(source) : new RegExp(source, 'u'))), /\n/u];
      const at = (pattern, start) => {
        const match = isRegExp(pattern)
          ? Object.assign(new RegExp(pattern, 'uy'), { lastIndex: start }).exec(text)
          : finder(pattern).find(text, start);
        if (isRegExp(pattern)) return match?.[0] && match.index === start && matchOf(match, list.indexOf(pattern));
        return match?.start === start && { ...match, pattern: list.indexOf(pattern), captures: [] };
      };
      const expected = [];
      for (let start = 0; start < text.length; start = Math.max(expected.at(-1)?.end ?? 0, start + 1)) {
        const match = list.map((pattern) => at(pattern, start)).find(Boolean);
        if (match) expected.push(match);
      }
      withSwitches(forced, () => expectMatches(finder(list), text, expected, cuts));
    }),
    { numRuns: ifLong(1500) },
  );
});

test('withinLines finds what a search of each line does', () => {
  const patterns = fc.oneof(
    fc
      .tuple(
        regexpOf(['a', '[^a]', '\\s', '[^]', '.', '\\n', '\\1', '\\W'], 2),
        fc.constantFrom('', 'm', 'su', 'iu', 'v'),
      )
      .filter((pair) => isValid(...pair))
      .map((pair) => new RegExp(...pair)),
    fc.tuple(ruleSources, fc.constantFrom('', 'm', 's')).map((pair) => regex(...pair)),
    ruleSources.map((source) => not(regex(source))),
    fc.constant(oneOf([...'abcdefghijklmnopq', 'a\nb', 'a ', '\r'])),
  );
  const lines = fc.string({ unit: fc.constantFrom(...'aab \n\n\r\u2028😀'), maxLength: 14, size: 'max' });
  const lists = fc.array(patterns, { minLength: 1, maxLength: 2 });
  fc.assert(
    fc.property(lists, lines, fc.boolean(), cutLists, anySettings, (list, text, wholeWord, cuts, forced) => {
      const expected = [...text.matchAll(/[^\r\n]+/g)].flatMap(({ 0: line, index }) =>
        Array.from(finder(list, { wholeWord }).findAll(line), (match) => ({
          ...match,
          start: index + match.start,
          end: index + match.end,
        })),
      );
      withSwitches(forced, () => expectMatches(finder(list, { wholeWord, withinLines: true }), text, expected, cuts));
    }),
    { numRuns: ifLong(2000) },
  );
});

test('withinLines lets no fold make or unmake a line end', () => {
  const fold = (char) => (/\s/.test(char) ? ' ' : char);
  expect(finder(literal('a b'), { fold, withinLines: true }).replace('a\nb a\tb', '_')).toBe('a\nb _');
});

test('says how to decode bytes that are written to a stream', () => {
  for (const search of [finder(/a/), keywords(['a'])])
    expect(() => search.stream().write(Uint8Array.of(97))).toThrow('got bytes. Decode them first: pipe them through');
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

test('refuses a text, a fold on regexps, and a sticky one within lines', () => {
  expect(() => finder([/a/, literal('a'), 'a'])).toThrow('Expected item 2 of the list to be a Rule or a RegExp');
  expect(errorOf(() => finder([literal('a'), /a/], { fold: (char) => char })).code).toBe('INVALID_OPTION');
  expect(errorOf(() => finder(/a/y, { withinLines: true })).code).toBe('INVALID_OPTION');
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

test('within lines, a stream gives the matches of a long line as soon as it ends', () => {
  const stream = finder([/"[^"\n]*"/, /token=\w+/], { withinLines: true }).stream();
  expect(stream.write(`"${'x'.repeat(20_000)}`)).toEqual([]);
  expect(stream.write('"\n').map(({ end }) => end)).toEqual([20_002]);
});
