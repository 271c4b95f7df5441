import {
  defineCodec,
  expectCount,
  expectNatural,
  expectKnownOptions,
  expectString,
  HeddleError,
  type Codec,
} from '@heddle/core';
import { invalidAt, unexpectedAt } from '../faults.js';

/** How `radix` spells. */
export interface RadixOptions {
  /** Pads with the first digit to at least this many characters. */
  readonly width?: number;
}

/**
 * Whole numbers in any alphabet, whose first character is zero. It takes safe numbers and bigints, and decodes to a
 * bigint. Huge numbers take a little more than linear time.
 *
 * @example
 * radix('🌑🌓🌕', { width: 3 }).encode(5); // => '🌑🌓🌕'
 * radix('01').decode('101'); // => 5n
 */
export function radix(alphabet: string, options: RadixOptions = {}): Codec<bigint, string, number | bigint> {
  expectString(alphabet, 'alphabet');
  expectKnownOptions(options, { width: 'number' });
  const { width = 1 } = options;
  expectCount(width, 'width', 1, 1e6);
  const digits = [...alphabet];
  const values = new Map<string, bigint>();
  let offset = 0;
  for (const digit of digits) {
    if (values.has(digit) || /\p{Cs}|\u200d|\ufe0f/u.test(digit)) break;
    values.set(digit, BigInt(values.size));
    offset += digit.length;
  }
  if (values.size < Math.max(digits.length, 2)) {
    const message = `At index ${offset}: an alphabet needs two or more characters, each once and each one code point.`;
    throw new HeddleError('INVALID_OPTION', message, offset);
  }
  const base = BigInt(digits.length);

  // Both directions work by halves, since going digit by digit is quadratic.
  return defineCodec({
    encode(value: number | bigint) {
      let parts = [expectNatural(value, 'value')];
      const powers = [base];
      while (powers[0]! <= parts[0]!) powers.unshift(powers[0]! ** 2n);
      for (const power of powers.slice(1)) {
        const halves: bigint[] = [];
        for (const part of parts) halves.push(part / power, part % power);
        parts = halves[0] ? halves : halves.slice(1);
      }
      return digits[0]!.repeat(Math.max(width - parts.length, 0)) + parts.map((part) => digits[Number(part)]).join('');
    },
    decode(text) {
      expectString(text);
      let parts: bigint[] = [];
      for (let index = 0; index < text.length || parts.length < width;) {
        const [char = ''] = text.slice(index, index + 2);
        if (!values.has(char)) throw unexpectedAt(text, index, 'a character of the alphabet');
        parts.push(values.get(char)!);
        index += char.length;
      }
      if (parts.length > width && !parts[0]) throw invalidAt(0, 'the number has a needless leading zero');
      for (let power = base; parts.length > 1; power **= parts.length > 1 ? 2n : 1n) {
        const pairs = parts.splice(0, parts.length % 2);
        for (let i = 0; i < parts.length; i += 2) pairs.push(parts[i]! * power + parts[i + 1]!);
        parts = pairs;
      }
      return parts[0]!;
    },
  });
}
