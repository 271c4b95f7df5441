import { expectString } from '@heddle/core';
import { localesOf, type LocaleOptions } from '../locale.js';
import { wordSegments } from '../segments/words.js';

/** The letters whose title case is neither their upper nor their lower case, such as ǅ. */
const DIGRAPHS = ['ǅ', 'ǈ', 'ǋ', 'ǲ'];
const IOTA_BELOW = '\u0345';

function titleOf(char: string, language: string): string {
  if (char === 'i' && (language === 'tr' || language === 'az')) return 'İ';
  if (!/\p{Changes_When_Titlecased}/u.test(char)) return char;
  const digraph = DIGRAPHS.find((title) => title.toLowerCase() === char.toLowerCase());
  if (digraph) return digraph;
  const parts = char.normalize('NFD');
  if (parts.length > 1 && parts.endsWith(IOTA_BELOW)) {
    // Upper case would turn the iota into a letter of its own.
    const title = parts.slice(0, -1).normalize().toUpperCase() + IOTA_BELOW;
    return title.normalize().length === 1 ? title.normalize() : title;
  }
  // A ligature or ß becomes several capitals, of which only the first stays one.
  return char.toUpperCase().replace(/(?<=\p{Lu}).+/u, (rest) => rest.toLowerCase());
}

/** `capitalize`, for a canonical locale. */
export function capitalizeIn(text: string, locale: string): string {
  const [language] = locale.split('-');
  const first = language === 'nl' ? /ij|[\p{L}\p{N}]/u : /[\p{L}\p{N}]/u;
  return text.replace(first, (char) => (char === 'ij' ? 'IJ' : titleOf(char, language!)));
}

/**
 * The text with its first letter in title case, unless a digit comes before it. The rest stays as it is.
 *
 * @example
 * capitalize('¿qué?'); // => '¿Qué?'
 * capitalize('istanbul', { locale: 'tr' }); // => 'İstanbul'
 */
export function capitalize(text: string, options: LocaleOptions = {}): string {
  expectString(text);
  return capitalizeIn(text, localesOf(options)[0]);
}

/** UAX 29 keeps initials (`U.S`, `Ph.D`) and a name with an elided prefix (`O'Brien`) in one word, but each part has a capital. */
function partsOfName(word: string): string[] {
  if (word.length < 100 && /^\p{L}{1,2}(?:\.\p{L})+(?:['’]s)?$/u.test(word)) return word.split(/(?=\.)/);
  return /^[odl]['’]\p{L}{3}/u.test(word) ? [word.slice(0, 2), word.slice(2)] : [word];
}

/**
 * The text with each word's first letter in title case and the rest in lower case. Initials and names such as
 * `O'Brien` have a capital in each part.
 *
 * @example
 * titleCase("u.s. o'brien"); // => "U.S. O'Brien"
 * titleCase("a dog's DÍA"); // => "A Dog's Día"
 */
export function titleCase(text: string, options: LocaleOptions = {}): string {
  expectString(text);
  const locales = localesOf(options);
  const [locale] = locales;
  const lower = (part: string): string =>
    /^(tr|az)\b/.test(locale) ? part.toLocaleLowerCase(locale) : part.toLowerCase();
  let result = '';
  for (const { text: segment, isWord } of wordSegments(text, locales)) {
    // İ has no lower case of one character outside Turkish, so the round trip would decompose it.
    const kept = segment.startsWith('İ') ? `İ${lower(segment.slice(1))}` : lower(segment);
    result += isWord
      ? partsOfName(kept)
          .map((part) => capitalizeIn(part, locale))
          .join('')
      : segment;
  }
  return result;
}
