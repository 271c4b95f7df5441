import { expectCount, expectString } from '@heddle/core';
import { ACCENT } from './accents.js';

/** No script puts more marks than this on one letter. */
const MOST_IN_A_WORD = 8;

/** What can carry the marks of scripts that spell with them. */
const SPELLS_WITH_MARKS = /(?![\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}])[\p{L}\u200c\u200d]/u;

function isOrdinary(base: string, marks: string[]): boolean {
  if (marks.length > MOST_IN_A_WORD || new Set(marks).size < marks.length) return false;
  const stack = marks.join('');
  if (/^\p{Variation_Selector}?\u20e3?$/u.test(stack)) return true;
  return SPELLS_WITH_MARKS.test(base) ? !ACCENT.test(stack) : /^\P{M}$/u.test((base + stack).normalize());
}

/**
 * Cuts each stack of combining marks down to `max`. Ordinary spelling is never cut: marks that compose with their
 * letter, the vowel and tone signs of scripts such as Thai or Devanagari, and emoji.
 *
 * @example
 * limitMarks('z\u0351\u036b\u0343\u036aa', 1); // => 'z\u0351a'
 * limitMarks('ที่นี่', 1); // => 'ที่นี่'
 */
export function limitMarks(text: string, max = 2): string {
  expectString(text);
  expectCount(max, 'max');
  let result = '';
  let copied = 0;
  const [mark, other] = [/\p{M}/gu, /\P{M}|$/gu];
  for (let first = mark.exec(text); first; first = mark.exec(text)) {
    const start = (other.lastIndex = first.index);
    const end = (mark.lastIndex = other.exec(text)!.index);
    const marks = [...text.slice(start, end)];
    if (marks.length <= max || isOrdinary([...text.slice(Math.max(start - 2, 0), start)].at(-1) ?? '', marks)) continue;
    result += text.slice(copied, start) + marks.slice(0, max).join('');
    copied = end;
  }
  return result + text.slice(copied);
}
