import { closeSync, constants, createReadStream, fstatSync, openSync, read, readSync, type Stats } from 'node:fs';
import { hideProgress, showProgress } from '../terminal/progress.js';
import type { File } from './files.js';

const CHUNK = 1 << 16;

/** Thrown for a file in a directory that is not to be read. It is no failure. */
export class PassedOver extends Error {}

/** What a file is called in reports. */
export const nameOf = (path: string): string => (path === '-' ? '<stdin>' : path);

/** Whether someone is typing the input. */
export const isKeyboard = (path: string): boolean => path === '-' && process.stdin.isTTY;

/** Whether a file is packed, and so cannot be read at an offset or rewritten. */
export const isPacked = (path: string): boolean => path.endsWith('.gz');

let output: Stats | undefined;
const buffer = Buffer.allocUnsafeSlow(CHUNK);

/** A file on disk never keeps us waiting, and reading it directly saves a trip to another thread for each chunk. */
export function* chunksOnDisk(file: number, into = buffer, position: number | null = null): Generator<Buffer> {
  for (let length; (length = readSync(file, into, 0, into.length, position)) > 0;) {
    if (position !== null) position += length;
    yield into.subarray(0, length);
  }
}

function open({ path, isFound }: File): number {
  try {
    return path === '-' ? 0 : openSync(path, constants.O_RDONLY | (isFound ? constants.O_NOFOLLOW : 0));
  } catch (error) {
    throw isFound && (error as NodeJS.ErrnoException).code === 'ELOOP' ? new PassedOver() : error;
  }
}

/** The bytes of a file, unpacked if it ends in `.gz`. A chunk is good only until the next is asked for. */
export async function* bytesOf(file: File): AsyncGenerator<Buffer> {
  const { path } = file;
  const fd = open(file);
  try {
    const stats = fstatSync(fd);
    if (stats.isDirectory()) throw Object.assign(new Error(), { code: 'EISDIR' });
    output ??= fstatSync(1);
    if (stats.isFile() && stats.ino === output.ino && stats.dev === output.dev && stats.ino !== 0)
      throw file.isFound ? new PassedOver() : new Error('is also the output. To change a file, use --in-place.');
    const isPlain = stats.isFile() && !isPacked(path);
    let total = 0;
    const show = (bytes: Buffer): Buffer => {
      if (!isKeyboard(path)) showProgress(nameOf(path), (total += bytes.length), isPlain ? stats.size : undefined);
      return bytes;
    };
    if (isPlain) for (const bytes of chunksOnDisk(fd)) yield show(bytes);
    else for await (const bytes of await streamOf(path, fd)) yield show(bytes);
  } finally {
    hideProgress();
    if (fd !== 0) closeSync(fd);
  }
}

async function streamOf(path: string, fd: number): Promise<AsyncIterable<Buffer>> {
  if (path === '-') return process.stdin;
  // The descriptor stays ours to close.
  const stream = createReadStream(path, {
    fd,
    fs: {
      read,
      close: (_: number, done: () => void) => {
        done();
      },
    },
  });
  if (!isPacked(path)) return stream;
  const unpacker = (await import('node:zlib')).createGunzip({ chunkSize: CHUNK });
  return stream.on('error', (error) => unpacker.destroy(error)).pipe(unpacker);
}
