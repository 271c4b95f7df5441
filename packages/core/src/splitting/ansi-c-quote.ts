const NAMED: Partial<Record<string, number>> = { a: 7, b: 8, e: 27, E: 27, f: 12, n: 10, r: 13, t: 9, v: 11 };
const ESCAPE =
  /\\(?:([0-7]{1,3})|x\{([\da-fA-F]*)\}?|x([\da-fA-F]{1,2})|u([\da-fA-F]{1,4})|U([\da-fA-F]{1,8})|c(\\\\?|[^])|([^]))|[^\\]+|\\/g;

/** A byte past ASCII that an escape spells. Only with its neighbours is it a character. */
export type Byte = number;

/** What the inside of bash's `$'…'` stands for. Gives `undefined` if an escape names no character. */
export function readAnsiC(body: string): (string | Byte)[] | undefined {
  const parts: (string | Byte)[] = [];
  for (const [text, octal, braced, pair = braced, short, point = short, control, other] of body.matchAll(ESCAPE)) {
    let code = NAMED[other ?? ''];
    if (octal) code = parseInt(octal, 8) & 255;
    else if (pair !== undefined) code = parseInt(`0${pair}`.slice(-2), 16);
    else if (point) code = parseInt(point, 16);
    else if (control) code = control === '?' ? 127 : control.charCodeAt(0) & 31;
    if (control && control > '\x7f') return undefined;
    // A word of a shell cannot hold NUL.
    if (code === 0) break;
    if (code === undefined) parts.push(other && `\\'"?`.includes(other) ? other : text);
    else if (code > 0x10ffff || code >> 11 === 0x1b) return undefined;
    else parts.push(code > 127 && !point ? code : String.fromCodePoint(code));
  }
  return parts;
}

/** Text and bytes as one text, or `undefined` if the bytes are not UTF-8. */
export function joinParts(parts: readonly (string | Byte)[]): string | undefined {
  if (parts.every((part) => typeof part === 'string')) return parts.join('');
  try {
    const escaped = parts.map((part) =>
      typeof part === 'string' ? part.replaceAll('%', '%25') : `%${part.toString(16)}`,
    );
    return decodeURIComponent(escaped.join(''));
  } catch {
    return undefined;
  }
}
