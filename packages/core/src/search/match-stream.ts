import { isHighSurrogate } from '../chars/code-points.js';
import { expectString } from '../errors/arguments.js';
import { isBuiltIn } from '../errors/built-ins.js';
import { HeddleError } from '../errors/heddle-error.js';
import type { Scanner } from '../engines/scanner.js';
import type { Match, MatchStream } from './types.js';
import { REACH, undecidedFrom } from '../chars/word-bounds.js';

/** How much text before a place settles whether a word may start there. */
export const WORD_CONTEXT = REACH + 4;

/** Passes on the chunks of a stream in whole characters. */
export class WholeCharacters {
  /** What waits for the next chunk: half of a pair, and for whole words any format characters before it. */
  #waiting = '';
  #ended = false;

  constructor(private readonly wholeWord: boolean) {}

  take(chunk: string): string {
    if (ArrayBuffer.isView(chunk) || isBuiltIn(chunk, 'ArrayBuffer')) {
      const how = "pipe them through new TextDecoderStream(), or call setEncoding('utf8') on a Node stream";
      throw new TypeError(`Expected chunk to be a string, but got bytes. Decode them first: ${how}.`);
    }
    expectString(chunk, 'chunk');
    if (this.#ended)
      throw new HeddleError('INVALID_INPUT', 'The stream has ended. Call stream() again for a new text.');
    const text = this.#waiting + chunk;
    let whole = isHighSurrogate(text.charCodeAt(text.length - 1)) ? text.length - 1 : text.length;
    if (this.wholeWord) whole = undecidedFrom(text.slice(0, whole));
    this.#waiting = text.slice(whole);
    return text.slice(0, whole);
  }

  /** What was left over, or `undefined` if the stream had ended before. */
  end(): string | undefined {
    const rest = this.#ended ? undefined : this.#waiting;
    this.#ended = true;
    return rest;
  }
}

/** Feeds chunks to a scanner, and holds only the text that a match may still need. */
export class ChunkStream implements MatchStream {
  settled = 0;
  readonly #chunks: WholeCharacters;
  /** The text from `#offset` on, which is a little before `settled`. */
  #held = '';
  #offset = 0;
  #goesOn = true;
  /** For whole words: the end of what has been fed. */
  #context = '';

  constructor(private readonly scanner: Scanner) {
    this.#chunks = new WholeCharacters(scanner.wholeWord);
    scanner.recall = () => ({ text: this.#held, offset: this.#offset, goesOn: this.#goesOn });
    scanner.begin(0, -1);
  }

  write(chunk: string): Match[] {
    this.#feed(this.#chunks.take(chunk));
    return this.#take();
  }

  end(): Match[] {
    const rest = this.#chunks.end();
    if (rest === undefined) return [];
    this.#goesOn = false;
    this.#feed(rest);
    this.scanner.finish();
    return this.#take();
  }

  #feed(text: string): void {
    this.#held += text;
    this.scanner.beginCall?.(this.#offset + this.#held.length);
    const seen = this.#context + text;
    this.scanner.feed(seen, this.#context.length, seen.length);
    if (this.scanner.wholeWord) this.#context = seen.slice(-WORD_CONTEXT);
  }

  #take(): Match[] {
    const { scanner } = this;
    const matches: Match[] = [];
    for (let i = 0; i < scanner.size; i += 3) matches.push(scanner.matchAt(i, this.#held, this.#offset));
    scanner.size = 0;
    this.settled = scanner.settled();
    const unneeded = this.settled - WORD_CONTEXT - this.#offset;
    if (unneeded > WORD_CONTEXT) [this.#held, this.#offset] = [this.#held.slice(unneeded), this.#offset + unneeded];
    return matches;
  }
}
