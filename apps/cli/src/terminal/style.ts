const { NO_COLOR, TERM } = process.env;

/** Whether a person is reading standard output. */
export const onTerminal = process.stdout.isTTY;

let coloured = onTerminal && !NO_COLOR && TERM !== 'dumb';

/** The values of `--color`. */
export const COLOR_CHOICES = ['auto', 'always', 'never'] as const;

/** Overrules what the terminal and `NO_COLOR` say. */
export function setColor(when: (typeof COLOR_CHOICES)[number]): void {
  if (when !== 'auto') coloured = when === 'always';
}

/** Whether the output is to be looked at, now or through a pager, and so must hold no controls but our own. */
export const isShown = (): boolean => onTerminal || coloured;

const painter = (code: string) => (text: string) => (coloured ? `\x1b[${code}m${text}\x1b[0m` : text);

/** Colours for a terminal; plain text anywhere else. */
export const paint = { place: painter('36'), hit: painter('1;31'), name: painter('1'), added: painter('32') };

/** Controls, line separators and the marks that reorder text: anything that could forge or hide part of a report. */
const UNSAFE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** Text from outside, made safe to print on one line. It stays valid inside a JSON string. */
export function printable(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text.replace(UNSAFE, (char) => {
    const named = '\t\n\r'.indexOf(char);
    return named < 0 ? `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}` : `\\${'tnr'.charAt(named)}`;
  });
}

/** The same, with its tabs kept. */
export const printableWithTabs = (text: string): string => text.split('\t').map(printable).join('\t');
