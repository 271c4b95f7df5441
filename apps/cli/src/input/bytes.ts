import { closeSync, constants, fstatSync, open, openSync, read, readSync, statSync, type Stats } from 'node:fs';
import { promisify } from 'node:util';
import { warn } from '../terminal/failure.js';
import { hideProgress, showProgress } from '../terminal/progress.js';
import type { File } from './files.js';

const CHUNK = 1 << 16;
/** Where most lines are dropped undecoded, the time goes to each chunk and not to each byte. */
const SPARSE_CHUNK = 1 << 19;

/** Thrown for a file in a directory that is not to be read. It is no failure. */
export class PassedOver extends Error {}

/** What a file is called in reports. */
export const nameOf = (path: string): string => (path === '-' ? '<stdin>' : path);

/** Whether someone is typing the input. */
export const isKeyboard = (path: string): boolean => path === '-' && process.stdin.isTTY;

/** Whether a file is packed, and so cannot be read at an offset or rewritten. */
export const isPacked = (path: string): boolean => path.endsWith('.gz');

let output: Stats | undefined;
const buffer = Buffer.allocUnsafeSlow(SPARSE_CHUNK);

/** A file on disk never keeps us waiting, and reading it directly saves a trip to another thread for each chunk. */
export function* chunksOnDisk(file: number, into: Buffer, position: number | null = null): Generator<Buffer> {
  for (let length; (length = readSync(file, into, 0, into.length, position)) > 0;) {
    if (position !== null) position += length;
    yield into.subarray(0, length);
  }
}

async function descriptorOf({ path, isFound }: File): Promise<number> {
  if (path === '-') return 0;
  try {
    // Opening a named pipe waits for its writer, and a signal must be heard meanwhile.
    if (!isFound && statSync(path).isFIFO()) return await promisify(open)(path, 'r');
    return openSync(path, constants.O_RDONLY | (isFound ? constants.O_NOFOLLOW : 0));
  } catch (error) {
    throw isFound && (error as NodeJS.ErrnoException).code === 'ELOOP' ? new PassedOver() : error;
  }
}

/** The bytes of a file, unpacked if it ends in `.gz`. A chunk is good only until the next is asked for. */
export async function* bytesOf(file: File, isSparse = false): AsyncGenerator<Buffer> {
  const { path } = file;
  const fd = await descriptorOf(file);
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
    if (isPlain)
      for (const bytes of chunksOnDisk(fd, buffer.subarray(0, isSparse ? SPARSE_CHUNK : CHUNK))) yield show(bytes);
    else for await (const bytes of await chunksOf(path, fd, stats.isFile())) yield show(bytes);
  } finally {
    hideProgress();
    if (fd !== 0) closeSync(fd);
  }
}

/** A read is begun only when its bytes are wanted. One that was left waiting would outlive its descriptor, or keep the process alive. */
async function* chunksInPipe(fd: number): AsyncGenerator<Buffer> {
  const into = Buffer.allocUnsafeSlow(CHUNK);
  for (let length; (length = (await promisify(read)(fd, into, 0, CHUNK, null)).bytesRead) > 0;)
    yield into.subarray(0, length);
}

async function chunksOf(path: string, fd: number, isOnDisk: boolean): Promise<AsyncIterable<Buffer>> {
  if (path === '-') return process.stdin;
  if (!isPacked(path)) return chunksInPipe(fd);
  // The inflater reads its input on another thread, and may still be at it when the next file is begun.
  const chunks = isOnDisk ? chunksOnDisk(fd, Buffer.allocUnsafeSlow(CHUNK)) : chunksInPipe(fd);
  return (await import('./gunzip.js')).gunzip(chunks, () => {
    warn(`${path}: has bytes after the end of its gzip data, which are not read.`);
  });
}
