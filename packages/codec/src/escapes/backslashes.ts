import { unexpectedAt } from '../faults.js';

/** `\uXXXX` for one UTF-16 unit. */
export function unitEscape(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

const CONTROLS: Partial<Record<string, string>> = { b: '\b', f: '\f', n: '\n', r: '\r', s: ' ', t: '\t', v: '\v' };

/** What a valid escape stands for, from the text after its backslash. */
function meaningOf(escape: string): string {
  if (/^[ux]./.test(escape)) return String.fromCharCode(parseInt(escape.slice(1), 16));
  return /^\d/.test(escape) ? String.fromCharCode(parseInt(escape, 8)) : (CONTROLS[escape] ?? escape);
}

/**
 * Resolves the escapes in a stretch of text. `special` must be global, and match each valid escape with what follows
 * the backslash as its first group, and each character that may not stand bare.
 */
export function unescape(text: string, from: number, to: number, special: RegExp): string {
  return text.slice(from, to).replace(special, (found, escape: string | undefined, index: number) => {
    if (escape !== undefined) return meaningOf(escape);
    throw found === '\\'
      ? unexpectedAt(text, from + index + 1, 'a known escape')
      : unexpectedAt(text, from + index, 'an escape');
  });
}

/** The same, for a whole literal in double quotes. */
export function unquote(text: string, special: RegExp): string {
  if (!text.startsWith('"')) throw unexpectedAt(text, 0, 'an opening quote');
  let end = 1;
  while (end < text.length && text[end] !== '"') end += text[end] === '\\' ? 2 : 1;
  const value = unescape(text, 1, end, special);
  if (end >= text.length) throw unexpectedAt(text, text.length, 'a closing quote');
  if (end < text.length - 1) throw unexpectedAt(text, end + 1, 'nothing after the closing quote');
  return value;
}
