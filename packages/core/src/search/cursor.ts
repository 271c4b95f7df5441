import type { Held } from '../engines/scanner.js';
import type { Match } from './types.js';

/** The first offset at which a match may still start, and the first that may still be read. */
export type Pause = readonly [settled: number, needed: number];

/**
 * One search's way through a text. Every method of a finder is written against this. The text is either at hand, after
 * `begin`, or it comes in chunks, through `extend`.
 */
export abstract class Cursor<Found extends Match = Match> {
  /** @param wholeWord - Whether the characters around a match decide if it counts. */
  constructor(readonly wholeWord: boolean) {}

  /** Starts at an offset of a whole text. */
  abstract begin(text: string, from: number): void;

  /** Goes on in a stream, whose held text now ends with `fresh`. The first call starts the stream. */
  abstract extend(held: Held, fresh: string): void;

  /** The next match, unless there is none or more text could change it. */
  abstract next(): Found | undefined;

  /** In a stream, once `next` has no more. */
  abstract pause(): Pause;

  /** Lets go of the text, unless the caller `mayResume` further on in it and that would otherwise be quadratic. */
  abstract end(mayResume: boolean): void;

  /** Passes over the next match, and tells whether there was one. */
  skip(): boolean {
    return this.next() !== undefined;
  }

  /** Right after `begin`: the number of matches. */
  count(): number {
    let count = 0;
    while (this.skip()) count++;
    return count;
  }
}
