import { expectCount, expectString, wrongType } from '../errors/arguments.js';
import { BaseIterator } from '../errors/built-ins.js';
import type { Cursor } from './cursor.js';
import { ChunkStream } from './match-stream.js';
import type { Finder, Match, MatchStream, Replacement } from './types.js';

/** The one `Finder`, over any cursor. */
export class CursorFinder<Found extends Match> implements Finder<Found> {
  /** A cursor that no search is using. Searches may interleave, so each takes one for itself. */
  #idle: Cursor<Found> | undefined;

  /** @param disjoint - The same search without overlaps, if this one has them. */
  constructor(
    private readonly createCursor: () => Cursor<Found>,
    private readonly disjoint?: Finder<Found>,
  ) {
    // The methods work when detached.
    for (const name of ['test', 'find', 'findAll', 'count', 'replace', 'replaceStream', 'split', 'stream'] as const)
      Object.defineProperty(this, name, { value: this[name].bind(this), writable: true, configurable: true });
  }

  test(text: string): boolean {
    const cursor = this.#begin(text, 0);
    return this.#end(cursor, cursor.skip());
  }

  find(text: string, from = 0): Found | undefined {
    const cursor = this.#begin(text, from);
    const match = cursor.next();
    return this.#end(cursor, match, match !== undefined && !this.disjoint);
  }

  findAll(text: string): IterableIterator<Found> {
    return new Matches(this.#begin(text, 0), (cursor) => this.#end(cursor, true));
  }

  count(text: string): number {
    const cursor = this.#begin(text, 0);
    return this.#end(cursor, cursor.count());
  }

  stream(): MatchStream<Found> {
    return new ChunkStream(this.createCursor());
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

  #begin(text: string, from: number): Cursor<Found> {
    expectString(text);
    if (from !== 0) expectCount(from, 'from', -Infinity, Infinity);
    const cursor = this.#idle ?? this.createCursor();
    this.#idle = undefined;
    cursor.begin(text, Math.min(Math.max(from, 0), text.length));
    return cursor;
  }

  /** A cursor that has thrown never comes here, and so is not used again. */
  #end<Result>(cursor: Cursor<Found>, result: Result, mayResume = false): Result {
    cursor.end(mayResume);
    this.#idle = cursor;
    return result;
  }
}

/** A cursor as an iterator. A generator would take longer over each match than the search does. */
class Matches<Found extends Match> extends BaseIterator implements IterableIterator<Found> {
  #cursor: Cursor<Found> | undefined;

  constructor(
    cursor: Cursor<Found>,
    private readonly release: (cursor: Cursor<Found>) => unknown,
  ) {
    super();
    this.#cursor = cursor;
  }

  next(): IteratorResult<Found, undefined> {
    const value = this.#cursor?.next();
    return value ? { value, done: false } : this.return();
  }

  return(): IteratorResult<Found, undefined> {
    if (this.#cursor) this.release(this.#cursor);
    this.#cursor = undefined;
    return { value: undefined, done: true };
  }

  [Symbol.iterator](): this {
    return this;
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
