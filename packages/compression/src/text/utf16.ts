const CHUNK = 8192;

/** A text's UTF-16 units, high byte first. Unlike UTF-8, this holds any string. */
export function toUtf16(text: string): Uint8Array {
  return new Uint8Array(2 * text.length).map((_, i) => text.charCodeAt(i >> 1) >> (i & 1 ? 0 : 8));
}

/** Undoes `toUtf16`, or gives `undefined` for an odd number of bytes. `TextDecoder` would replace lone surrogates. */
export function fromUtf16(bytes: Uint8Array): string | undefined {
  if (bytes.length % 2) return undefined;
  const units = new Uint16Array(bytes.length / 2).map((_, i) => (bytes[2 * i]! << 8) | bytes[2 * i + 1]!);
  let text = '';
  for (let i = 0; i < units.length; i += CHUNK) text += String.fromCharCode(...units.subarray(i, i + CHUNK));
  return text;
}
