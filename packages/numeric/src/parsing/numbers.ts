import { expectString } from '@heddle/core';
import { readAmount, styleOf, type AmountOptions } from './amounts.js';
import { delocalize } from './delocalize.js';
import { notationOf } from './notation.js';

const PLAIN = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d+))?(?:[eE]([+-]?\d+))?$/;

/** How many zeros an exponent may add, so that a few characters cannot ask for gigabytes. */
const MAX_PADDING = 100_000;

function read(text: string, options: AmountOptions): RegExpExecArray | null {
  expectString(text);
  const notation = notationOf(options);
  const style =
    (options.style ?? options.currency ?? options.currencySign) === undefined ? 'decimal' : styleOf(options);
  if (style !== 'decimal') return PLAIN.exec(readAmount(text, options, style) ?? '');
  return PLAIN.exec(notation ? (delocalize(text, notation) ?? '') : text);
}

/**
 * The number that a text spells: an optional sign, digits, an optional fraction and an optional exponent. Gives
 * `undefined` for other text, for overflow, and for a whole part that is written out beyond the safe range.
 *
 * @example
 * parseNumber('-.5e1'); // => -5
 * parseNumber('1.234,5', { locale: 'de' }); // => 1234.5
 * parseNumber('($1,234.50)', { currency: 'USD', currencySign: 'accounting' }); // => -1234.5
 * parseNumber('12,5 %', { locale: 'de', style: 'percent' }); // => 0.125
 * parseNumber('1234.7', { locale: 'de' }); // => undefined
 */
export function parseNumber(text: string, options: AmountOptions = {}): number | undefined {
  const parts = read(text, options);
  if (!parts || (parts[2]!.length > 15 && Number(parts[2]) > Number.MAX_SAFE_INTEGER)) return undefined;
  const value = Number(parts[0]);
  return Number.isFinite(value) ? value : undefined;
}

/**
 * The exact value of a number, as a plain decimal without needless zeros. Gives `undefined` for other text, and for
 * an exponent that would add more than 100,000 zeros.
 *
 * @example
 * parseDecimal('-012.0580'); // => '-12.058'
 * parseDecimal('1.5e-3'); // => '0.0015'
 */
export function parseDecimal(text: string, options: AmountOptions = {}): string | undefined {
  const parts = read(text, options);
  if (!parts) return undefined;
  const [, sign, whole = '', fraction = '', exponent = '0'] = parts;
  const all = whole + fraction;
  const start = all.search(/[1-9]/);
  if (start < 0) return '0';
  let end = all.length;
  while (all[end - 1] === '0') end--;
  const shifted = whole.length + Number(exponent);
  if (shifted < -MAX_PADDING || shifted > all.length + MAX_PADDING) return undefined;

  const digits = all.slice(start, end);
  const point = shifted - start;
  const minus = sign === '-' ? sign : '';
  if (point <= 0) return `${minus}0.${'0'.repeat(-point)}${digits}`;
  return (
    minus + (point >= digits.length ? digits.padEnd(point, '0') : `${digits.slice(0, point)}.${digits.slice(point)}`)
  );
}

/**
 * Whether `parseDecimal` can read a text. So a number may have any count of digits.
 *
 * @example
 * ['1e-3', '1.', '0x1F', ''].map((text) => isNumeric(text)); // => [true, false, false, false]
 */
export function isNumeric(text: string, options: AmountOptions = {}): boolean {
  return parseDecimal(text, options) !== undefined;
}
