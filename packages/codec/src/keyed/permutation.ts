import { HeddleError } from '@heddle/core';
import { FF1 } from '@noble/ciphers/ff1.js';
import { utf8 } from '../bytes/utf8.js';
import { aesKeyOf, type KeyOptions } from './key.js';

/** FF1 needs at least 100 values. A later `@noble/ciphers` may ask for more, which would break short IDs, so it is pinned. */
const MIN_BITS = 7;
/** The smallest domain that NIST SP 800-38G Revision 1 allows. */
const MIN_SECURE_SIZE = 1_000_000n;

/** A keyed shuffle of the numbers from 0 up to a size. */
export interface Permutation {
  readonly forward: (value: bigint) => bigint;
  readonly backward: (value: bigint) => bigint;
}

/** A function that gives the shuffles of a key. The purpose and size go into the tweak, so one key can serve many. */
export function permutationsOf({ key, context }: KeyOptions): (purpose: string, size: bigint) => Permutation {
  const aesKey = aesKeyOf(key);
  const tail = context ? `/${context}` : '';
  return (purpose, size) => permutation(aesKey, `heddle/${purpose}/1/${size.toString(16)}${tail}`, size);
}

/**
 * FF1 on bits shuffles a power of two. Applying it again until the result is in range (cycle walking) gives a shuffle
 * of just that range.
 */
function permutation(aesKey: Uint8Array, tweak: string, size: bigint): Permutation {
  const bits = Math.max((size - 1n).toString(2).length, MIN_BITS);
  const cipher = FF1(2, aesKey, utf8.encode(tweak));
  const walking = (step: (digits: number[]) => number[]) => (value: bigint) => {
    let digits = Array.from(value.toString(2).padStart(bits, '0'), Number);
    do {
      digits = step(digits);
      value = BigInt(`0b${digits.join('')}`);
    } while (value >= size);
    return value;
  };
  return {
    forward: walking((digits) => cipher.encrypt(digits)),
    backward: walking((digits) => cipher.decrypt(digits)),
  };
}

/** Refuses a domain that is too small to keep anything secret. */
export function expectSecureSize(size: bigint | number, what: string): void {
  if (size >= MIN_SECURE_SIZE) return;
  throw new HeddleError(
    'INVALID_OPTION',
    `The format has only ${size} ${what}, and needs 1,000,000 to be secure. Widen it.`,
  );
}
