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

/** Leaves out the small files of a directory that are plain UTF-8 and cannot match, for a fraction of the cost of a search. */
export function* screened(files: Iterable<File>, filter: LineFilter): Generator<File> {
  for (const file of files) {
    const bytes = file.isFound && !isPacked(file.path) ? contentOf(file.path) : undefined;
    // Such bytes may be UTF-16 or ISO-2022-JP.
    if (!bytes || bytes.includes(0) || bytes.includes(0x1b) || !isUtf8(bytes) || filter.test(bytes)) yield file;
  }
}
