import { expect } from 'vitest';
import { chunked } from '../../../test/arbitraries.js';

const kindOf = (char = ' ') =>
  /[\p{sc=Han}\p{ExtPict}]/u.test(char) ? 'han' : /[\p{L}\p{Nd}_]/u.test(char) ? 'word' : 'other';
const baseBefore = (list, i) => kindOf(list.slice(0, i).findLast((char) => !/[\p{M}\p{Cf}]/u.test(char)));

function isWhole(list, i, j) {
  const next = list.slice(j).find((char) => !/\p{Cf}/u.test(char)) ?? ' ';
  const starts = /[\p{M}\p{Cf}]/u.test(list[i])
    ? baseBefore(list, i) === 'other'
    : baseBefore(list, i) !== 'word' || kindOf(list[i]) === 'han';
  return starts && !/\p{M}/u.test(next) && (kindOf(next) !== 'word' || baseBefore(list, j) === 'han');
}

/** Every span of characters for which `patternAt` gives an index, narrowed as the options say. */
function naiveSearch(text, patternAt, { wholeWord, overlapping }, from = 0) {
  const list = [...text];
  const offset = (i) => list.slice(0, i).join('').length;
  const all = [];
  for (let j = 1; j <= list.length; j++) {
    for (let i = 0; i < j; i++) {
      const pattern = offset(i) < from ? -1 : patternAt(list, i, j);
      if (pattern < 0 || (wholeWord && !isWhole(list, i, j))) continue;
      all.push({ start: offset(i), end: offset(j), text: list.slice(i, j).join(''), pattern });
    }
  }
  if (overlapping) return all;
  let free = 0;
  return all
    .sort((a, b) => a.start - b.start || b.end - a.end)
    .filter(({ start, end }) => start >= free && (free = end));
}

/** Checks every method of a finder against `naiveSearch`. */
export function expectFinder(finder, text, patternAt, options, cuts) {
  const expected = naiveSearch(text, patternAt, options);
  expect([...finder.findAll(text)]).toEqual(expected);
  expect([finder.count(text), finder.test(text)]).toEqual([expected.length, expected.length > 0]);
  const from = (cuts[0] ?? 0) % (text.length + 2);
  expect(finder.find(text, from)).toEqual(naiveSearch(text, patternAt, options, from)[0]);

  const disjoint = naiveSearch(text, patternAt, { ...options, overlapping: false });
  const pieces = [0, ...disjoint.map(({ end }) => end)].map((start, i) => text.slice(start, disjoint[i]?.start));
  expect([finder.split(text), finder.replace(text, '$&')]).toEqual([pieces, pieces.join('$&')]);

  const stream = finder.stream();
  const streamed = [];
  for (const chunk of chunked(text, cuts)) {
    streamed.push(...stream.write(chunk));
    finder.count(chunk); // other searches may run in between
    for (const { start } of expected.slice(streamed.length)) expect(start).toBeGreaterThanOrEqual(stream.settled);
  }
  expect([...streamed, ...stream.end()]).toEqual(expected);
  expect(stream.settled).toBe(text.length);
}
