import { defineCodec, expectString, HeddleError, wrongType } from '@heddle/core';
import { movedTo } from '../faults.js';
import { SPELLINGS, type BytesCodec } from './bases.js';

/** The offset in a text of its character at `index`, when those that match `skipped` are not counted. */
function offsetOf(text: string, index: number, skipped: RegExp): number {
  for (const found of text.matchAll(skipped)) {
    if (found.index > index) break;
    index++;
  }
  return Math.min(index, text.length);
}

/**
 * A base that encodes the same, and decodes what people and other programs make of it: white space anywhere, missing or
 * extra padding, either case where the base has only one, and in Crockford's base `I`, `L`, `O` and hyphens.
 *
 * @example
 * lenient(base64).decode('+/\n8'); // => Uint8Array.of(251, 255)
 * lenient(base32crockford).decode('c-r'); // => Uint8Array.of(102)
 */
export function lenient(base: BytesCodec): BytesCodec {
  const spelling = SPELLINGS.get(base);
  if (!spelling) throw wrongType('base', 'one of the bases, such as base64', base);
  const { name, digits, padded } = spelling;
  const isCrockford = name === 'base32crockford';
  const skipped = isCrockford ? /[\s-]/g : /\s/g;

  function canonical(text: string): string {
    let bare = text.replace(skipped, '');
    let end = bare.length;
    while (bare[end - 1] === '=') end--;
    bare = bare.slice(0, end);
    // Only ASCII, since the capital of ſ is S.
    if (!/[a-z]/.test(digits)) bare = bare.replace(/[a-z]+/g, (run) => run.toUpperCase());
    if (isCrockford) bare = bare.replace(/[IL]/g, '1').replaceAll('O', '0');
    const block = padded ? (name === 'base32' ? 8 : 4) : 1;
    return bare.padEnd(Math.ceil(end / block) * block, '=');
  }

  const codec = defineCodec({
    encode: base.encode,
    decode(text: string) {
      expectString(text);
      try {
        return base.decode(canonical(text));
      } catch (error) {
        if (!(error instanceof HeddleError) || error.index === undefined) throw error;
        throw movedTo(error, offsetOf(text, error.index, skipped));
      }
    },
  });
  SPELLINGS.set(codec, spelling);
  return codec;
}
