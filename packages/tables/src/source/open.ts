import { excerpt } from '@heddle/core';
import { isJsonLines } from '../json/detect.js';
import type { DialectOptions } from '../options.js';
import { unreadable, type Records } from '../records.js';
import { Chunks, RELEASED, type Signal, type TableSource } from './chunks.js';
import { headOf, textOf } from './text.js';

/** The start of a file. */
export interface Head {
  /** Whole lines. */
  readonly text: string;
  readonly isJsonLines: boolean;
}

/** As a table, this would be a header with no rows. */
const isPath = (text: string): boolean =>
  /\.(?:[cpt]sv|txt|jsonl|ndjson)(?:\.gz)?$/i.test(text.slice(-10)) && !/[\r\n,;\t|]/.test(text);

/** A source, with the options as they are for it. */
export function openSource<Options extends DialectOptions>(source: TableSource, given: Options): [Chunks, Options] {
  if (typeof source === 'string' && typeof given.header !== 'object' && isPath(source))
    throw unreadable(
      `is the text ${excerpt(source)}, which looks like a path. Give a stream, such as createReadStream(path).`,
    );
  const chunks = new Chunks(source, given.signal);
  const { name } = source as { name?: unknown };
  return [chunks, { ...given, name: given.name ?? (typeof name === 'string' ? name : undefined) }];
}

/** Makes a cursor from the start of a file, and gives it each time that it has more rows. `top` is what it does not read. */
export async function* fed<Cursor extends Records & { readonly top: string }>(
  chunks: Chunks,
  options: DialectOptions,
  cursorFor: (head: Head) => Cursor,
): AsyncGenerator<Cursor> {
  try {
    const texts = textOf(chunks, options);
    const { head, read } = await headOf(texts, options);
    const cursor = cursorFor({ text: head, isJsonLines: isJsonLines(head, options) });
    cursor.push(read.slice(cursor.top.length), false);
    yield cursor;
    for await (const text of texts) {
      cursor.push(text, false);
      yield cursor;
    }
    cursor.push('', true);
    yield cursor;
    cursor.end();
  } finally {
    await chunks.release();
  }
}

/** The items of some batches one by one, at a fraction of the cost of a generator. Leaving early releases the source. */
export function oneByOne<Item>(
  batches: AsyncGenerator<Item[]>,
  chunks: Chunks,
  signal?: Signal,
): AsyncIterableIterator<Item> & { batches(): AsyncIterable<Item[]> } {
  let [items, at]: [Item[], number] = [[], 0];
  let refilling: Promise<boolean> | undefined;
  let isLeft = false;
  const refill = async (): Promise<boolean> => {
    try {
      const step = await batches.next();
      [items, at] = [step.done || isLeft ? [] : step.value, 0];
      return !step.done && !isLeft;
    } catch (error) {
      if (error === RELEASED) return false;
      throw error;
    } finally {
      refilling = undefined;
    }
  };
  const iterator: ReturnType<typeof oneByOne<Item>> = {
    [Symbol.asyncIterator]: () => iterator,
    async *batches() {
      try {
        // `next` may have begun a batch.
        while (at < items.length || (await (refilling ??= refill()))) {
          const batch = items.slice(at);
          at = items.length;
          if (batch.length > 0) yield batch;
        }
      } finally {
        await iterator.return!();
      }
    },
    async next() {
      signal?.throwIfAborted();
      while (at === items.length) if (!(await (refilling ??= refill()))) return { done: true, value: undefined };
      return { done: false, value: items[at++]! };
    },
    async return() {
      [items, at, isLeft] = [[], 0, true];
      // A generator that has not begun does not run its `finally`.
      await chunks.release();
      await batches.return(undefined);
      return { done: true, value: undefined };
    },
  };
  return iterator;
}
