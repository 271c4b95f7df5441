// The numbers that the texts of `integer` and `decimal` stand for.
import type { Conversion } from '@heddle/core';
import { parseDecimal } from '../parsing/numbers.js';
import type { Spelling } from './spelling.js';

/** A number gives back every decimal of this many digits. */
const SURE_DIGITS = 15;

/** `Number` for a short plain decimal, in a third of the time. Both parts of the division are exact, so it rounds rightly. */
function shortNumber(plain: string): number {
  let digits = 0;
  let scale = 0;
  for (let i = 0; i < plain.length; i++) {
    const digit = plain.charCodeAt(i) - 48;
    if (digit >= 0) {
      digits = 10 * digits + digit;
      scale *= 10;
    } else if (plain[i] === '.') {
      scale = 1;
    }
  }
  return (plain.startsWith('-') ? -digits : digits) / (scale || 1);
}

/** The number that a plain decimal spells, unless it would lose digits. */
function exactly(plain: string): number | undefined {
  if (plain.length <= SURE_DIGITS) return shortNumber(plain);
  const value = Number(plain);
  return Math.abs(value) <= Number.MAX_SAFE_INTEGER && parseDecimal(String(value)) === parseDecimal(plain)
    ? value
    : undefined;
}

/** The conversion for numbers in a spelling. */
export function numberValues({ point, toPlain }: Spelling, radix = 10, width = 1): Conversion<number> {
  return {
    scale: 'number',
    read(text) {
      if (radix === 10) return exactly(toPlain(text));
      const value = parseInt(text, radix);
      return Number.isSafeInteger(value) ? value : undefined;
    },
    fromNumber(value) {
      // A fraction keeps its point, so that a rule for whole numbers refuses it.
      const plain = radix === 10 ? parseDecimal(String(value))! : value.toString(radix);
      return plain.replace(/\w+/, (digits) => digits.padStart(width, '0')).replace('.', point);
    },
  };
}
