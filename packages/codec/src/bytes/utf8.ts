import { defineCodec, expectString, type Codec } from '@heddle/core';
import { expectBytes, invalidAt } from '../faults.js';

/** The offset of the first byte that is part of no character: the first U+FFFD that the bytes do not really spell. */
function firstBadByte(bytes: Uint8Array): number {
  let offset = 0;
  for (const part of new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes).split('\ufffd')) {
    offset += new TextEncoder().encode(part).length;
    if (bytes[offset] !== 0xef || bytes[offset + 1] !== 0xbf || bytes[offset + 2] !== 0xbd) break;
    offset += 3;
  }
  return offset;
}

/**
 * Text as UTF-8. A leading byte-order mark is kept. Lone surrogates and bad bytes are refused, never replaced.
 *
 * @example
 * [...utf8.encode('é')]; // => [195, 169]
 * utf8.decode(Uint8Array.of(195)); // throws INVALID_INPUT
 */
export const utf8: Codec<string, Uint8Array<ArrayBuffer>, string, Uint8Array> = /* @__PURE__ */ defineCodec({
  encode(text: string) {
    expectString(text);
    const index = text.search(/\p{Cs}/u);
    if (index >= 0) throw invalidAt(index, 'half of a surrogate pair has no form in UTF-8');
    return new TextEncoder().encode(text);
  },
  decode(bytes: Uint8Array) {
    expectBytes(bytes);
    try {
      return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
    } catch {
      throw invalidAt(firstBadByte(bytes), 'the bytes are not UTF-8');
    }
  },
});
