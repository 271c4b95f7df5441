import { defineCodec, expectString, HeddleError, type Codec } from '@heddle/core';
import * as scure from '@scure/base';
import { expectBytes, invalidAt, unexpectedAt } from '../faults.js';
import { nativeCoder, type NativeBase } from './native-bases.js';

/** Bytes as text. */
export type BytesCodec = Codec<Uint8Array<ArrayBuffer>, string, Uint8Array>;

/** Base 58 takes quadratic time, and is meant for keys and addresses. */
const MAX_BASE58_BYTES = 2048;

/** How a base is spelt. `digits` is its alphabet, as the inside of a regex class. */
export interface Spelling {
  readonly name: string;
  readonly digits: string;
  readonly padded: boolean;
}

/** The spelling of each base. */
export const SPELLINGS = /* @__PURE__ */ new WeakMap<BytesCodec, Spelling>();

/** Puts one of `@scure/base`'s coders behind our errors. */
function strict(
  name: string,
  coder: scure.BytesCoder,
  digits: string,
  { padded = false, maxBytes = Infinity, native }: { padded?: boolean; maxBytes?: number; native?: NativeBase } = {},
): BytesCodec {
  const fast = native && nativeCoder(native, name === 'base16');
  const foreign = new RegExp(`[^${digits}=]`);
  const limited = (count: number): void => {
    if (count > maxBytes) throw new HeddleError('LIMIT', `${name} is limited to ${maxBytes} bytes. Use base64url.`);
  };
  function faultIn(text: string): HeddleError {
    const end = text.search(new RegExp(`[^${digits}]|$`));
    const stray = padded ? end + text.slice(end).search(/[^=]|$/) : end;
    if (stray < text.length)
      return unexpectedAt(
        text,
        text[end] === '=' && new RegExp(`[${digits}]`).test(text.charAt(stray)) ? end : stray,
        `a ${name} digit (${digits})`,
      );
    // All the characters are right, so either there are too few or too many, or the last has spare bits set.
    const zeroed = text.slice(0, end - 1) + coder.encode(Uint8Array.of(0)).charAt(0) + text.slice(end);
    try {
      coder.decode(zeroed);
      return invalidAt(end - 1, `the last ${name} digit has bits set that belong to no byte`);
    } catch {
      return invalidAt(
        text.length,
        `this is no length for ${name}; it is cut short${padded ? ' or wrongly padded' : ''}`,
      );
    }
  }
  const codec = defineCodec({
    encode(bytes: Uint8Array) {
      expectBytes(bytes);
      limited(bytes.length);
      return (fast ?? coder).encode(bytes);
    },
    decode(text: string) {
      expectString(text);
      limited(text.length / 2);
      const quick = fast?.tryDecode(text);
      if (quick) return quick;
      // Some coders forgive case, look-alikes or white space.
      if (foreign.test(text)) throw faultIn(text);
      let bytes: Uint8Array;
      try {
        bytes = coder.decode(text);
      } catch {
        throw faultIn(text);
      }
      limited(bytes.length);
      return bytes as Uint8Array<ArrayBuffer>;
    },
  });
  SPELLINGS.set(codec, { name, digits, padded });
  return codec;
}

/**
 * Hexadecimal in upper case (RFC 4648).
 *
 * @example
 * base16.encode(Uint8Array.of(1, 255)); // => '01FF'
 */
export const base16: BytesCodec = /* @__PURE__ */ strict('base16', scure.base16, '0-9A-F', { native: 'hex' });

/**
 * Hexadecimal as hashes are printed. It writes lower case, and reads either.
 *
 * @example
 * hex.encode(hex.decode('01Ff')); // => '01ff'
 */
export const hex: BytesCodec = /* @__PURE__ */ strict('hex', scure.hex, '0-9a-fA-F', { native: 'hex' });

/**
 * Base 32 with padding (RFC 4648).
 *
 * @example
 * base32.encode(Uint8Array.of(102)); // => 'MY======'
 */
export const base32: BytesCodec = /* @__PURE__ */ strict('base32', scure.base32, 'A-Z2-7', { padded: true });

/**
 * Base 32 in Crockford's alphabet, in upper case and without padding.
 *
 * @example
 * base32crockford.encode(Uint8Array.of(102)); // => 'CR'
 */
export const base32crockford: BytesCodec = /* @__PURE__ */ strict(
  'base32crockford',
  scure.base32crockford,
  '0-9A-HJKMNP-TV-Z',
);

/**
 * Base 58 in Bitcoin's alphabet. It takes quadratic time, so it is limited to 2,048 bytes.
 *
 * @example
 * base58.encode(Uint8Array.of(0, 255)); // => '15Q'
 */
export const base58: BytesCodec = /* @__PURE__ */ strict('base58', scure.base58, '1-9A-HJ-NP-Za-km-z', {
  maxBytes: MAX_BASE58_BYTES,
});

/**
 * Base 64 with padding (RFC 4648).
 *
 * @example
 * base64.encode(Uint8Array.of(251, 255)); // => '+/8='
 */
export const base64: BytesCodec = /* @__PURE__ */ strict('base64', scure.base64, 'A-Za-z0-9+/', {
  padded: true,
  native: 'base64',
});

/**
 * URL-safe base 64 (RFC 4648), without padding, as in a JWT.
 *
 * @example
 * base64url.encode(Uint8Array.of(251, 255)); // => '-_8'
 */
export const base64url: BytesCodec = /* @__PURE__ */ strict('base64url', scure.base64urlnopad, 'A-Za-z0-9\\-_', {
  native: 'base64url',
});
