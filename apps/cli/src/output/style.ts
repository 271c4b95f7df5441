const { NO_COLOR, TERM } = process.env;

/** Whether a person is reading standard output. */
export const onTerminal = process.stdout.isTTY;

const coloured = onTerminal && !NO_COLOR && TERM !== 'dumb';
const painter = (code: string) => (text: string) => (coloured ? `\x1b[${code}m${text}\x1b[0m` : text);

/** Colours for a terminal; plain text anywhere else. */
export const paint = { place: painter('36'), hit: painter('1;31'), name: painter('1') };

/** Controls, line separators and the marks that reorder text: anything that could forge or hide part of a report. */
const UNSAFE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** Text from outside, made safe to print on one line. It stays valid inside a JSON string. */
export function printable(text: string): string {
  return text.replace(UNSAFE, (char) => {
    const named = '\t\n\r'.indexOf(char);
    return named < 0 ? `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}` : `\\${'tnr'.charAt(named)}`;
  });
}
