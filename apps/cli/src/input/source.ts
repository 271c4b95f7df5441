import { createReadStream, fstatSync, statSync } from 'node:fs';
import { failureAt, reportFailure } from '../failure.js';
import { hideProgress, showProgress } from '../output/progress.js';
import { flush } from '../output/stdout.js';

/** A file, or standard input, as a stream of text. */
export interface Source {
  readonly name: string;
  readonly chunks: AsyncIterable<string>;
}

/** A file by its path; `-` is standard input. Nothing is opened until the chunks are read. */
export function openSource(path: string): Source {
  const name = path === '-' ? '<stdin>' : path;
  return { name, chunks: readChunks(path, name) };
}

async function* readChunks(path: string, name: string): AsyncGenerator<string> {
  try {
    const stats = path === '-' ? fstatSync(0) : statSync(path);
    if (stats.isDirectory()) throw Object.assign(new Error(), { code: 'EISDIR' });
    const decoder = new TextDecoder();
    let read = 0;
    for await (const bytes of (path === '-' ? process.stdin : createReadStream(path)) as AsyncIterable<Buffer>) {
      read += bytes.length;
      if (path !== '-' || !process.stdin.isTTY) showProgress(name, read, stats.isFile() ? stats.size : undefined);
      yield decoder.decode(bytes, { stream: true });
      // Results appear as their input does, and no more is read until they have been taken.
      await flush();
    }
    yield decoder.decode();
  } catch (error) {
    throw failureAt(name, error);
  } finally {
    hideProgress();
  }
}

/** The whole of a source. */
export async function readAll({ chunks }: Source): Promise<string> {
  let text = '';
  for await (const chunk of chunks) text += chunk;
  return text;
}

/** Works through the files, or standard input if there are none. A file that fails does not stop the rest. */
export async function eachSource(paths: readonly string[], work: (source: Source) => Promise<void>): Promise<void> {
  for (const path of paths.length > 0 ? paths : ['-']) {
    try {
      await work(openSource(path));
    } catch (error) {
      await flush();
      reportFailure(error);
    }
  }
}
