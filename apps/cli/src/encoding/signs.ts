// What the first bytes of a file suggest, before any decoder is loaded.
import { isUtf8 } from 'node:buffer';
import { decodeKeepingBytes, lengthBeforeCut, RAW_BYTE } from './raw-bytes.js';

// eslint-disable-next-line no-control-regex -- logs hold the escapes of their colours
const ODD_CONTROL = /[^\t-\r\x1b -\xff]/;

/** Whether bytes are whole lines of ordinary text, as they are when they trickle from a person or a log. */
export function isPlainLines(bytes: Buffer): boolean {
  return bytes.at(-1) === 10 && !ODD_CONTROL.test(bytes.toString('latin1'));
}

/** UTF-16 without a mark is full of odd controls, or else no UTF-8. A stray NUL in a log is neither. */
export function mayBeUtf16(sample: Buffer): boolean {
  const odd = sample.toString('latin1').split(ODD_CONTROL).length - 1;
  return odd > 0 && (odd > sample.length / 10 || !isUtf8(sample.subarray(0, lengthBeforeCut(sample))));
}

/** A small packed file may happen to have no NUL, but no text has this many other controls. */
export function isCompressed(head: string): boolean {
  return (
    ODD_CONTROL.test(head) &&
    /[\x80-\xff]/.test(head) &&
    head.split(ODD_CONTROL).length - 1 > Math.max(head.length / 16, 3)
  );
}

/** A log may have holes of NULs, but only binary data has other controls and bad bytes around them. */
export function looksBinary(bytes: Buffer): boolean {
  if (!bytes.includes(0)) return false;
  // eslint-disable-next-line no-control-regex -- logs hold the escapes of their colours
  const odd = decodeKeepingBytes(bytes).match(/[^\0\t-\r\x1b -\udc7f\udd00-\u{10ffff}]/gu)?.length ?? 0;
  return odd >= 3 && odd > bytes.length / 50;
}

/** Legacy text is valid UTF-8 here and there by chance, so a tie goes by how it begins. */
export function isMostlyUtf8(text: string): boolean {
  const beyondAscii = text.match(/[^\0-\x7f]/gu) ?? [];
  const bad = beyondAscii.filter((char) => RAW_BYTE.test(char)).length;
  return 2 * bad < beyondAscii.length || (2 * bad === beyondAscii.length && !RAW_BYTE.test(beyondAscii[0] ?? ''));
}

/** Whether ASCII has the escape by which ISO-2022-JP turns to kanji. */
export function hasKanjiEscape(bytes: Buffer): boolean {
  return bytes.includes(0x1b) && (bytes.includes('\x1b$B') || bytes.includes('\x1b$@'));
}

/** Whether it ends in what may be the start of one. */
export const endsInEscape = (bytes: Buffer): boolean =>
  bytes.at(-1) === 0x1b || (bytes.at(-2) === 0x1b && bytes.at(-1) === 0x24);
