/** What a run of bytes looks like as UTF-8. */
export interface Utf8Survey {
  /** How many characters beyond ASCII are well-formed. */
  readonly valid: number;
  /** How many bytes are part of no character. */
  readonly invalid: number;
  /** The offset of the first of those, or -1. */
  readonly firstInvalid: number;
}

/** How many bytes a character that starts with this byte has, or 0 if none does. */
function lengthFor(lead: number): number {
  return lead < 0x80 ? 1 : lead < 0xc2 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : lead < 0xf5 ? 4 : 0;
}

function isWellFormed(bytes: Uint8Array, start: number, length: number): boolean {
  if (length === 0 || start + length > bytes.length) return false;
  const lead = bytes[start]!;
  for (let i = 1; i < length; i++) {
    // The second byte rules out overlong forms, surrogates and values past U+10FFFF.
    const low = i === 1 && lead === 0xe0 ? 0xa0 : i === 1 && lead === 0xf0 ? 0x90 : 0x80;
    const high = i === 1 && lead === 0xed ? 0x9f : i === 1 && lead === 0xf4 ? 0x8f : 0xbf;
    if (bytes[start + i]! < low || bytes[start + i]! > high) return false;
  }
  return true;
}

/** Surveys bytes. `TextDecoder` can tell that they are bad, but not where or how bad. */
export function surveyUtf8(bytes: Uint8Array): Utf8Survey {
  let [valid, invalid, firstInvalid] = [0, 0, -1];
  for (let i = 0; i < bytes.length;) {
    const length = lengthFor(bytes[i]!);
    if (isWellFormed(bytes, i, length)) {
      if (length > 1) valid++;
      i += length;
    } else {
      if (invalid++ === 0) firstInvalid = i;
      i++;
    }
  }
  return { valid, invalid, firstInvalid };
}

/** The bytes without a last character that is cut short. */
export function withoutCutEnd(bytes: Uint8Array): Uint8Array {
  for (let back = 1; back <= Math.min(3, bytes.length); back++) {
    const byte = bytes[bytes.length - back]!;
    if ((byte & 0xc0) !== 0x80) return lengthFor(byte) > back ? bytes.subarray(0, -back) : bytes;
  }
  return bytes;
}

/** How many of the first bytes are ASCII. */
export function asciiLength(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let i = 0;
  while (i + 8 <= bytes.length && ((view.getInt32(i, true) | view.getInt32(i + 4, true)) & 0x80808080) === 0) i += 8;
  while (i < bytes.length && bytes[i]! < 0x80) i++;
  return i;
}
