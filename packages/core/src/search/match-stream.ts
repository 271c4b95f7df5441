import { isHighSurrogate } from '../chars/code-points.js';
import { undecidedFrom } from '../chars/word-bounds.js';
import { expectString } from '../errors/arguments.js';
import { isBuiltIn } from '../errors/built-ins.js';
import { HeddleError } from '../errors/heddle-error.js';
import type { Cursor } from './cursor.js';
import type { Match, MatchStream } from './types.js';

/** Feeds chunks to a cursor in whole characters, and holds only the text that the cursor still needs. */
export class ChunkStream<Found extends Match> implements MatchStream<Found> {
  settled = 0;
  /** The text from `#offset` on. */
  #held = '';
  #offset = 0;
  /** What waits for the next chunk: half of a pair, and for whole words any format characters before it. */
  #waiting = '';
  #hasEnded = false;

  constructor(private readonly cursor: Cursor<Found>) {}

  write(chunk: string): Found[] {
    if (ArrayBuffer.isView(chunk) || isBuiltIn(chunk, 'ArrayBuffer')) {
      const how = "pipe them through new TextDecoderStream(), or call setEncoding('utf8') on a Node stream";
      throw new TypeError(`Expected chunk to be a string, but got bytes. Decode them first: ${how}.`);
    }
    expectString(chunk, 'chunk');
    if (this.#hasEnded)
      throw new HeddleError('INVALID_INPUT', 'The stream has ended. Call stream() again for a new text.');
    const text = this.#waiting + chunk;
    let whole = isHighSurrogate(text.charCodeAt(text.length - 1)) ? text.length - 1 : text.length;
    if (this.cursor.wholeWord) whole = undecidedFrom(text.slice(0, whole));
    this.#waiting = text.slice(whole);
    return this.#search(text.slice(0, whole));
  }

  end(): Found[] {
    if (this.#hasEnded) return [];
    this.#hasEnded = true;
    return this.#search(this.#waiting);
  }

  #search(fresh: string): Found[] {
    const { cursor } = this;
    cursor.extend({ text: (this.#held += fresh), offset: this.#offset, goesOn: !this.#hasEnded }, fresh);
    const matches: Found[] = [];
    for (let match; (match = cursor.next());) matches.push(match);
    const [settled, needed] = cursor.pause();
    this.settled = settled;
    if (needed > this.#offset) [this.#held, this.#offset] = [this.#held.slice(needed - this.#offset), needed];
    return matches;
  }
}
