import type { Codec } from '@heddle/core';
import { unescape, unitEscape, unquote } from './backslashes.js';
import { escapeCodec } from './escape-codec.js';
import { readJavaLiteral } from './java-literal.js';

/**
 * A JSON string, quotes included.
 *
 * @example
 * jsonString.encode('a"\n'); // => '"a\\"\\n"'
 */
export const jsonString: Codec<string> = /* @__PURE__ */ escapeCodec(
  (text) => JSON.stringify(text),
  (text) => unquote(text, /\\(["\\/bfnrt]|u[\da-fA-F]{4})|\\|[^ -\uffff]/g),
);

/**
 * A Java string literal in ASCII, quotes included.
 *
 * @example
 * javaString.encode('é\t"'); // => '"\\u00e9\\t\\""'
 */
export const javaString: Codec<string> = /* @__PURE__ */ escapeCodec(
  // Java reads `\u000a` as a real line break, so it matters that JSON spells those as `\n`.
  (text) => JSON.stringify(text).replace(/[^ -~]/g, unitEscape),
  readJavaLiteral,
);

/**
 * Regex source that matches exactly the text, with or without the `u` and `v` flags.
 *
 * @example
 * regexLiteral.encode('1+1 (a-b)'); // => '1\\+1 \\(a\\u002db\\)'
 */
export const regexLiteral: Codec<string> = /* @__PURE__ */ escapeCodec(
  // A dash has no backslash form that is valid both inside a class and outside one.
  (text) => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&').replace(/[-\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/gu, unitEscape),
  (text) => unescape(text, 0, text.length, /\\([^a-zA-Z\d]|[fnrtv]|x[\da-fA-F]{2}|u[\da-fA-F]{4})|[\\^$.*+?()[\]{}|]/g),
);
