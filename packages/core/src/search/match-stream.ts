import { isHighSurrogate } from '../chars/code-points.js';
import { expectString } from '../errors/arguments.js';
import { HeddleError } from '../errors/heddle-error.js';
import type { Scanner } from './scanner.js';
import type { Match, MatchStream } from './types.js';

/** Takes the scanner's matches, with their text from `source`, which begins at `offset`. */
export function takeMatches(scanner: Scanner, source: string, offset: number): Match[] {
  const { found } = scanner;
  const matches: Match[] = [];
  if (found.length === 0) return matches;
  for (let i = 0; i < found.length; i += 3) {
    const start = found[i]!;
    const end = found[i + 1]!;
    matches.push({ start, end, text: source.slice(start - offset, end - offset), pattern: found[i + 2]! });
  }
  scanner.found = [];
  return matches;
}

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
    this.scanner.feed(text, 0, text.length);
  }

  #take(): Match[] {
    const matches = takeMatches(this.scanner, this.#held, this.settled);
    const settled = this.scanner.settled();
    if (settled > this.settled) this.#held = this.#held.slice(settled - this.settled);
    this.settled = settled;
    return matches;
  }
}
