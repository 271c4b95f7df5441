import type { Match, MatchStream } from '@heddle/core';
import { blocksOf, wholeBlocksOf } from '../input/lines.js';
import type { Source } from '../input/source.js';
import type { Searcher } from './searcher.js';

/** A stretch of a file in which all matches are known. Their offsets count from `offset` before its start. */
export interface Stretch {
  readonly text: string;
  readonly offset: number;
  readonly matches: () => Iterable<Match>;
  readonly count: () => number;
}

/** A file in blocks of lines. A very long line is streamed, and only its undecided end is held. */
export async function* stretchesOf(source: Source, searcher: Searcher): AsyncGenerator<Stretch> {
  let stream: MatchStream | undefined;
  let held = '';
  for await (const block of searcher.needsWholeLines ? wholeBlocksOf(source) : blocksOf(source)) {
    let { text } = block;
    if (stream ?? !block.ends) {
      stream ??= searcher.stream();
      const { index, 0: lineEnd } = /\r\n?|\n|$/.exec(text)!;
      const piece = text.slice(0, index);
      const offset = stream.settled;
      const matches = stream.write(piece).concat(block.ends ? stream.end() : []);
      held += piece;
      const length = block.ends ? held.length : stream.settled - offset;
      yield { text: held.slice(0, length) + lineEnd, offset, matches: () => matches, count: () => matches.length };
      held = held.slice(length);
      if (block.ends) stream = undefined;
      text = text.slice(piece.length + lineEnd.length);
    }
    if (text !== '')
      yield { text, offset: 0, matches: () => searcher.matches(text), count: () => searcher.count(text) };
  }
}
