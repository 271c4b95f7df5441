import fc from 'fast-check';
import { expect, test } from 'vitest';
import { keywords } from '@heddle/core';
import { chunked, errorOf, textOf } from '../../../test/arbitraries.js';
import { expectFinder } from './naive-search.js';
import { ifLong, longTest } from '../../../test/long.js';

const fold = (char) => ({ ß: 'ss', é: 'e', '\u0301': '', '-': '' })[char] ?? char;
const options = fc.record({
  ignoreCase: fc.boolean(),
  wholeWord: fc.boolean(),
  overlapping: fc.boolean(),
  fold: fc.constantFrom(undefined, fold),
});

test.each([
  [['a', 'b'], 6],
  [['a', 'a', 'b', ' '], 5],
  [['s', 'S', 'ß', 'e', 'é', '\u0301', '-', ' '], 3],
  [['a', '😀', '😂', '\ud83d', '\ude00', '東', '\0'], 2],
  [['a', '東', '\u00ad', '\u{e0041}', '\u0301', ' '], 2],
])('agrees with a naive search over %j, whole and in chunks', (units, longest) => {
  const texts = fc.string({ unit: fc.constantFrom(...units), maxLength: 24, size: 'max' });
  fc.assert(
    fc.property(fc.array(textOf(units, longest)), texts, options, fc.array(fc.nat()), (list, text, o, cuts) => {
      const key = (chars) =>
        chars
          .map((char) => (o.fold ?? String)(char))
          .map((char) => (o.ignoreCase ? char.toLowerCase() : char))
          .flatMap((char) => [...char])
          .join('|');
      const keys = list.map((word) => key([...word]));
      const patternAt = (chars, i, j) =>
        key([chars[i]]) === '' || (j < chars.length && key([chars[j]]) === '')
          ? -1
          : keys.indexOf(key(chars.slice(i, j)));
      expectFinder(keywords(list, o), text, patternAt, o, cuts);
    }),
    { numRuns: ifLong(600) },
  );
});

test('agrees with a native alternation on a long text and a long list', () => {
  const units = [...'abcdefgh😀я '];
  const list = fc.sample(textOf(units, 9), 3000).filter((word) => word.length > 2);
  const text = fc.sample(fc.constantFrom(...units), 60_000).join('');
  const native = new RegExp(list.toSorted((a, b) => b.length - a.length).join('|'), 'gu');
  const expected = Array.from(text.matchAll(native), (match) => [match.index, list.indexOf(match[0])]);
  expect(Array.from(keywords(list).findAll(text), (match) => [match.start, match.pattern])).toEqual(expected);
});

longTest('does not go back over the text when a long keyword keeps failing', () => {
  const finder = keywords(['a', `${'a'.repeat(4999)}b`]);
  expect(finder.count('a'.repeat(2_000_000))).toBe(2_000_000);
  expect(finder.count(`${'a'.repeat(20_000)}b`)).toBe(20_000 - 4999 + 1);
});

test('lazy searches may interleave', () => {
  const finder = keywords(['a']);
  const [first, second] = [finder.findAll('a'.repeat(500)), finder.findAll('ba'.repeat(500))];
  const pairs = Array.from(first, (match) => [match.start, second.next().value.start]);
  expect(pairs).toEqual(Array.from({ length: 500 }, (_, i) => [i, 2 * i + 1]));
});

test('scripts without spaces never block a whole word', () => {
  const finder = keywords(['東京', 'API', 'แมว'], { wholeWord: true });
  expect(finder.count('私は東京タワーAPIへ มีแมวสอง')).toBe(3);
});

test('refuses misuse', () => {
  for (const action of [
    () => keywords('abc'),
    () => keywords([1]),
    () => keywords([]).findAll(null),
    () => keywords(['a']).replace('a', () => 1),
  ]) {
    expect(action).toThrow(TypeError);
  }
  const stream = keywords(['a']).stream();
  stream.end();
  expect(errorOf(() => stream.write('a')).code).toBe('INVALID_INPUT');
});

test('gives the same matches once it has had to read too much again', () => {
  // Each z starts a walk that fails only at the end of the run.
  const before = `${' z'.repeat(160)}!`;
  const texts = fc.string({ unit: fc.constantFrom(...'aab -'), maxLength: 24, size: 'max' });
  fc.assert(
    fc.property(fc.array(textOf([...'aab '], 5)), texts, options, fc.array(fc.nat()), (list, text, o, cuts) => {
      const [fresh, spent] = [keywords(list, o), keywords([...list, 'z '.repeat(200)], o).stream()];
      const found = [before, ...chunked(text, cuts)].flatMap((chunk) => spent.write(chunk)).concat(spent.end());
      expect(found).toEqual([...fresh.findAll(before + text)]);
    }),
  );
});

test('reads long ASCII stretches as it reads short ones', () => {
  const texts = fc.array(
    fc.oneof(
      fc.string({ unit: fc.constantFrom(...'aAb -'), minLength: 100, maxLength: 300 }),
      fc.constantFrom('é', '\u0301', '😀'),
    ),
  );
  fc.assert(
    fc.property(fc.array(textOf([...'aab é'], 4)), texts, options, (list, parts, o) => {
      const [search, text] = [keywords(list, o), parts.join('')];
      const stream = search.stream();
      const expected = [...text].flatMap((char) => stream.write(char)).concat(stream.end());
      expect([[...search.findAll(text)], search.count(text)]).toEqual([expected, expected.length]);
    }),
    { numRuns: ifLong(100) },
  );
});
