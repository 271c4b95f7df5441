// How a quote, and anything else that would end a cell, is written inside one.
import type { Dialect } from './row-reader.js';

const QUOTE = 34;
/**
 * For each way of quoting: pieces that split no escape, and the escapes. A replacement holds all its matches at once,
 * which for a huge cell would fill the heap.
 */
const PATTERNS = {
  double: [/(?:""|\r\n|[^]){1,9999}/g, /"(")/g],
  backslash: [/(?:\\[^\r]|""|\r\n|[^]){1,9999}/g, /(?:\\|"(?="))([^])/g],
} as const;

/** How many units of a cell make the one character at an offset: 2 for an escape or a CRLF. */
export function widthAt(text: string, at: number, { quote, delimiter }: Dialect): number {
  const char = text[at];
  const next = text[at + 1];
  if (char === '\\') return quote === 'backslash' && (next === '"' || next === '\\' || next === delimiter) ? 2 : 1;
  return (char === '"' && next === '"') || (char === '\r' && next === '\n') ? 2 : 1;
}

/** The quote that closes the one at `open`, or -1. Writers that use backslashes may double a quote as well. */
export function closingQuote(text: string, open: number, dialect: Dialect): number {
  if (dialect.quote === 'backslash') {
    for (let at = open + 1, width; at < text.length; at += width)
      if ((width = widthAt(text, at, dialect)) === 1 && text[at] === '"') return at;
    return -1;
  }
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && at + 1 < text.length && text.charCodeAt(at + 1) === QUOTE) at = text.indexOf('"', at + 2);
  return at;
}

/** What the inside of a cell stands for. Each line end becomes LF. */
export function unescaped(raw: string, dialect: Dialect): string {
  const { quote, delimiter } = dialect;
  const [pieces, escape] = PATTERNS[quote === 'backslash' ? quote : 'double'];
  const meant = (pair: string, char: string): string =>
    char === '"' || char === '\\' || char === delimiter ? char : pair;
  const read = (piece: string): string =>
    (quote === 'backslash' ? piece.replace(escape, meant) : piece.replace(escape, '$1')).replace(/\r\n?/g, '\n');
  return raw.length < 9999 ? read(raw) : raw.match(pieces)!.map(read).join('');
}

/** A text as it is written between quotes. */
export function escaped(text: string, { quote }: Dialect): string {
  const spell = (piece: string): string =>
    quote === 'backslash' ? piece.replace(/["\\]/g, '\\$&') : piece.split('"').join('""');
  return (text.match(/[^]{1,9999}/g) ?? []).map(spell).join('');
}
