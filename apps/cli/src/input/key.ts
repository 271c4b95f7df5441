import { readFile } from 'node:fs/promises';
import { createDecoder } from '@heddle/unicode';
import { failureAt } from '../terminal/failure.js';

function asText(bytes: Uint8Array): string | undefined {
  try {
    const decoder = createDecoder();
    const text = decoder.write(bytes) + decoder.end();
    // Editors add a line end, which must not change the key.
    const secret = text.slice(0, text.search(/(?<![\r\n])[\r\n]*$/));
    // Random bytes can pass for UTF-16 without a mark, or for Windows-1252.
    const isCertain = decoder.encoding === 'utf-8' || decoder.hasBom;
    return isCertain && !/(?![\t\r\n])\p{Cc}/u.test(secret) ? secret : undefined;
  } catch {
    return undefined;
  }
}

/** The key in a file, as text or as the bytes of an AES key. Without a file, that in `HEDDLE_KEY`. */
export async function readKey(path: string | undefined): Promise<string | Uint8Array | undefined> {
  if (path === undefined) return process.env.HEDDLE_KEY;
  const bytes = await readFile(path).catch((error: unknown) => {
    throw failureAt(path, error);
  });
  const key = asText(bytes) ?? bytes;
  if (typeof key === 'string' || [16, 24, 32].includes(key.length)) return key;
  throw failureAt(path, 'a key file must be UTF-8 text, or 16, 24 or 32 bytes');
}
