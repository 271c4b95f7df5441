import { charRange } from '../chars/char-range.js';
import type { CharSet } from '../chars/char-set.js';

/** The ASCII characters from the space to the tilde. */
export const PRINTABLE_ASCII: CharSet = /* @__PURE__ */ charRange(' ', '~');

/** The ASCII characters that read best in an example, best first. */
const FAVOURITES = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-.!#$%&()*+,/:;<=>?@[]^{|}~`\'"\\ ';
const VISIBLE = /[\p{L}\p{N}\p{P}\p{S}]/u;
/** How far into each range to look for a visible character. */
const LOOK_AHEAD = 64;

/** The `awkwardness` of a character that cannot be seen. */
export const UNREADABLE = 1000;

/** The member of a non-empty set that reads best, and how awkward it is: lower is better. */
export function mostReadable(set: CharSet): { char: string; awkwardness: number } {
  for (let i = 0; i < FAVOURITES.length; i++) {
    if (set.hasCode(FAVOURITES.charCodeAt(i))) return { char: FAVOURITES.charAt(i), awkwardness: i };
  }
  for (const [first, last] of set.ranges()) {
    for (let code = first; code <= Math.min(last, first + LOOK_AHEAD); code++) {
      const char = String.fromCodePoint(code);
      if (VISIBLE.test(char)) return { char, awkwardness: FAVOURITES.length };
    }
  }
  return { char: String.fromCodePoint(set.bounds[0]!), awkwardness: UNREADABLE };
}
