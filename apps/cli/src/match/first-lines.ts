import type { Match } from '@heddle/core';
import { Locator } from '../output/locator.js';
import { stretchOf, type Stretch } from './stretches.js';

async function* upTo(stretches: AsyncIterable<Stretch>, limit: number): AsyncGenerator<Stretch> {
  const locator = new Locator();
  /** How many lines have had a match, and the last of them. */
  let [count, last] = [0, 0];
  for await (const { text, offset, matches } of stretches) {
    locator.load(text);
    const kept: Match[] = [];
    for (const match of matches()) {
      if (count === limit && locator.hasEnd && match.start - offset >= locator.nextStart) break;
      locator.moveTo(match.start - offset);
      if (locator.line !== last) count++;
      locator.moveTo(Math.max(match.end - 1, match.start) - offset);
      last = locator.line;
      kept.push(match);
    }
    const isDone = count === limit && locator.hasEnd;
    yield stretchOf(isDone ? text.slice(0, locator.nextStart) : text, offset, kept);
    if (isDone) return;
  }
}

/** A file up to the end of so many lines with a match. The rest of it is not read. */
export function firstLines(stretches: AsyncIterable<Stretch>, limit: number): AsyncIterable<Stretch> {
  if (limit === 0) return (async function* () {})();
  return limit === Infinity ? stretches : upTo(stretches, limit);
}
