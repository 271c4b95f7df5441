import { utf8 } from '@heddle/codec';
import { expectCount, expectOptions, expectString, HeddleError } from '@heddle/core';
import { FIRST_TEXT_METHOD } from '../token/methods.js';
import { TokenReader, tooLong } from '../token/token-reader.js';
import { shortest, TokenWriter } from '../token/token-writer.js';
import { BYTE_METHODS } from './byte-methods.js';
import { fromUtf16, toUtf16 } from './utf16.js';

/** How long a text may come out of a decoder, unless the caller says otherwise. */
export const DEFAULT_MAX_LENGTH = 16_777_216;

/** Deflate reaches back no further. */
const MAX_DICTIONARY = 32_768;
const CHECK_BITS = 16;

/** How to compress text. */
export interface CompressOptions {
  /** Text that resembles the input, of which the last 32 KiB count. Decompression needs the very same one. */
  readonly dictionary?: string;
}

/** How to decompress text. */
export interface DecompressOptions extends CompressOptions {
  /** The longest text to accept, in UTF-16 units. The default is 16,777,216. */
  readonly maxLength?: number;
}

function dictionaryOf(options: CompressOptions): Uint8Array {
  expectOptions(options);
  const { dictionary = '' } = options;
  expectString(dictionary, 'dictionary');
  return new TextEncoder().encode(dictionary).subarray(-MAX_DICTIONARY);
}

/** The top bits of the FNV-1a hash, which tell a wrong dictionary from the right one. */
function checkOf(dictionary: Uint8Array): number {
  return dictionary.reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193), 0x811c9dc5) >>> (32 - CHECK_BITS);
}

/**
 * Any string as a URL-safe token. Short text goes through a built-in model of English, JSON and URLs, and long text
 * through deflate.
 *
 * @example
 * compressText('Please let me know if you have any questions.').length; // => 25
 */
export function compressText(text: string, options: CompressOptions = {}): string {
  expectString(text);
  const dictionary = dictionaryOf(options);
  const check = checkOf(dictionary);
  const narrow = /\p{Cs}/u.test(text) ? undefined : utf8.encode(text);
  const wide = narrow && narrow.length <= 2 * text.length ? undefined : toUtf16(text);
  const tokens = [narrow, wide].flatMap((bytes, form) =>
    BYTE_METHODS.flatMap((method, number) => {
      if (!bytes || bytes.length > method.maxBytes) return [];
      const writer = new TokenWriter(FIRST_TEXT_METHOD + form * BYTE_METHODS.length + number);
      writer.bits(Number(dictionary.length > 0), 1);
      if (dictionary.length > 0) writer.bits(check, CHECK_BITS);
      writer.small(bytes.length);
      method.write(writer, bytes, dictionary);
      return writer.finish();
    }),
  );
  return shortest(tokens);
}

/**
 * The text in a token from `compressText`, exactly.
 *
 * @example
 * decompressText(compressText('\ufeffé\ud83d')); // => '\ufeffé\ud83d'
 * decompressText(compressText('a'.repeat(9000)), { maxLength: 100 }); // throws LIMIT
 */
export function decompressText(token: string, options: DecompressOptions = {}): string {
  const given = dictionaryOf(options);
  const { maxLength = DEFAULT_MAX_LENGTH } = options;
  expectCount(maxLength, 'maxLength');
  const reader = new TokenReader(token, FIRST_TEXT_METHOD, 2 * BYTE_METHODS.length);
  const isWide = reader.method >= BYTE_METHODS.length;
  const method = BYTE_METHODS[reader.method % BYTE_METHODS.length]!;

  const needsDictionary = reader.bits(1) === 1;
  if (needsDictionary && (reader.bits(CHECK_BITS) !== checkOf(given) || given.length === 0)) {
    throw new HeddleError(
      'INVALID_INPUT',
      'The token needs the dictionary that it was made with, and got another or none.',
      1,
    );
  }
  const count = Number(reader.small());
  if (count > method.maxBytes) throw reader.fault();
  if (count > maxLength * (isWide ? 2 : 3)) throw tooLong(maxLength, 'characters');
  const bytes = method.read(reader, count, needsDictionary ? given : new Uint8Array(0));
  reader.end();
  const text = isWide ? fromUtf16(bytes) : utf8.tryDecode(bytes);
  if (text === undefined) throw reader.fault();
  if (text.length > maxLength) throw tooLong(maxLength, 'characters');
  return text;
}
