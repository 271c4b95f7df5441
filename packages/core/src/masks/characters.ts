// How a mask sees single characters.

/** Letters, their marks and digits carry a value. Everything else stands between them, and is a separator. */
export const isContent = (char: string): boolean => /[\p{L}\p{M}\p{N}]/u.test(char);

export const isLetter = (char: string): boolean => /\p{L}/u.test(char);

/** The separators that can be mere decoration. Others, such as `%` and `@`, say something. */
export const DECORATION = /[\s\p{Cf}\p{Pd}()[\].,/:;_'’·+−]/gu;

/** The ASCII form of a full-width character, of a digit of any script and of the minus sign. */
export function plainForm(char: string): string {
  const code = char.codePointAt(0)!;
  if (code < 128) return char;
  if (code > 0xff00 && code < 0xff5f) return String.fromCharCode(code - 0xfee0);
  if (!/\p{Nd}/u.test(char)) return char === '−' ? '-' : char;
  // Unicode keeps the digits of a script in a row from zero, and some scripts next to each other.
  let zero = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

export const plainText = (text: string): string => Array.from(text, plainForm).join('');

/** The plus and minus signs among some separators. Any dash counts as a minus. */
export const signOf = (gap: string): string =>
  plainText(gap)
    .replace(/\p{Pd}/gu, '-')
    .replace(/[^+-]/g, '');

/** The points and commas among some separators. */
export const pointsIn = (gap: string): string => plainText(gap).replace(/[^.,]/g, '');

/** What a character may be converted to, beginning with itself. */
export function formsOf(char: string): string[] {
  const plain = plainForm(char);
  const cases = [plain.toUpperCase(), plain.toLowerCase()].filter((form) => form.length === plain.length);
  return [...new Set([char, plain, ...cases])];
}

/** One character of a text, and where it stands. */
export interface Typed {
  readonly char: string;
  readonly at: number;
}

/** The characters of a text from an offset on. */
export function typedIn(text: string, from = 0): Typed[] {
  const typed: Typed[] = [];
  for (const char of text.slice(from)) {
    typed.push({ char, at: from });
    from += char.length;
  }
  return typed;
}

/** The characters of a text in their plain forms. */
export const plainIn = (text: string): Typed[] => typedIn(text).map(({ char, at }) => ({ char: plainForm(char), at }));
