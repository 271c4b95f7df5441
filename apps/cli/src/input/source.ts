import { isUtf8 } from 'node:buffer';
import { closeSync, createReadStream, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { failureAt, reportFailure } from '../failure.js';
import type { CommonOptions } from '../options.js';
import { hideProgress, showProgress } from '../output/progress.js';
import { flush } from '../output/stdout.js';
import { TextReader } from './text-reader.js';

/** A file, or standard input, as a stream of text. */
export interface Source {
  readonly name: string;
  readonly chunks: AsyncIterable<string>;
  /** Whether it is UTF-8 with a byte-order mark. Known once there is text. */
  readonly hasUtf8Bom: () => boolean;
}

const CHUNK = 1 << 16;

/** A file on disk never keeps us waiting, and reading it directly saves a trip to another thread for each chunk. */
function* chunksOnDisk(path: string): Generator<Buffer> {
  const file = openSync(path, 'r');
  try {
    for (;;) {
      const buffer = Buffer.allocUnsafe(CHUNK);
      const length = readSync(file, buffer);
      if (length === 0) return;
      yield buffer.subarray(0, length);
    }
  } finally {
    closeSync(file);
  }
}

/** The bytes of a file; `-` is standard input. */
async function* bytesOf(path: string): AsyncGenerator<Buffer> {
  const stats = path === '-' ? fstatSync(0) : statSync(path);
  if (stats.isDirectory()) throw Object.assign(new Error(), { code: 'EISDIR' });
  let read = 0;
  try {
    const chunks = path === '-' ? process.stdin : stats.isFile() ? chunksOnDisk(path) : createReadStream(path);
    for await (const bytes of chunks as AsyncIterable<Buffer>) {
      read += bytes.length;
      if (!isKeyboard(path)) showProgress(nameOf(path), read, stats.isFile() ? stats.size : undefined);
      yield bytes;
      // Results appear as their input does, and no more is read until they have been taken.
      await flush();
    }
  } finally {
    hideProgress();
  }
}

const nameOf = (path: string): string => (path === '-' ? '<stdin>' : path);
const isKeyboard = (path: string): boolean => path === '-' && process.stdin.isTTY;

function sourceOf(name: string, input: AsyncIterable<Buffer> | Buffer[], encoding: string | undefined): Source {
  const reader = new TextReader(name, encoding);
  async function* chunks(): AsyncGenerator<string> {
    try {
      for await (const bytes of input) yield reader.write(bytes);
      yield reader.end();
    } catch (error) {
      throw failureAt(name, error);
    }
  }
  return { name, chunks: chunks(), hasUtf8Bom: () => reader.hasUtf8Bom };
}

/** The whole of a keyword list or a rule. If it is UTF-8 it is read so, since `--encoding` may be meant for the data. */
export async function readAll(path: string, { encoding }: CommonOptions): Promise<string> {
  const parts: Buffer[] = [];
  try {
    for await (const bytes of bytesOf(path)) parts.push(bytes);
  } catch (error) {
    throw failureAt(nameOf(path), error);
  }
  const bytes = Buffer.concat(parts);
  const isOwnEncoding = encoding !== undefined && isUtf8(bytes) && !bytes.includes(0) && !bytes.includes(0x1b);
  let text = '';
  for await (const chunk of sourceOf(nameOf(path), [bytes], isOwnEncoding ? 'utf-8' : encoding).chunks) text += chunk;
  return text;
}

/** Works through the files, or standard input if there are none. A file that fails does not stop the rest. */
export async function eachSource(
  paths: readonly string[],
  { encoding }: CommonOptions,
  work: (source: Source) => Promise<void>,
): Promise<void> {
  for (const path of paths.length > 0 ? paths : ['-']) {
    const source = sourceOf(nameOf(path), bytesOf(path), encoding ?? (isKeyboard(path) ? 'utf-8' : undefined));
    try {
      await work(source);
    } catch (error) {
      await flush();
      reportFailure(error);
    }
  }
}
