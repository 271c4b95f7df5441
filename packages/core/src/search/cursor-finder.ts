import { expectCount, expectString, wrongType } from '../errors/arguments.js';
import type { Finder, Match, MatchStream, Replacement } from './types.js';

/** What every `Finder` does alike, given its matches. */
export abstract class BaseFinder<Found extends Match> implements Finder<Found> {
  /** @param disjoint - The same search without overlaps, if this one has them. */
  constructor(private readonly disjoint?: Finder<Found>) {
    // So that they work when detached.
    for (const name of ['test', 'find', 'findAll', 'count', 'replace', 'replaceStream', 'split', 'stream'] as const)
      Object.defineProperty(this, name, { value: this[name].bind(this), writable: true, configurable: true });
  }

  abstract count(text: string): number;

  abstract stream(): MatchStream<Found>;

  protected abstract matches(text: string): IterableIterator<Found>;

  /** The first match from an offset within the text on. */
  protected abstract first(text: string, from: number): Found | undefined;

  test(text: string): boolean {
    return this.find(text) !== undefined;
  }

  find(text: string, from = 0): Found | undefined {
    expectString(text);
    expectCount(from, 'from', -Infinity, Infinity);
    return this.first(text, Math.min(Math.max(from, 0), text.length));
  }

  findAll(text: string): IterableIterator<Found> {
    expectString(text);
    return this.matches(text);
  }

  replace(text: string, replacement: Replacement<Found>): string {
    expectReplacement(replacement);
    return replaced(text, 0, (this.disjoint ?? this).findAll(text), replacement);
  }

  replaceStream(replacement: Replacement<Found>): TransformStream<string, string> {
    expectReplacement(replacement);
    const stream = (this.disjoint ?? this).stream();
    /** The text that has not been passed on, and its offset. */
    let [held, offset] = ['', 0];
    const pass = (matches: Found[], until: number, output: TransformStreamDefaultController<string>): void => {
      const length = Math.max(until, matches.at(-1)?.end ?? 0) - offset;
      if (length <= 0) return;
      const piece = replaced(held.slice(0, length), offset, matches, replacement);
      [held, offset] = [held.slice(length), offset + length];
      if (piece !== '') output.enqueue(piece);
    };
    return new TransformStream({
      transform(chunk, output) {
        const matches = stream.write(chunk);
        held += chunk;
        pass(matches, stream.settled, output);
      },
      flush(output) {
        pass(stream.end(), offset + held.length, output);
      },
    });
  }

  split(text: string): string[] {
    const pieces: string[] = [];
    let copied = 0;
    for (const { start, end } of (this.disjoint ?? this).findAll(text)) {
      pieces.push(text.slice(copied, start));
      copied = end;
    }
    pieces.push(text.slice(copied));
    return pieces;
  }
}

function expectReplacement(replacement: unknown): void {
  if (typeof replacement !== 'string' && typeof replacement !== 'function')
    throw wrongType('replacement', 'a string or a function', replacement);
}

/** A stretch of text that begins at `offset`, with its matches replaced. */
function replaced<Found extends Match>(
  text: string,
  offset: number,
  matches: Iterable<Found>,
  replacement: Replacement<Found>,
): string {
  let result = '';
  let copied = 0;
  for (const match of matches) {
    const piece = typeof replacement === 'string' ? replacement : replacement(match);
    expectString(piece, 'the result of replacement');
    result += text.slice(copied, match.start - offset) + piece;
    copied = match.end - offset;
  }
  return result + text.slice(copied);
}
