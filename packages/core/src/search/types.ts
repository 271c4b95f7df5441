/** One match in a text. */
export interface Match {
  /** The offset of its first character. */
  readonly start: number;
  /** The offset just after its last character. */
  readonly end: number;
  /** The matched text, as it stands. */
  readonly text: string;
  /** The index in the list of the keyword, rule or regexp that matched; 0 where there is no list. */
  readonly pattern: number;
  /** For a regexp: what each group captured, from group 1. */
  readonly captures?: readonly (string | undefined)[];
  /** For a regexp with named groups: what each captured. */
  readonly groups?: Readonly<Record<string, string | undefined>>;
}

/** A match of a regexp. */
export interface RegExpMatch extends Match {
  /** What each group captured, from group 1, or `undefined` if it took no part. */
  readonly captures: readonly (string | undefined)[];
}

/** What stands for a match: a text, which is taken literally, or a function that gives one. */
export type Replacement<Found extends Match = Match> = string | ((match: Found) => string);

/** A `TransformStream<string, string>`, spelt so that it compiles where the types of web streams are not loaded. */
export type TextTransformStream = typeof globalThis extends {
  TextDecoderStream: { prototype: { readable: infer Readable } };
  TextEncoderStream: { prototype: { writable: infer Writable } };
}
  ? { readonly readable: Readable; readonly writable: Writable }
  : { readonly readable: unknown; readonly writable: unknown };

/** Searches a text that arrives in chunks. The matches are the same wherever the chunks are cut. */
export interface MatchStream<Found extends Match = Match> {
  /**
   * Reads a chunk, and gives the matches that are now certain. Offsets count from the start of the first chunk.
   *
   * @example
   * const stream = keywords(['cat']).stream();
   * stream.write('a ca'); // => []
   * stream.write('t!'); // => [{ start: 2, end: 5, text: 'cat', pattern: 0 }]
   */
  write(chunk: string): Found[];

  /**
   * Ends the text and gives the last matches.
   *
   * @example
   * const stream = keywords(['cat', 'cats']).stream();
   * stream.write('cat'); // => []
   * stream.end().length; // => 1
   */
  end(): Found[];

  /** No match still to come starts before this offset, so the text up to it can be passed on or dropped. */
  readonly settled: number;
}

/**
 * Searches texts. Matches are leftmost, not empty and, unless asked for, not overlapping. Except for a regexp's, they
 * are the longest.
 */
export interface Finder<Found extends Match = Match> {
  /**
   * Whether there is a match.
   *
   * @example
   * keywords(['cat']).test('concatenate'); // => true
   */
  test(text: string): boolean;

  /**
   * The first match that starts at or after `from`.
   *
   * @example
   * keywords(['a']).find('banana', 2); // => { start: 3, end: 4, text: 'a', pattern: 0 }
   * keywords(['x']).find('banana'); // => undefined
   */
  find(text: string, from?: number): Found | undefined;

  /**
   * All the matches, lazily.
   *
   * @example
   * Array.from(keywords(['an']).findAll('banana'), (match) => match.start); // => [1, 3]
   */
  findAll(text: string): IterableIterator<Found>;

  /**
   * How many matches there are.
   *
   * @example
   * keywords(['aa'], { overlapping: true }).count('aaaa'); // => 3
   */
  count(text: string): number;

  /**
   * The text with each match replaced, in one pass. A string is taken literally. Overlapping matches cannot all be
   * replaced, so this, like `split`, takes the leftmost-longest ones.
   *
   * @example
   * keywords(['&', '<']).replace('a<b&c', ({ pattern }) => ['&amp;', '&lt;'][pattern]); // => 'a&lt;b&amp;c'
   */
  replace(text: string, replacement: Replacement<Found>): string;

  /**
   * `replace` for a text that arrives in chunks. It holds back only the text that may still be part of a match.
   *
   * @example
   * const output = ReadableStream.from(['a ca', 't!']).pipeThrough(keywords(['cat']).replaceStream('dog'));
   * await new Response(output.pipeThrough(new TextEncoderStream())).text(); // => 'a dog!'
   */
  replaceStream(replacement: Replacement<Found>): TextTransformStream;

  /**
   * The pieces between the matches, empty ones included.
   *
   * @example
   * keywords([', ', ' and ']).split('a, b and c'); // => ['a', 'b', 'c']
   */
  split(text: string): string[];

  /**
   * Starts a search of a text that arrives in chunks.
   *
   * @example
   * const stream = keywords(['😀']).stream();
   * [...stream.write('\ud83d'), ...stream.write('\ude00'), ...stream.end()].length; // => 1
   */
  stream(): MatchStream<Found>;
}

/** What every search can be asked. */
export interface SearchOptions {
  /**
   * Takes only matches with no letter, mark, digit or `_` directly before or after them. Format characters, such as a
   * soft hyphen, are looked past. Beside an emoji or a script that is written without spaces, a word may always start or end.
   */
  readonly wholeWord?: boolean;
}
