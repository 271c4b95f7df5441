import { isHighSurrogate } from '../chars/code-points.js';
import { expectString } from '../errors/arguments.js';
import { HeddleError } from '../errors/heddle-error.js';
import type { Scanner } from './scanner.js';
import type { Match, MatchStream } from './types.js';

/** Passes on the chunks of a stream in whole characters. */
export class WholeCharacters {
  /** The first half of a pair, waiting for the next chunk. */
  #half = '';
  #ended = false;

  take(chunk: string): string {
    expectString(chunk, 'chunk');
    if (this.#ended)
      throw new HeddleError('INVALID_INPUT', 'The stream has ended. Call stream() again for a new text.');
    const text = this.#half + chunk;
    const whole = isHighSurrogate(text.charCodeAt(text.length - 1)) ? text.length - 1 : text.length;
    this.#half = text.slice(whole);
    return text.slice(0, whole);
  }

  /** What was left over, or `undefined` if the stream had ended before. */
  end(): string | undefined {
    const rest = this.#ended ? undefined : this.#half;
    this.#ended = true;
    return rest;
  }
}

/** Feeds chunks to a scanner, and holds only the text that a match may still need. */
export class ChunkStream implements MatchStream {
  settled = 0;
  readonly #chunks = new WholeCharacters();
  /** The text from `settled` on. */
  #held = '';

  constructor(private readonly scanner: Scanner) {
    scanner.begin(0, -1);
  }

  write(chunk: string): Match[] {
    this.#feed(this.#chunks.take(chunk));
    return this.#take();
  }

  end(): Match[] {
    const rest = this.#chunks.end();
    if (rest === undefined) return [];
    this.#feed(rest);
    this.scanner.finish();
    return this.#take();
  }

  #feed(text: string): void {
    this.#held += text;
    this.scanner.beginCall?.();
    this.scanner.feed(text, 0, text.length);
  }

  #take(): Match[] {
    const { scanner } = this;
    const matches: Match[] = [];
    for (let i = 0; i < scanner.size; i += 3) matches.push(scanner.matchAt(i, this.#held, this.settled));
    scanner.size = 0;
    const settled = scanner.settled();
    if (settled > this.settled) this.#held = this.#held.slice(settled - this.settled);
    this.settled = settled;
    return matches;
  }
}
