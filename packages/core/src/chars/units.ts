import { expectOptions, expectString, wrongType } from '../errors/arguments.js';
import { kindOf } from '../errors/kinds.js';
import type { CharSet } from './char-set.js';
import { combinedFold, type FoldOptions } from './fold.js';

/** What counts as a character, and which ones are the same. */
export interface CharOptions extends FoldOptions {
  /** Looks only at characters in this set, as typed. A piece from `split` is judged by its first code point. */
  readonly only?: CharSet;
  /** Cuts the text into the pieces that count as characters, such as `graphemes`. The default is code points. */
  readonly split?: (text: string) => Iterable<string>;
}

/** One character of a text, as the options see it. */
export interface Unit {
  /** The character as typed. */
  readonly char: string;
  readonly index: number;
  /** Whether `only` lets it count. */
  readonly counted: boolean;
  /** What it is compared as. A fold may give none or several: `ß` counts as `s` twice. */
  readonly keys: readonly string[];
}

/** Throws a `TypeError` for options of the wrong shape, and tells whether ASCII text may skip `unitsOf`. */
export function allowsAsciiPath(options: CharOptions): boolean {
  expectOptions(options);
  const { only, split, fold } = options;
  if (only !== undefined && kindOf(only) !== 'set') throw wrongType('only', 'a CharSet', only);
  return split === undefined && fold === undefined;
}

/** The characters of a text, lazily. */
export function* unitsOf(text: string, options: CharOptions): Generator<Unit> {
  expectString(text);
  allowsAsciiPath(options);
  const { only, split = (whole: string) => whole } = options;
  const fold = combinedFold(options);
  let index = 0;
  for (const char of split(text)) {
    // A splitter may skip text, as one into words does.
    index = Math.max(index, text.indexOf(char, index));
    const counted = !only || only.hasCode(char.codePointAt(0) ?? -1);
    yield { char, index, counted, keys: !counted ? [] : fold ? [...split(fold(char))] : [char] };
    index += char.length;
  }
}

/** What the characters of a text are compared as, lazily. */
export function* keysOf(text: string, options: CharOptions): Generator<string> {
  for (const { keys } of unitsOf(text, options)) yield* keys;
}
