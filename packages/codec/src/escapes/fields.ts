import { HeddleError, splitArgs, splitFields, type Codec } from '@heddle/core';
import { unexpectedAt } from '../faults.js';
import { escapeCodec } from './escape-codec.js';

/** To a decoder, a splitter's syntax error is bad input. */
function firstOf(split: (text: string) => string[], text: string): string {
  try {
    return split(text)[0]!;
  } catch (error) {
    throw error instanceof HeddleError ? new HeddleError('INVALID_INPUT', error.message, error.index) : error;
  }
}

/** A text with its quotes doubled. It goes in pieces, since one replacement in a huge text would fill the heap. */
const doubled = (text: string): string => text.replace(/[^]{1,9999}/g, (piece) => piece.split('"').join('""'));

/** Refuses whatever would make a shell see another word than `splitArgs` does. */
function expectOneLiteralWord(text: string): void {
  let quote = '';
  for (let i = 0; i < text.length; i++) {
    const char = text.charAt(i);
    if (char === '\\' && quote !== "'") i++;
    else if (quote ? char === quote : char === '"' || char === "'") quote = quote ? '' : char;
    else if ((quote ? (quote === '"' ? '$`' : '') : ' \t\n$`*?[]{}()<>|&;~#').includes(char))
      throw unexpectedAt(text, i, 'one literal word');
  }
  if (text.replaceAll('\\\n', '') === '') throw unexpectedAt(text, text.length, 'a word');
}

/**
 * One word for a POSIX shell, quoted unless that is needless. Decoding refuses anything that a shell would expand.
 *
 * @example
 * shellWord.encode("it's $5"); // => "'it'\\''s $5'"
 */
export const shellWord: Codec<string> = /* @__PURE__ */ escapeCodec(
  (text) => (/^[\w@%+:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`),
  (text) => {
    expectOneLiteralWord(text);
    return firstOf(splitArgs, text);
  },
);

/**
 * One field of CSV (RFC 4180), quoted unless that is needless under any common delimiter. For a file that a
 * spreadsheet may open, use `spreadsheetField`.
 *
 * @example
 * csvField.encode('a, "b"'); // => '"a, ""b"""'
 */
export const csvField: Codec<string> = /* @__PURE__ */ escapeCodec(
  (text) => (/[",;\t\r\n]|^\s|\s$/.test(text) ? `"${doubled(text)}"` : text),
  (text) => {
    const field = firstOf(splitFields, text);
    const end = text.startsWith('"') ? field.replaceAll('"', '""').length + 2 : text.search(/[,\r\n]|$/);
    if (end < text.length) throw unexpectedAt(text, end, 'one field');
    return field;
  },
);

/** Whether a text starts as a formula does, after any apostrophes. A signed number is only a number. */
function needsApostrophe(text: string): boolean {
  const rest = text.slice(text.search(/[^']|$/));
  const bare = rest.trimStart();
  return /^[\t\r\n]/.test(rest) || (/^[=+\-@＝＋－＠]/.test(bare) && !/^[+-]\d[\d.,]*(?:e[+-]?\d+)?$/i.test(bare));
}

/**
 * `csvField`, but text that a spreadsheet would run as a formula gets an apostrophe in front, which decoding takes off.
 *
 * @example
 * ['=1+1', '-5', "'=1"].map(spreadsheetField.encode); // => ["'=1+1", '-5', "''=1"]
 * spreadsheetField.decode("'=1+1"); // => '=1+1'
 */
export const spreadsheetField: Codec<string> = /* @__PURE__ */ escapeCodec(
  (text) => csvField.encode(needsApostrophe(text) ? `'${text}` : text),
  (text) => {
    const field = csvField.decode(text);
    return field.startsWith("'") && needsApostrophe(field) ? field.slice(1) : field;
  },
);
