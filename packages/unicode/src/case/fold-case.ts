import { expectString } from '@heddle/core';

/** Where folding is not "lower case of the upper case": the final sigma, and Cherokee, which folds to capitals. */
const IRREGULAR = /[ς\u13f8-\u13fd\uab70-\uabbf]/g;

/**
 * Unicode's full case folding: the form in which texts that differ only in case are equal. It serves as a `Fold`.
 *
 * @example
 * foldCase('Straße'); // => 'strasse'
 */
export function foldCase(text: string): string {
  expectString(text);
  // The dotless i has the capital I, yet folds to itself.
  if (text.includes('ı')) return text.split('ı').map(foldCase).join('ı');
  const lower = text.toLowerCase().toUpperCase().toLowerCase();
  return lower.replace(IRREGULAR, (char) => (char === 'ς' ? 'σ' : char.toUpperCase()));
}

/**
 * Whether two texts differ only in case. Accents count, and so does how they are composed.
 *
 * @example
 * equalsIgnoreCase('ΟΔΟΣ', 'οδος'); // => true
 */
export function equalsIgnoreCase(a: string, b: string): boolean {
  return foldCase(a) === foldCase(b);
}
