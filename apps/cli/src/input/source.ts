import { isUtf8 } from 'node:buffer';
import { failureAt } from '../terminal/failure.js';
import { heedSignalsWhenDue } from '../terminal/signals.js';
import { bytesOf, isKeyboard, nameOf, PassedOver } from './bytes.js';
import type { File } from './files.js';
import { TextReader, type ReadOptions } from './text-reader.js';

/** How a text is stored. */
export interface Form {
  readonly encoding: string;
  readonly hasBom: boolean;
  /** The other encodings that it may be in, or `undefined` if it could be in any. */
  readonly rivals: readonly string[] | undefined;
}

/** A file, or standard input, as a stream of text. */
export interface Source {
  readonly name: string;
  readonly chunks: AsyncIterable<string>;
  /** How the text was stored. Known once there is some. */
  readonly form: Form;
}

/** A file as text. `onWait` is called before more is read, so that results can appear as their input does. */
export function sourceOf(
  file: File,
  options: ReadOptions,
  onWait?: () => Promise<void> | undefined,
  bytes: AsyncIterable<Buffer> | Buffer[] = bytesOf(file, options.filter !== undefined),
): Source {
  const name = nameOf(file.path);
  const reader = new TextReader(file, {
    ...options,
    encoding: options.encoding ?? (isKeyboard(file.path) ? 'utf-8' : undefined),
  });
  async function* chunks(): AsyncGenerator<string> {
    try {
      for await (const chunk of bytes) {
        yield await reader.read(chunk);
        await onWait?.();
        await heedSignalsWhenDue();
      }
      yield await reader.read(undefined);
    } catch (error) {
      if (!(error instanceof PassedOver)) throw failureAt(name, error);
      throw error;
    }
  }
  return { name, chunks: chunks(), form: reader };
}

/** The whole of a keyword list or a rule. If it is UTF-8 it is read so, since `--encoding` may be meant for the data. */
export async function readAll(path: string, { encoding }: ReadOptions): Promise<string> {
  const file = { path, isFound: false };
  const parts: Buffer[] = [];
  try {
    for await (const bytes of bytesOf(file)) parts.push(Buffer.from(bytes));
  } catch (error) {
    throw failureAt(nameOf(path), error);
  }
  const bytes = Buffer.concat(parts);
  const isOwnEncoding = encoding !== undefined && isUtf8(bytes) && !bytes.includes(0) && !bytes.includes(0x1b);
  let text = '';
  for await (const chunk of sourceOf(file, { encoding: isOwnEncoding ? 'utf-8' : encoding }, undefined, [bytes]).chunks)
    text += chunk;
  return text;
}
