import { expectString } from '@heddle/core';
import { equalBytes } from '@noble/ciphers/utils.js';
import { expectBytes } from '../faults.js';

function unitsOf(text: string): Uint8Array {
  return new Uint8Array(new Uint16Array(text.length).map((_, i) => text.charCodeAt(i)).buffer);
}

/**
 * Compares two secrets, both strings or both bytes, without stopping at the first difference. Their lengths are not
 * hidden, and no JavaScript can promise what the engine does with its timing.
 *
 * @example
 * constantTimeEqual('s3cret', 's3creT'); // => false
 */
export function constantTimeEqual(a: string | Uint8Array, b: string | Uint8Array): boolean {
  if (typeof a === 'string') {
    expectString(b, 'b, like a,');
    return equalBytes(unitsOf(a), unitsOf(b));
  }
  expectBytes(a, 'a');
  expectBytes(b, 'b, like a,');
  return equalBytes(a, b);
}
