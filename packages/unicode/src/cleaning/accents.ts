import { expectString } from '@heddle/core';

/** The combining marks that belong to no one script. U+0338 is left out: it is the stroke that negates `=` and `∈`. */
export const ACCENT = /[\u0300-\u0337\u0339-\u036f\u1dc0-\u1dff\ufe20-\ufe2f\u1ab0-\u1aff]/;

/** Letters with a stroke, or a dot more or less, that Unicode does not decompose, and their plain forms. */
const STROKED = 'ĐđØøŁłĦħŦŧĿŀɃƀƗɨƵƶǤǥȺⱥȻȼɆɇɈɉɌɍɎɏɄʉıȷȽƚȾⱦⱣᵽ';
const PLAIN = 'DdOoLlHhTtLlBbIiZzGgAaCcEeJjRrYyUuijLlTtPp';

const LATIN_OR_GREEK = /(?=\p{L})[\p{sc=Latin}\p{sc=Greek}]/u;

function plainLetter(letter: string): string {
  const parts = letter.normalize('NFD');
  const base = parts.length > letter.length ? parts.charAt(0) : letter;
  return PLAIN[STROKED.indexOf(base)] ?? base;
}

/**
 * Latin and Greek letters without their accents and strokes. Other scripts, symbols and emoji stay as they are. An
 * accent that stands alone becomes nothing, so that this works as a `Fold` on decomposed text.
 *
 * @example
 * removeAccents('Crème Đặng Łódź'); // => 'Creme Dang Lodz'
 * removeAccents('ß が й ≠'); // => 'ß が й ≠'
 */
export function removeAccents(text: string): string {
  expectString(text);
  // What the accents seen next would sit on. They go unless that is a character of another script or a symbol.
  let bare = true;
  let after = 0;
  return text.replace(/\P{ASCII}/gu, (char, index: number) => {
    if (index > after) bare = /[a-z\s]/i.test(text.charAt(index - 1));
    after = index + char.length;
    if (ACCENT.test(char)) return bare ? '' : char;
    if (/\p{M}/u.test(char)) return char;
    const isLetter = LATIN_OR_GREEK.test(char);
    bare = isLetter || /\s/.test(char);
    return isLetter ? plainLetter(char) : char;
  });
}
