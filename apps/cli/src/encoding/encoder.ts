import { encodeKeepingBytes } from './raw-bytes.js';

const MULTI_BYTE = ['big5', 'euc-jp', 'euc-kr', 'gb18030', 'gbk', 'shift_jis'];

/** Writes text in an encoding, and throws for a character that it lacks. */
export type Encoder = (text: string) => Uint8Array;

/** The encoder for an encoding's standard name. */
export async function encoderFor(encoding: string): Promise<Encoder> {
  if (encoding === 'utf-8') return encodeWhole;
  if (encoding === 'utf-16le') return (text) => Buffer.from(text, 'utf16le');
  if (encoding === 'utf-16be') return (text) => Buffer.from(text, 'utf16le').swap16();
  if (encoding === 'iso-2022-jp') throw new Error(`${encoding} cannot be written`);
  const encode = MULTI_BYTE.includes(encoding)
    ? (await import('@exodus/bytes/multi-byte.js')).createMultibyteEncoder(encoding)
    : (await import('@exodus/bytes/single-byte.js')).createSinglebyteEncoder(encoding);
  return (text) => {
    try {
      return encode(text);
    } catch {
      throw new Error(`the new text has a character that ${encoding} lacks`);
    }
  };
}

function encodeWhole(text: string): Uint8Array {
  if (/[\ud800-\udc7f\udd00-\udfff]/u.test(text)) throw new Error('the new text has half of a character');
  return encodeKeepingBytes(text);
}
