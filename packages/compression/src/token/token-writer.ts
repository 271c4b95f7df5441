import { bitLength, DIGITS, tailAfter } from './methods.js';

/** Writes bits, highest first, as the characters of a token. */
export class TokenWriter {
  #chars = new Uint8Array(32);
  #size = 0;
  /** The bits that do not fill a character yet, and how many they are. */
  #spare = 0;
  #spareBits = 0;

  constructor(method: number) {
    this.bits(method, 6);
  }

  /** The lowest `count` bits of a number, at most 24. */
  bits(value: number, count: number): void {
    this.#spare = (this.#spare << count) | (value & ((1 << count) - 1));
    for (this.#spareBits += count; this.#spareBits >= 6; this.#spareBits -= 6) {
      if (this.#size === this.#chars.length) {
        const full = this.#chars;
        (this.#chars = new Uint8Array(2 * full.length)).set(full);
      }
      this.#chars[this.#size++] = DIGITS.charCodeAt((this.#spare >> (this.#spareBits - 6)) & 63);
    }
  }

  /** The lowest `count` bits of a number of any size. */
  wide(value: bigint, count: number): void {
    if (count > 24) {
      this.wide(value >> BigInt(count >> 1), count - (count >> 1));
      this.wide(BigInt.asUintN(count >> 1, value), count >> 1);
    } else {
      this.bits(Number(BigInt.asUintN(count, value)), count);
    }
  }

  /** So many zeros, and a one. */
  unary(count: number): void {
    for (; count >= 24; count -= 24) this.bits(0, 24);
    this.bits(1, count + 1);
  }

  /** A number that is likely to be small: the Elias delta code of one more than it. */
  small(value: bigint | number): void {
    const next = BigInt(value) + 1n;
    const length = bitLength(next);
    const lengthBits = 31 - Math.clz32(length);
    this.unary(lengthBits);
    this.wide(BigInt(length), lengthBits);
    this.wide(next, length - 1);
  }

  /** A number that is likely to be large: its length in six bits, then all its bits but the first. */
  large(value: bigint): void {
    const length = bitLength(value);
    this.bits(Math.min(length, 63), 6);
    if (length >= 63) this.small(length - 63);
    this.wide(value, Math.max(length - 1, 0));
  }

  bytes(bytes: Uint8Array): void {
    for (const byte of bytes) this.bits(byte, 8);
  }

  /** Pads with zeros, and gives the token. */
  finish(): string {
    this.bits(0, (6 - this.#spareBits) % 6);
    const token = new TextDecoder().decode(this.#chars.subarray(0, this.#size));
    return token + tailAfter(token.at(-1));
  }
}

/** The shortest of some tokens; the first, if several tie. */
export function shortest(tokens: readonly string[]): string {
  return tokens.reduce((best, token) => (token.length < best.length ? token : best));
}
