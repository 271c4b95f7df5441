import { expectString } from '@heddle/core';

/**
 * Whether a text is empty or only white space, of any kind.
 *
 * @example
 * isBlank('\u00a0\t'); // => true
 */
export function isBlank(text: string): boolean {
  expectString(text);
  return !/\P{White_Space}/u.test(text);
}

/**
 * Whether a text has no lower-case character. True for a text without letters.
 *
 * @example
 * isUpperCase('TEST,.'); // => true
 */
export function isUpperCase(text: string): boolean {
  expectString(text);
  return !/[\p{Ll}\p{Changes_When_Uppercased}]/u.test(text);
}

/**
 * Whether a text has no upper-case character. True for a text without letters.
 *
 * @example
 * isLowerCase('straße 1'); // => true
 */
export function isLowerCase(text: string): boolean {
  expectString(text);
  return !/[\p{Lu}\p{Changes_When_Lowercased}]/u.test(text);
}
