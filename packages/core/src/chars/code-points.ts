/** One past the last code point. */
export const CODE_POINT_END = 0x110000;

/** How many UTF-16 units a code point takes. */
export function widthOf(code: number): number {
  return code > 0xffff ? 2 : 1;
}

/** Whether a UTF-16 unit is the first half of a pair. */
export function isHighSurrogate(unit: number): boolean {
  return (unit & 0xfc00) === 0xd800;
}

/** Whether a UTF-16 unit is either half of a pair. */
export function isSurrogate(unit: number): boolean {
  return unit >> 11 === 0x1b;
}

/** Whether an offset falls between the halves of a pair. */
export function isInsidePair(text: string, index: number): boolean {
  return index > 0 && index < text.length && text.codePointAt(index - 1)! > 0xffff;
}

/** The code point that ends at `index`, which must be above 0. */
export function codePointBefore(text: string, index: number): number {
  const pair = index > 1 ? text.codePointAt(index - 2)! : 0;
  return pair > 0xffff ? pair : text.charCodeAt(index - 1);
}

/** `index`, or the offset after it if it falls inside a surrogate pair. */
export function alignForward(text: string, index: number): number {
  return isInsidePair(text, index) ? index + 1 : index;
}

/** A function of characters as one of code points that computes each answer once. */
export function cachedByCode<T>(compute: (char: string) => T): (code: number) => T {
  const pages: (T | undefined)[][] = [];
  return (code) => {
    while (pages.length <= code >> 8) pages.push([]);
    return (pages[code >> 8]![code & 255] ??= compute(String.fromCodePoint(code)));
  };
}
