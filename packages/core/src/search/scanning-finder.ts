import { alignForward, codePointBefore } from '../chars/code-points.js';
import { expectString } from '../errors/arguments.js';
import { BaseFinder } from './base-finder.js';
import { ChunkStream } from './match-stream.js';
import type { Scanner } from '../engines/scanner.js';
import type { Finder, Match, MatchStream } from './types.js';

// Lazy searches read in growing blocks, so that an early match costs little and a long text is still fast.
const FIRST_BLOCK = 64;
const LAST_BLOCK = 8192;

/** What generators inherit from too, so that the helpers of newer runtimes, such as `map`, work on matches. */
const BaseIterator = /* @__PURE__ */ Object.assign(function () {}, {
  prototype: Object.getPrototypeOf(Object.getPrototypeOf([].values())) as object,
}) as unknown as new () => object;

/** A `Finder` over any kind of scanner. */
export class ScanningFinder extends BaseFinder<Match> {
  /** A scanner that no search is using. Searches may interleave, so each takes one for itself. */
  #idle: Scanner | undefined;
  readonly #release = (scanner: Scanner): void => {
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
    this.#idle = scanner;
    return scanner.count;
  }

  stream(): MatchStream {
    return new ChunkStream(this.createScanner());
  }

  #begin(text: string, from: number, collecting: boolean): Scanner {
    const scanner = this.#idle ?? this.createScanner();
    this.#idle = undefined;
    scanner.count = scanner.size = 0;
    scanner.collecting = collecting;
    scanner.seesWholeText = true;
    scanner.begin(from, from > 0 ? codePointBefore(text, from) : -1);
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
    return new Matches(this.#begin(text, from, true), text, from, this.#release);
  }
}

/** The matches of one text. A generator would take longer over each than the search does. */
class Matches extends BaseIterator implements IterableIterator<Match> {
  #scanner: Scanner | undefined;
  #block = FIRST_BLOCK;
  /** How much of the scanner's list has been given out. */
  #given = 0;

  constructor(
    scanner: Scanner,
    private readonly text: string,
    private from: number,
    private readonly release: (scanner: Scanner) => void,
  ) {
    super();
    this.#scanner = scanner;
  }

  next(): IteratorResult<Match, undefined> {
    const scanner = this.#scanner;
    if (!scanner || (this.#given === scanner.size && !this.#refill(scanner))) return this.return();
    const value = scanner.matchAt(this.#given, this.text, 0);
    this.#given += 3;
    return { value, done: false };
  }

  return(): IteratorResult<Match, undefined> {
    if (this.#scanner) this.release(this.#scanner);
    this.#scanner = undefined;
    return { value: undefined, done: true };
  }

  [Symbol.iterator](): this {
    return this;
  }

  #refill(scanner: Scanner): boolean {
    const { text } = this;
    this.#given = scanner.size = 0;
    while (scanner.size === 0 && this.from < text.length) {
      const to = alignForward(text, Math.min(this.from + this.#block, text.length));
      scanner.feed(text, this.from, to);
      if (to === text.length) scanner.finish();
      this.#block = scanner.size > 3 * LAST_BLOCK ? FIRST_BLOCK : Math.min(2 * this.#block, LAST_BLOCK);
      this.from = to;
    }
    return scanner.size > 0;
  }
}
