import { alignForward, codePointBefore } from '../chars/code-points.js';
import { expectCount, expectString, wrongType } from '../errors/arguments.js';
import { ChunkStream, takeMatches } from './match-stream.js';
import type { Scanner } from './scanner.js';
import type { Finder, Match, MatchStream } from './types.js';

// Lazy searches read in growing blocks, so that an early match costs little and a long text is still fast.
const FIRST_BLOCK = 64;
const LAST_BLOCK = 8192;

/** A `Finder` over any kind of scanner. */
export class ScanningFinder implements Finder {
  /** A scanner that no search is using. Searches may interleave, so each takes one for itself. */
  #idle: Scanner | undefined;

  /** @param disjoint - The same search without overlaps, if this one has them. */
  constructor(
    private readonly createScanner: () => Scanner,
    private readonly disjoint?: Finder,
  ) {}

  test(text: string): boolean {
    return this.find(text) !== undefined;
  }

  find(text: string, from = 0): Match | undefined {
    expectString(text);
    expectCount(from, 'from', -Infinity, Infinity);
    for (const match of this.#matches(text, alignForward(text, Math.min(Math.max(from, 0), text.length)))) return match;
    return undefined;
  }

  findAll(text: string): IterableIterator<Match> {
    expectString(text);
    return this.#matches(text, 0);
  }

  count(text: string): number {
    expectString(text);
    const scanner = this.#begin(text, 0, false);
    scanner.feed(text, 0, text.length);
    scanner.finish();
    this.#idle = scanner;
    return scanner.count;
  }

  replace(text: string, replacement: string | ((match: Match) => string)): string {
    if (typeof replacement !== 'string' && typeof replacement !== 'function') {
      throw wrongType('replacement', 'a string or a function', replacement);
    }
    let result = '';
    let copied = 0;
    for (const match of (this.disjoint ?? this).findAll(text)) {
      const piece = typeof replacement === 'string' ? replacement : replacement(match);
      expectString(piece, 'the result of replacement');
      result += text.slice(copied, match.start) + piece;
      copied = match.end;
    }
    return result + text.slice(copied);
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

  stream(): MatchStream {
    return new ChunkStream(this.createScanner());
  }

  #begin(text: string, from: number, collecting: boolean): Scanner {
    const scanner = this.#idle ?? this.createScanner();
    this.#idle = undefined;
    scanner.count = 0;
    scanner.collecting = collecting;
    scanner.begin(from, from > 0 ? codePointBefore(text, from) : -1);
    return scanner;
  }

  *#matches(text: string, from: number): Generator<Match> {
    const scanner = this.#begin(text, from, true);
    try {
      for (let block = FIRST_BLOCK; from < text.length;) {
        const to = alignForward(text, Math.min(from + block, text.length));
        scanner.feed(text, from, to);
        if (to === text.length) scanner.finish();
        const matches = takeMatches(scanner, text, 0);
        block = matches.length > LAST_BLOCK ? FIRST_BLOCK : Math.min(2 * block, LAST_BLOCK);
        for (const match of matches) yield match;
        from = to;
      }
    } finally {
      if (scanner.found.length === 0) this.#idle = scanner;
    }
  }
}
