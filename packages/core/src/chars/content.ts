import { expectString } from '../errors/arguments.js';
import { chars, expectCharSet, type CharSet } from './char-set.js';
import { foldAscii } from './simple-case.js';
import { allowsAsciiPath, keysOf, type CharOptions } from './units.js';

/** Shared by the ASCII paths, which call no user code while they use it. */
const tally = /* @__PURE__ */ new Int32Array(128);

/** Adds `step` to the tally for each character. False if the text is not all ASCII. */
function tallyAscii(text: string, { only, ignoreCase }: CharOptions, step: number): boolean {
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code >= 128) return false;
    if (!only || only.hasCode(code)) tally[ignoreCase ? foldAscii(code) : code]! += step;
  }
  return true;
}

/** Whether, for each character, its count in `a` less its count in `b` is acceptable. */
function everySurplus(a: string, b: string, options: CharOptions, accept: (surplus: number) => boolean): boolean {
  tally.fill(0);
  if (allowsAsciiPath(options) && tallyAscii(a, options, 1) && tallyAscii(b, options, -1)) return tally.every(accept);
  const surplus = counts(a, options);
  for (const key of keysOf(b, options)) surplus.set(key, (surplus.get(key) ?? 0) - 1);
  return [...surplus.values()].every(accept);
}

/**
 * How often each character occurs, in order of first appearance. Under a fold, the keys are the folded characters.
 *
 * @example
 * [...counts('Anna', { ignoreCase: true })]; // => [['a', 2], ['n', 2]]
 * counts('').size; // => 0
 */
export function counts(text: string, options: CharOptions = {}): Map<string, number> {
  expectString(text);
  const result = new Map<string, number>();
  tally.fill(0);
  if (allowsAsciiPath(options) && !options.only && tallyAscii(text, options, 1)) {
    for (let i = 0; i < text.length; i++) {
      const code = options.ignoreCase ? foldAscii(text.charCodeAt(i)) : text.charCodeAt(i);
      if (tally[code]) result.set(String.fromCharCode(code), tally[code]);
      tally[code] = 0;
    }
  } else {
    for (const key of keysOf(text, options)) result.set(key, (result.get(key) ?? 0) + 1);
  }
  return result;
}

/**
 * Whether the text holds every character of `wanted`, at least as often.
 *
 * @example
 * containsAll('waffle', 'elff'); // => true
 * containsAll('waffle', 'elfff'); // => false
 */
export function containsAll(text: string, wanted: string, options: CharOptions = {}): boolean {
  expectString(text);
  expectString(wanted, 'wanted');
  return everySurplus(text, wanted, options, (surplus) => surplus >= 0);
}

/**
 * Whether two texts hold the same characters equally often.
 *
 * @example
 * isAnagram('Dormitory', 'dirty room', { only: LETTER, ignoreCase: true }); // => true
 */
export function isAnagram(a: string, b: string, options: CharOptions = {}): boolean {
  expectString(a, 'a');
  expectString(b, 'b');
  return everySurplus(a, b, options, (surplus) => surplus === 0);
}

/**
 * Whether the characters of `part` occur in the text in that order, with anything between them.
 *
 * @example
 * isSubsequence('common', 'cmn'); // => true
 * isSubsequence('common', ''); // => true
 */
export function isSubsequence(text: string, part: string, options: CharOptions = {}): boolean {
  expectString(text);
  expectString(part, 'part');
  const wanted = keysOf(part, options);
  let next = wanted.next();
  for (const key of keysOf(text, options)) {
    if (next.done) break;
    if (key === next.value) next = wanted.next();
  }
  return next.done === true;
}

/**
 * The members of a set that the text lacks.
 *
 * @example
 * missing('13579', DIGIT).toString(); // => '[02468]'
 */
export function missing(text: string, set: CharSet): CharSet {
  expectCharSet(set);
  return set.minus(chars(text));
}
