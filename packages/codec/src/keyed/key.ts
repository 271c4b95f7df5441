import { HeddleError, wrongType } from '@heddle/core';
import { sha256 } from '@noble/hashes/sha2.js';
import { utf8 } from '../bytes/utf8.js';
import { isBytes } from '../faults.js';

/** An AES key of 16, 24 or 32 bytes, or a secret string. A string is hashed once, so make it long and random. */
export type Key = string | Uint8Array;

/** What every keyed codec takes. Both are part of every code, so neither can change later. */
export interface KeyOptions {
  /** The secret. */
  readonly key: Key;
  /** Any name for this use of the key, such as `orders`. The codes of different contexts are unrelated. */
  readonly context?: string;
}

/** The AES key for a key option. */
export function aesKeyOf(key: Key): Uint8Array {
  if (typeof key === 'string' && key !== '' && !/\p{Cs}/u.test(key)) return sha256(utf8.encode(key));
  if (typeof key !== 'string' && !isBytes(key)) throw wrongType('key', 'a string or a Uint8Array', key);
  if (typeof key !== 'string' && [16, 24, 32].includes(key.length)) return Uint8Array.from(key);
  throw new HeddleError('INVALID_OPTION', 'key must be 16, 24 or 32 bytes, or a well-formed string that is not empty.');
}
