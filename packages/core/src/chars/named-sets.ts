import { chars, CharSet } from './char-set.js';
import { unicodeProperty } from './unicode-property.js';

/** The 128 ASCII characters. */
export const ASCII: CharSet = /* @__PURE__ */ new CharSet([0, 128]);

/** The digits 0 to 9, and no others. */
export const DIGIT: CharSet = /* @__PURE__ */ chars('0123456789');

/** The digits, and the letters A to F in both cases. */
export const HEX_DIGIT: CharSet = /* @__PURE__ */ chars('0123456789ABCDEFabcdef');

/** Letters of every script: `\p{L}`. */
export const LETTER: CharSet = /* @__PURE__ */ unicodeProperty('L');

/** Upper-case letters of every script: `\p{Lu}`. */
export const UPPER: CharSet = /* @__PURE__ */ unicodeProperty('Lu');

/** Lower-case letters of every script: `\p{Ll}`. */
export const LOWER: CharSet = /* @__PURE__ */ unicodeProperty('Ll');

/** Spaces and line breaks of every kind: `\p{White_Space}`. */
export const WHITESPACE: CharSet = /* @__PURE__ */ unicodeProperty('White_Space');

/** The code points that stand in a string only as lone halves of a pair. */
export const SURROGATE: CharSet = /* @__PURE__ */ new CharSet([0xd800, 0xe000]);
