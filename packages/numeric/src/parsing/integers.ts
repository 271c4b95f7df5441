import { expectCount, expectOptions, expectString } from '@heddle/core';
import { expectRange, type Range } from '../bounds.js';

/** Which whole numbers to accept. */
export interface IntegerOptions extends Range {
  /** From 2 to 36; the default is 10. With 2, 8 and 16, the prefixes `0b`, `0o` and `0x` are allowed. */
  readonly radix?: number;
}

/** The value of a digit, or 36 or more for any other character. */
function digitAt(text: string, index: number): number {
  const code = text.charCodeAt(index);
  if (code >= 48 && code <= 57) return code - 48;
  return code > 64 && (code | 32) > 96 ? (code | 32) - 87 : 36;
}

/** Checks the arguments, and gives the offset after any sign and prefix. */
function firstDigit(text: string, radix: number, min: unknown, max: unknown): number {
  expectString(text);
  expectCount(radix, 'radix', 2, 36);
  expectRange(min, max);
  const start = text.startsWith('-') || text.startsWith('+') ? 1 : 0;
  const marker = radix === 16 ? 'x' : radix === 8 ? 'o' : radix === 2 ? 'b' : '';
  return marker && text.slice(start, start + 2).toLowerCase() === `0${marker}` ? start + 2 : start;
}

/**
 * The whole number that a text spells: an optional sign, then digits, and nothing else. Gives `undefined` for other
 * text, and for a value outside the bounds or the safe range.
 *
 * @example
 * parseInteger('0xFF', { radix: 16 }); // => 255
 * ['12px', '1.0', ' 1', ''].map((text) => parseInteger(text)); // => [undefined, undefined, undefined, undefined]
 */
export function parseInteger(text: string, options: IntegerOptions = {}): number | undefined {
  expectOptions(options);
  const { radix = 10, min = -Infinity, max = Infinity } = options;
  let i = firstDigit(text, radix, min, max);
  if (i === text.length) return undefined;
  let value = 0;
  for (; i < text.length; i++) {
    const digit = digitAt(text, i);
    value = value * radix + digit;
    if (digit >= radix || value > Number.MAX_SAFE_INTEGER) return undefined;
  }
  if (text.startsWith('-')) value = 0 - value;
  return value >= min && value <= max ? value : undefined;
}

/**
 * `parseInteger` for any size, exactly. Text with too many digits for the bounds is refused without being converted.
 * Without bounds, converting takes a little more than linear time.
 *
 * @example
 * parseBigInt('9223372036854775807', INT64); // => 9223372036854775807n
 * parseBigInt('9223372036854775808', INT64); // => undefined
 */
export function parseBigInt(text: string, options: IntegerOptions = {}): bigint | undefined {
  expectOptions(options);
  const { radix = 10, min = -Infinity, max = Infinity } = options;
  let start = firstDigit(text, radix, min, max);
  if (start === text.length) return undefined;
  while (start < text.length - 1 && text[start] === '0') start++;
  const negative = text.startsWith('-');
  const bound = negative ? min : max;
  if (text.length - start > 15 && bound !== Infinity && bound !== -Infinity) {
    if (text.length - start > (typeof bound === 'bigint' ? bound : BigInt(Math.trunc(bound))).toString(radix).length)
      return undefined;
  }
  for (let i = start; i < text.length; i++) if (digitAt(text, i) >= radix) return undefined;
  const size = bigIntOf(text.slice(start), radix);
  const value = negative ? -size : size;
  return value >= min && value <= max ? value : undefined;
}

/** The value of valid digits, by halves, since adding them one by one is quadratic. */
function bigIntOf(digits: string, radix: number): bigint {
  if (radix === 10) return BigInt(digits);
  if (radix === 16) return BigInt(`0x${digits}`);
  if (digits.length <= 10) return BigInt(parseInt(digits, radix));
  const half = digits.length >> 1;
  return bigIntOf(digits.slice(0, -half), radix) * BigInt(radix) ** BigInt(half) + bigIntOf(digits.slice(-half), radix);
}
