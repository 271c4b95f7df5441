import { alignForward, codePointBefore } from '../chars/code-points.js';
import { expectString } from '../errors/arguments.js';
import { BaseFinder } from './base-finder.js';
import { ChunkStream, takeMatches } from './match-stream.js';
import type { Scanner } from './scanner.js';
import type { Finder, Match, MatchStream } from './types.js';

// Lazy searches read in growing blocks, so that an early match costs little and a long text is still fast.
const FIRST_BLOCK = 64;
const LAST_BLOCK = 8192;

/** A `Finder` over any kind of scanner. */
export class ScanningFinder extends BaseFinder<Match> {
  /** A scanner that no search is using. Searches may interleave, so each takes one for itself. */
  #idle: Scanner | undefined;

  /** @param disjoint - The same search without overlaps, if this one has them. */
  constructor(
    private readonly createScanner: () => Scanner,
    disjoint?: Finder,
  ) {
    super(disjoint);
  }

  count(text: string): number {
    expectString(text);
    const scanner = this.#begin(text, 0, false);
    scanner.feed(text, 0, text.length);
    scanner.finish();
    this.#idle = scanner;
    return scanner.count;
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

  protected *matches(text: string, from: number): Generator<Match> {
    from = alignForward(text, from);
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
