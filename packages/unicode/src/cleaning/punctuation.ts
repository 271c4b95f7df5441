import { expectString } from '@heddle/core';

const DASHES = /[\u2010-\u2015\u2043\u2212\u2e3a\u2e3b\ufe58\ufe63\uff0d]/g;
/** With the modifier letters that keyboards and orthographies put for an apostrophe. */
const SINGLE_QUOTES = /[‘’‚‛′‵‹›＇\u02b9\u02bb-\u02bd\u02c8\ua78c]/g;
const DOUBLE_QUOTES = /[“”„‟″«»＂〝〞〟‶\u02ba\u02ee]/g;
const SPACES = /(?! )\p{Zs}/gu;

/**
 * Dashes, quotes and spaces in their ASCII forms, one for one. It serves as a `Fold`.
 *
 * @example
 * foldPunctuation('“it’s” – ok'); // => '"it\'s" - ok'
 */
export function foldPunctuation(text: string): string {
  expectString(text);
  return text.replace(DASHES, '-').replace(SINGLE_QUOTES, "'").replace(DOUBLE_QUOTES, '"').replace(SPACES, ' ');
}
