import { HeddleError } from '@heddle/core';
import { surveyUtf8, withoutCutEnd } from './utf8.js';

/** How many bytes are looked at to tell encodings apart. */
export const SAMPLE = 1024;

/** The encoding that a byte-order mark declares, with the mark's length. */
export function readByteOrderMark(bytes: Uint8Array): [encoding: string, length: number] | undefined {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, i) => bytes[i] === byte);
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) {
    throw new HeddleError('UNSUPPORTED', 'The text is UTF-32. Save it as UTF-8.', 0);
  }
  if (startsWith(0xef, 0xbb, 0xbf)) return ['utf-8', 3];
  if (startsWith(0xff, 0xfe)) return ['utf-16le', 2];
  return startsWith(0xfe, 0xff) ? ['utf-16be', 2] : undefined;
}

/** Whether there are too few bytes to tell if they begin with a byte-order mark, or with which. */
export function mayBeCutMark(bytes: Uint8Array): boolean {
  return bytes.length < 4 && [undefined, 0, 0xef, 0xfe, 0xff].includes(bytes[0]);
}

/** The controls that have no place in text. Tabs, line ends and terminal escapes do. */
function isOdd(byte: number): boolean {
  return byte < 0x20 && byte !== 0x1b && (byte < 9 || byte > 13);
}

/** Whether bytes are whole lines of ordinary UTF-8, as they are when they trickle from a person or a log. */
export function isPlainLines(bytes: Uint8Array): boolean {
  return bytes.at(-1) === 10 && !bytes.some(isOdd) && surveyUtf8(bytes).invalid === 0;
}

/**
 * The byte order of UTF-16 that has no mark. The high byte of ASCII is 0, and that of most alphabets is another odd
 * control, so the evidence is odd bytes in the right places, in units that make sensible text.
 */
export function sniffUtf16(sample: Uint8Array): string | undefined {
  if (!sample.some(isOdd)) return undefined;
  const [little, big] = ['utf-16le', 'utf-16be'].map((encoding) => evidenceFor(encoding, sample)) as [number, number];
  if (little === big) return undefined;
  return little > big ? 'utf-16le' : 'utf-16be';
}

function evidenceFor(encoding: string, sample: Uint8Array): number {
  const text = new TextDecoder(encoding).decode(sample, { stream: true });
  if (/[\p{Cn}\ufffd]/u.test(text) || text.includes('\0')) return 0;
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const [breaks, ascii, alphabetic] = [count(/[\n\r\t ]/g), count(/[!-~]/g), count(/[\u00a0-\u08ff\u0e00-\u1aff]/g)];
  // Text in UTF-8 with a stray control also reads as ideographs, but hardly ever with line ends between them.
  const mostlyIdeographs = 2 * (breaks + ascii + alphabetic) <= text.length;
  const couldBeUtf8 = surveyUtf8(withoutCutEnd(sample)).invalid === 0;
  if (mostlyIdeographs && breaks === 0 && (couldBeUtf8 || ascii === 0)) return 0;
  if (breaks + ascii === 0 && text.length < 3) return 0;
  // One byte order apart, a line end and its neighbours still look like ASCII, so its own line ends weigh most.
  return 4 * breaks + 2 * ascii + alphabetic;
}

/** UTF-8 or Windows-1252, from a sample that starts at the first byte beyond ASCII. Mixed text counts as UTF-8. */
export function sniffBeyondAscii(sample: Uint8Array): string {
  const { valid, invalid, firstInvalid } = surveyUtf8(sample);
  // Windows-1252 is valid UTF-8 here and there by chance, so a tie goes by how the sample begins.
  return valid > invalid || (valid === invalid && firstInvalid !== 0) ? 'utf-8' : 'windows-1252';
}
