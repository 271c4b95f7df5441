import { alignForward } from '../chars/code-points.js';
import { expectString } from '../errors/arguments.js';
import { BaseFinder } from './cursor-finder.js';
import { ChunkStream } from './match-stream.js';
import type { Recalled, Scanner } from '../engines/scanner.js';
import { beginAt, Matches } from './scanner-cursor.js';
import type { Finder, Match, MatchStream } from './types.js';

const forgotten = (): Recalled => ({ text: '', offset: 0, goesOn: false });

/** A `Finder` over any kind of scanner. */
export class ScanningFinder extends BaseFinder<Match> {
  /** A scanner that no search is using. Searches may interleave, so each takes one for itself. */
  #idle: Scanner | undefined;
  readonly #release = (scanner: Scanner): void => {
    scanner.recall = forgotten;
    this.#idle = scanner;
  };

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
    this.#release(scanner);
    return scanner.count;
  }

  stream(): MatchStream {
    return new ChunkStream(this.createScanner());
  }

  #begin(text: string, from: number, collecting: boolean): Scanner {
    const scanner = this.#idle ?? this.createScanner();
    this.#idle = undefined;
    beginAt(scanner, text, from).collecting = collecting;
    return scanner;
  }

  protected matches(text: string): IterableIterator<Match> {
    return this.#matchesFrom(text, 0);
  }

  protected first(text: string, from: number): Match | undefined {
    const matches = this.#matchesFrom(text, alignForward(text, from));
    const { value } = matches.next();
    matches.return();
    return value;
  }

  #matchesFrom(text: string, from: number): Matches {
    return new Matches(this.#begin(text, from, true), text, from, false, this.#release);
  }
}
