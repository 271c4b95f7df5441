const MAX_LENGTH = 40;

/** Spells controls, invisible characters and lone surrogates as escapes. */
export function escapeUnprintable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, (char) => {
    const named = '\t\n\r'.indexOf(char);
    return named < 0 ? `\\u{${char.codePointAt(0)!.toString(16)}}` : `\\${'tnr'.charAt(named)}`;
  });
}

/**
 * Quotes the start of a text for a message, with controls and invisible characters escaped.
 *
 * @example
 * excerpt('a\tb'); // => '"a\\tb"'
 * excerpt('x'.repeat(1000)).length; // => 43
 */
export function excerpt(text: string): string {
  if (/^[ -~]{0,40}$/.test(text)) return `"${text}"`;
  const head = [...text.slice(0, 2 * MAX_LENGTH)].slice(0, MAX_LENGTH).join('');
  return `"${escapeUnprintable(head)}${head.length < text.length ? '…' : ''}"`;
}
