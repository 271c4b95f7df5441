import { expectString, HeddleError } from '@heddle/core';
import { DIGITS, tailAfter } from './methods.js';

const VALUES = /* @__PURE__ */ Uint8Array.from({ length: 128 }, (_, code) => DIGITS.indexOf(String.fromCharCode(code)));

/** The error for a token that holds more than the caller allows. */
export function tooLong(maxLength: number, unit: string): HeddleError {
  return new HeddleError('LIMIT', `The token holds more than ${maxLength} ${unit}. If you trust it, raise maxLength.`);
}

/** Reads what `TokenWriter` wrote. Every code says where it ends, so a token that is cut or extended is noticed. */
export class TokenReader {
  /** Which of the caller's methods the token uses, from 0. */
  readonly method: number;
  #position = 0;

  constructor(
    private readonly token: string,
    firstMethod: number,
    methods: number,
  ) {
    expectString(token, 'token');
    const stray = token.search(/[^\w-]/);
    if (stray >= 0) throw this.fault('has a character that no token has', stray);
    this.method = this.bits(6) - firstMethod;
    if (this.method < 0 || this.method >= methods) throw this.fault('is of another kind, or from a newer version', 0);
  }

  /** The next bit without moving on, `ahead` bits from here; 0 past the end. */
  peek(ahead: number): number {
    const position = this.#position + ahead;
    const index = Math.floor(position / 6);
    return index < this.token.length ? (VALUES[this.token.charCodeAt(index)]! >> (5 - (position % 6))) & 1 : 0;
  }

  /** Throws unless so many bits are left. Call it before allocating for them. */
  require(count: number): void {
    if (this.#position + count > 6 * this.token.length) throw this.fault('is cut short', this.token.length);
  }

  /** Moves on by so many bits. */
  skip(count: number): void {
    this.require(count);
    this.#position += count;
  }

  /** At most 24 bits. */
  bits(count: number): number {
    this.require(count);
    let value = 0;
    let index = Math.floor(this.#position / 6);
    this.#position += count;
    for (; 6 * index < this.#position; index++) value = (value << 6) | VALUES[this.token.charCodeAt(index)]!;
    return (value >> (6 * index - this.#position)) & ((1 << count) - 1);
  }

  wide(count: number): bigint {
    if (count <= 24) return BigInt(this.bits(count));
    this.require(count);
    return (this.wide(count - (count >> 1)) << BigInt(count >> 1)) | this.wide(count >> 1);
  }

  unary(): number {
    let count = 0;
    while (this.bits(1) === 0) count++;
    return count;
  }

  small(): bigint {
    const lengthBits = this.unary();
    return this.#withLeadingOne(Number(this.#withLeadingOne(lengthBits + 1))) - 1n;
  }

  large(): bigint {
    const length = this.bits(6);
    return length === 0 ? 0n : this.#withLeadingOne(length < 63 ? length : length + Number(this.small()));
  }

  bytes(count: number): Uint8Array {
    this.require(8 * count);
    return new Uint8Array(count).map(() => this.bits(8));
  }

  /** Throws unless only the padding is left. */
  end(): void {
    const used = Math.ceil(this.#position / 6);
    const index = used + tailAfter(this.token[used - 1]).length;
    if (index < this.token.length) throw this.fault('goes on after its end', index);
    if (this.bits(6 * index - this.#position) !== 0) throw this.fault();
  }

  /** The error for a bad token. By default its place is the last character read. */
  fault(cause = 'is damaged', index = Math.ceil(this.#position / 6) - 1): HeddleError {
    return new HeddleError(
      'INVALID_INPUT',
      `The token ${cause} (at index ${index}). Check that it was copied whole.`,
      index,
    );
  }

  #withLeadingOne(length: number): bigint {
    const rest = this.wide(length - 1);
    return (1n << BigInt(length - 1)) | rest;
  }
}
