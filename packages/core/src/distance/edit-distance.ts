import { keysOf, allowsAsciiPath, type CharOptions } from '../chars/units.js';
import { expectCount, expectOptions, expectString, expectStrings } from '../errors/arguments.js';
import { HeddleError } from '../errors/heddle-error.js';
import { shortDistance, stripDistance } from './bit-parallel.js';
import { diagonalDistance } from './diagonals.js';

/** What counts as an edit. */
export interface EditOptions extends CharOptions {
  /** Counts swapping two neighbours as one edit. A swapped pair is not edited again (optimal string alignment). */
  readonly transpositions?: boolean;
}

/** What counts as an edit, and when to stop counting. */
export interface DistanceOptions extends EditOptions {
  /** The greatest distance of interest. */
  readonly max?: number;
}

/** The candidate that `closest` chose. */
export interface Closest {
  /** The candidate, as given. */
  readonly text: string;
  /** Its place in the list. */
  readonly index: number;
  /** Its edit distance from the word. */
  readonly distance: number;
}

const NO_OPTIONS: DistanceOptions = {};

function isPlain(options: CharOptions): boolean {
  return allowsAsciiPath(options) && !options.only && !options.ignoreCase;
}

/** Room for two short texts, since making a typed array costs more than comparing two lines. */
const scratch = /* @__PURE__ */ new Int32Array(4096);

/** The UTF-16 units of a text from `offset` in the scratch space on, or `undefined` if one is a surrogate. */
function unitsAt(text: string, offset: number): Int32Array | undefined {
  for (let i = 0; i < text.length; i++)
    if (((scratch[offset + i] = text.charCodeAt(i)) & 0xf800) === 0xd800) return undefined;
  return scratch.subarray(offset, offset + text.length);
}

/** The two texts as small numbers, equal where their characters are, and how many numbers there are. */
function numbered(a: string, b: string, options: CharOptions): [Int32Array, Int32Array, number] {
  expectString(a, 'a');
  expectString(b, 'b');
  if (isPlain(options) && a.length + b.length <= scratch.length) {
    const [left, right] = [unitsAt(a, 0), unitsAt(b, a.length)];
    if (left && right) return [left, right, 0x10000];
  }
  const numbers = new Map<string, number>();
  const convert = (text: string): Int32Array => {
    const result: number[] = [];
    for (const key of isPlain(options) ? text : keysOf(text, options)) {
      let number = numbers.get(key);
      if (number === undefined) numbers.set(key, (number = numbers.size));
      result.push(number);
    }
    return new Int32Array(result);
  };
  return [convert(a), convert(b), numbers.size];
}

function distanceOf(a: Int32Array, b: Int32Array, symbols: number, max: number, transpositions = false): number {
  if (Math.abs(a.length - b.length) > max) return max + 1;
  // Following diagonals costs at worst the length for each edit, and the bit vectors the length for each strip.
  const affordable = Math.min(max, Math.min(a.length, b.length) >> 7);
  if (affordable > 0) {
    const distance = diagonalDistance(a, b, affordable, transpositions);
    if (distance <= affordable || affordable === max) return distance;
  }
  return Math.min(stripDistance(a, b, symbols, transpositions), max + 1);
}

/**
 * The fewest insertions, deletions and substitutions of characters that turn one text into the other, or `max + 1`
 * once it is past `max`. For long texts that differ throughout, time grows with the product of their lengths, and no
 * exact method does much better. With a small `max` it is linear.
 *
 * @example
 * editDistance('kitten', 'sitting'); // => 3
 * editDistance('ab', 'ba', { transpositions: true }); // => 1
 * editDistance('kitten', 'sitting', { max: 1 }); // => 2
 */
export function editDistance(a: string, b: string, options: DistanceOptions = NO_OPTIONS): number {
  expectString(a, 'a');
  expectString(b, 'b');
  const plain = options === NO_OPTIONS || (isPlain(options) && !options.transpositions);
  const { max = Infinity } = options;
  if (max !== Infinity) expectCount(max, 'max');
  const shortest = Math.min(a.length, b.length);
  if (plain && shortest > 0 && shortest <= 32) {
    const aFits = a.length <= 32 && (a.length >= b.length || b.length > 32);
    const distance = aFits ? shortDistance(a, b) : shortDistance(b, a);
    if (distance >= 0) return distance > max ? max + 1 : distance;
  }
  return distanceOf(...numbered(a, b, options), max, options.transpositions);
}

/**
 * How alike two texts are, from 0 to 1: one less their edit distance as a share of the longer one. It costs what
 * `editDistance` does.
 *
 * @example
 * similarity('lamp', 'lamb'); // => 0.75
 * similarity('', ''); // => 1
 */
export function similarity(a: string, b: string, options: EditOptions = NO_OPTIONS): number {
  const [left, right, symbols] = numbered(a, b, options);
  const longest = Math.max(left.length, right.length, 1);
  return 1 - distanceOf(left, right, symbols, Infinity, options.transpositions) / longest;
}

/**
 * At how many positions two texts of equal length differ. Other lengths throw `INVALID_INPUT`.
 *
 * @example
 * hamming('sunflower', 'sunflakes'); // => 3
 */
export function hamming(a: string, b: string, options: CharOptions = NO_OPTIONS): number {
  const [left, right] = numbered(a, b, options);
  if (left.length !== right.length) {
    const lengths = `${left.length} and ${right.length} characters`;
    throw new HeddleError('INVALID_INPUT', `hamming needs texts of one length, but got ${lengths}. Use editDistance.`);
  }
  return left.reduce((count, symbol, i) => (symbol === right[i] ? count : count + 1), 0);
}

/**
 * The candidate with the least edit distance from a word; the first, if several tie.
 *
 * @example
 * closest('colr', ['size', 'color', 'colour']); // => { text: 'color', index: 1, distance: 1 }
 * closest('colr', ['size'], { max: 2 }); // => undefined
 */
export function closest(
  word: string,
  candidates: Iterable<string>,
  options: DistanceOptions = {},
): Closest | undefined {
  expectString(word, 'word');
  expectOptions(options);
  const narrowing = { ...options, max: options.max ?? Infinity };
  expectCount(narrowing.max, 'max', 0, Infinity);
  let best: Closest | undefined;
  for (const [index, text] of expectStrings(candidates, 'candidates').entries()) {
    const distance = editDistance(word, text, narrowing);
    if (distance > narrowing.max) continue;
    best = { text, index, distance };
    if (distance === 0) break;
    narrowing.max = distance - 1;
  }
  return best;
}
