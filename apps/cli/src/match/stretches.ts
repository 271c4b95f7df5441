import type { Match } from '@heddle/core';
import { blocksOf, wholeBlocksOf } from '../input/lines.js';
import type { Source } from '../input/source.js';
import type { Stream } from './empty-matches.js';
import type { Searcher } from './searcher.js';

/** A stretch of a file in which all matches are known. Their offsets count from `offset` before its start. */
export interface Stretch {
  readonly text: string;
  readonly offset: number;
  readonly matches: () => Iterable<Match>;
  readonly count: () => number;
}

/** One whose matches are at hand. */
export const stretchOf = (text: string, offset: number, matches: readonly Match[]): Stretch => ({
  text,
  offset,
  matches: () => matches,
  count: () => matches.length,
});

/** A file with its matches. With `asLines`, each stretch is whole lines, and a match that crosses into the next is in both. */
export function stretchesOf(source: Source, searcher: Searcher, asLines: boolean): AsyncGenerator<Stretch> {
  return searcher.crossesLines
    ? acrossLines(source, searcher, asLines)
    : withinLines(source, searcher, asLines || searcher.needsWholeLines);
}

/** The whole file is one stream, and only the text of a match that is still open is held. */
async function* acrossLines(source: Source, searcher: Searcher, asLines: boolean): AsyncGenerator<Stretch> {
  const stream = searcher.stream();
  let [held, offset] = ['', 0];
  let pending: Match[] = [];
  const take = (length: number, isLast = false): Stretch => {
    const end = offset + length;
    const stretch = stretchOf(
      held.slice(0, length),
      offset,
      pending.filter(({ start }) => start < end || isLast),
    );
    pending = pending.filter((match) => match.end > end || match.start >= end);
    [held, offset] = [held.slice(length), end];
    return stretch;
  };
  for await (const { text } of asLines ? wholeBlocksOf(source) : blocksOf(source)) {
    held += text;
    pending = pending.concat(stream.write(text));
    let length = Math.max(stream.settled, pending.at(-1)?.end ?? 0) - offset;
    if (length === 0) continue;
    // A CRLF is never cut in two, and nor is a match unless lines are wanted.
    const splitsPair = (at: number): boolean => at > 0 && held.startsWith('\r\n', at - 1);
    if (asLines) while (length > 0 && (!/[\r\n]/.test(held.charAt(length - 1)) || splitsPair(length))) length--;
    else
      while (splitsPair(length))
        length =
          (pending.findLast(({ start, end }) => start < offset + length && end >= offset + length)?.start ??
            offset + length - 1) - offset;
    if (length > 0) yield take(length);
  }
  pending = pending.concat(stream.end());
  yield take(held.length, true);
}

/** Blocks of lines. Unless `asLines`, a very long line is streamed, and only its undecided end is held. */
async function* withinLines(source: Source, searcher: Searcher, asLines: boolean): AsyncGenerator<Stretch> {
  let stream: Stream | undefined;
  let held = '';
  for await (const block of asLines ? wholeBlocksOf(source) : blocksOf(source)) {
    let { text } = block;
    if (stream ?? !block.ends) {
      stream ??= searcher.stream();
      const { index, 0: lineEnd } = /\r\n?|\n|$/.exec(text)!;
      const piece = text.slice(0, index);
      const offset = stream.settled;
      const matches = stream.write(piece).concat(block.ends ? stream.end() : []);
      held += piece;
      const length = block.ends ? held.length : stream.settled - offset;
      yield stretchOf(held.slice(0, length) + lineEnd, offset, matches);
      held = held.slice(length);
      if (block.ends) stream = undefined;
      text = text.slice(piece.length + lineEnd.length);
    }
    if (text !== '')
      yield { text, offset: 0, matches: () => searcher.matches(text), count: () => searcher.count(text) };
  }
}
