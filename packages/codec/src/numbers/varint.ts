import { defineCodec, expectNatural, type Codec } from '@heddle/core';
import { expectBytes, invalidAt } from '../faults.js';

const MORE = 0x80;

/**
 * A whole number of any size in 7-bit groups, lowest first (LEB128, as in Protocol Buffers).
 *
 * @example
 * [...varint.encode(300)]; // => [172, 2]
 * varint.decode(Uint8Array.of(172)); // throws INVALID_INPUT
 */
export const varint: Codec<bigint, Uint8Array<ArrayBuffer>, number | bigint, Uint8Array> = /* @__PURE__ */ defineCodec({
  encode(value: number | bigint) {
    const bits = expectNatural(value, 'value').toString(2);
    const length = Math.ceil(bits.length / 7);
    return new Uint8Array(length).map(
      (_, i) => parseInt(bits.slice(-7 * (i + 1), bits.length - 7 * i), 2) | (i < length - 1 ? MORE : 0),
    );
  },
  decode(bytes: Uint8Array) {
    expectBytes(bytes);
    const last = bytes.findIndex((byte) => byte < MORE);
    if (last < 0) throw invalidAt(bytes.length, 'the varint is cut short');
    if (last < bytes.length - 1) throw invalidAt(last + 1, 'more bytes follow the varint');
    if (last > 0 && bytes[last] === 0) throw invalidAt(last, 'the varint ends in a needless zero');
    const groups = Array.from(bytes, (byte) => (byte | MORE).toString(2).slice(1));
    return BigInt(`0b${groups.reverse().join('')}`);
  },
});

/**
 * Signed numbers as unsigned ones, small ones first: 0, -1, 1, -2 become 0, 1, 2, 3.
 *
 * @example
 * [...chain(zigzag, varint).encode(-2)]; // => [3]
 */
export const zigzag = /* @__PURE__ */ defineCodec<bigint, bigint, number | bigint, number | bigint>({
  encode(value) {
    const negative = (typeof value === 'number' || typeof value === 'bigint') && value < 0;
    return negative ? 2n * expectNatural(-value, "value's size") - 1n : 2n * expectNatural(value, 'value');
  },
  decode(encoded) {
    const value = expectNatural(encoded, 'value');
    return value & 1n ? ~(value >> 1n) : value >> 1n;
  },
});
