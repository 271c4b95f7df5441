import { expectString } from '@heddle/core';
import { MINUS, notationOf, type Notation, type NumberOptions } from './notation.js';
import { parseNumber } from './numbers.js';

/** A number in running text. */
export interface FoundNumber {
  /** What it spells. */
  readonly value: number;
  /** The offset of its first character, which may be a sign. */
  readonly start: number;
  /** The offset just after its last digit. */
  readonly end: number;
}

const PLAIN: Notation = { digits: [], point: '.', separators: '', lastGroup: 3, otherGroups: 3, exponent: 'e' };

const patterns = /* @__PURE__ */ new WeakMap<Notation, RegExp>();

/** Every loop is bounded, so the native engine stays linear. Longer runs are passed over piece by piece. */
function patternFor({ digits, point, separators, lastGroup, otherGroups }: Notation): RegExp {
  const anyOf = (text: string): string =>
    `[${Array.from(text, (char) => `\\u{${char.codePointAt(0)!.toString(16)}}`).join('')}]`;
  const [d, dot, gap, sign] = [
    anyOf(`0123456789${digits.join('')}`),
    anyOf(point),
    anyOf(separators),
    anyOf(`+${MINUS}`),
  ];
  const run = `${d}{1,1000}`;
  // After a word or a number, a dash is a hyphen and a point is a full stop.
  const free = `(?<![\\p{L}\\p{M}\\p{N})\\]%]|${dot}|${sign})`;
  const grouped = `${d}{1,${otherGroups}}(?:${gap}${d}{${otherGroups}}){0,300}${gap}${d}{${lastGroup}}`;
  const whole = `(?<!${d}${dot}?)(?:${grouped}|${run})(?:${dot}${run})?`;
  const signed = `(?:${free}${sign}[\\u061c\\u200e\\u200f]?)?${whole}|${free}${sign}?${dot}${run}`;
  return new RegExp(`(?=${d}|${sign}|${dot})(?:${signed})(?:[eE]${sign}?${run})?(?!${dot}?${d})`, 'gu');
}

/**
 * The numbers in running text. A dash after a word or a number is no sign. What `parseNumber` would refuse is left
 * out, such as `1.2.3` or a whole number past the safe range.
 *
 * @example
 * findNumbers('pages 56-57 fell to -4.').map(({ value }) => value); // => [56, 57, -4]
 * findNumbers('nur 1.234,5 €', { locale: 'de' }); // => [{ value: 1234.5, start: 4, end: 11 }]
 */
export function findNumbers(text: string, options: NumberOptions = {}): FoundNumber[] {
  expectString(text);
  const notation = notationOf(options) ?? PLAIN;
  if (!patterns.has(notation)) patterns.set(notation, patternFor(notation));
  const found: FoundNumber[] = [];
  for (const { 0: spelt, index: start } of text.matchAll(patterns.get(notation)!)) {
    const value = parseNumber(spelt.replaceAll('\u2212', '-'), options);
    if (value !== undefined) found.push({ value, start, end: start + spelt.length });
  }
  return found;
}
