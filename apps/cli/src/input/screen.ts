import { isUtf8 } from 'node:buffer';
import { closeSync, constants, openSync, readSync } from 'node:fs';
import type { LineFilter } from '@heddle/core/node';
import { isPacked } from './bytes.js';
import type { File } from './files.js';

const buffer = Buffer.allocUnsafeSlow(1 << 17);

/** The bytes of a small file. If it is large or cannot be read, that is left for the full reading to deal with. */
function contentOf(path: string): Buffer | undefined {
  let fd: number | undefined;
  try {
    fd = openSync(path, constants.O_RDONLY | constants.O_NOFOLLOW);
    const length = readSync(fd, buffer, 0, buffer.length, null);
    // A short read need not be the end.
    return length < buffer.length && readSync(fd, buffer, length, 1, null) === 0
      ? buffer.subarray(0, length)
      : undefined;
  } catch {
    return undefined;
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}

/** Whether a file of a directory is small, plain UTF-8 and cannot match. That costs a fraction of a search. */
export function isScreenedOut({ path, isFound }: File, filter: LineFilter): boolean {
  const bytes = isFound && !isPacked(path) ? contentOf(path) : undefined;
  // Bytes with a NUL or an escape may be UTF-16 or ISO-2022-JP.
  return bytes !== undefined && !bytes.includes(0) && !bytes.includes(0x1b) && isUtf8(bytes) && !filter.test(bytes);
}
