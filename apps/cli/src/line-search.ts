import type { Finder, Match, MatchStream } from '@heddle/core';

/** A stretch of a line in which all matches are known. */
export interface Stretch {
  readonly text: string;
  /** Where `text` starts in its line. The offsets of the matches count from the start of the line too. */
  readonly offset: number;
  readonly matches: Iterable<Match>;
}

/** Searches line by line. A line that comes in pieces is streamed, and only its undecided end is held. */
export class LineSearch {
  #stream: MatchStream | undefined;
  #held = '';

  constructor(private readonly finder: Finder) {}

  /** Takes the next piece of a line, and gives the stretch that is now settled. */
  read(text: string, endsLine: boolean): Stretch {
    if (endsLine && !this.#stream) return { text, offset: 0, matches: this.finder.findAll(text) };
    const stream = (this.#stream ??= this.finder.stream());
    const offset = stream.settled;
    const matches = stream.write(text).concat(endsLine ? stream.end() : []);
    const held = this.#held + text;
    this.#held = held.slice(stream.settled - offset);
    if (endsLine) this.#stream = undefined;
    return { text: held.slice(0, stream.settled - offset), offset, matches };
  }

  /** The same, when only the number of matches is wanted. */
  count(text: string, endsLine: boolean): number {
    return endsLine && !this.#stream ? this.finder.count(text) : [...this.read(text, endsLine).matches].length;
  }
}
