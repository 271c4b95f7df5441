// A byte that is part of no UTF-8 character is carried in text as a lone surrogate, U+DC00 plus the byte. Real UTF-8
// never holds one, so it can be written back as it was.
import { isUtf8 } from 'node:buffer';

/** A run of well-formed UTF-8 or else one byte, in Latin-1 text. The count is bounded to spare the runtime's stack. */
const PIECE =
  /((?:[\0-\x7f]|[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]|\xed[\x80-\x9f])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}){1,9999})|[^]/g;

/** Matches a byte that is carried so. */
export const RAW_BYTE = /[\udc80-\udcff]/u;

/** Decodes UTF-8, and keeps what is not. */
export function decodeKeepingBytes(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes
    .toString('latin1')
    .replace(PIECE, (piece, good?: string) =>
      good ? Buffer.from(good, 'latin1').toString() : String.fromCharCode(0xdc00 + piece.charCodeAt(0)),
    );
}

/** The inverse. */
export function encodeKeepingBytes(text: string): Buffer {
  const bytes = Buffer.from(text);
  if (bytes.length === text.length || !RAW_BYTE.test(text)) return bytes;
  const parts = text.split(/([\udc80-\udcff]+)/u);
  return Buffer.concat(parts.map((part, i) => Buffer.from(part, i % 2 ? 'latin1' : 'utf8')));
}

/** How many of the bytes are whole characters, or can never become one. */
export function lengthBeforeCut(bytes: Buffer): number {
  for (let back = 1; back <= Math.min(3, bytes.length); back++) {
    const byte = bytes[bytes.length - back]!;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return Math.clz32(~(byte << 24)) > back ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}
