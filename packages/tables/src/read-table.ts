import { wrongType } from '@heddle/core';
import { Table } from './csv/table.js';
import { JsonLines } from './json/json-lines.js';
import { Batcher } from './judging/batcher.js';
import { Judge } from './judging/judge.js';
import { expectDialect, invalidOption, note, READ_OPTIONS, type ReadOptions } from './options.js';
import type { Chunks, TableSource } from './source/chunks.js';
import { fed, oneByOne, openSource, type Head } from './source/open.js';
import type { Row, Rows, TableForm } from './types.js';

async function* batchesOf(
  chunks: Chunks,
  judge: Judge,
  options: ReadOptions,
  onCount: (count: number) => void,
): AsyncGenerator<Row<unknown>[]> {
  const cursorFor = ({ text, isJsonLines }: Head): JsonLines | Table =>
    isJsonLines ? new JsonLines(judge, options) : new Table(text, judge, options);
  let batcher: Batcher | undefined;
  for await (const records of fed(chunks, options, cursorFor)) {
    batcher ??= new Batcher(records, judge, options.failuresOnly ?? false);
    for (let hasMore = true; hasMore;) {
      options.signal?.throwIfAborted();
      const batch: Row<unknown>[] = [];
      try {
        hasMore = batcher.fill(batch);
      } finally {
        onCount(batcher.count);
        // The rows before an error are not lost.
        if (batch.length > 0) yield batch;
      }
    }
  }
  if (batcher?.count === 0) note(options, 'empty', 'The table has no rows.');
}

/**
 * Reads CSV, TSV or JSON Lines in flat memory, and judges each row by a form. Leaving the loop releases the source. A file
 * that cannot be read at all, such as one that lacks a column, throws `INVALID_INPUT`.
 *
 * @example
 * const form = fields({ qty: integer({ max: 9 }) }, { convert: true });
 * const rows = [];
 * for await (const row of readTable('item,qty\nreed,2\nhook,x\n', form)) rows.push(row);
 * rows[0]; // => { line: 2, ok: true, value: { item: 'reed', qty: 2 } }
 * rows[1].issues.map(({ line, column, path }) => [line, column, path]); // => [[3, 6, ['qty']]]
 */
export function readTable<Value>(source: TableSource, form: TableForm<Value>, options?: ReadOptions): Rows<Value>;
/**
 * The same with no form. A value holds the cells by their column's name, or is the object on a line of JSON.
 *
 * @example
 * const rows = readTable('1;2\n', undefined, { header: ['a', 'b'] });
 * (await rows.next()).value; // => { line: 1, ok: true, value: { a: '1', b: '2' } }
 */
export function readTable<Value = Record<string, string>>(
  source: TableSource,
  form?: undefined,
  options?: ReadOptions,
): Rows<Value>;
/**
 * The same, with the options in place of the form.
 *
 * @example
 * (await readTable('a:b\n1:2\n', { delimiter: ':' }).next()).value.value; // => { a: '1', b: '2' }
 */
export function readTable<Value = Record<string, string>>(source: TableSource, options: ReadOptions): Rows<Value>;
export function readTable(source: TableSource, second?: TableForm | ReadOptions, third?: ReadOptions): Rows<unknown> {
  const isForm = third !== undefined || ['parse', 'test', 'shape'].some((key) => key in Object(second));
  const [form, given = {}] = (isForm ? [second, third] : [undefined, second]) as [TableForm?, ReadOptions?];
  const { parse, shape } = Object(form) as Partial<TableForm>;
  if (form !== undefined && (typeof parse !== 'function' || !shape))
    throw wrongType('form', 'what fields(…) gives', form);
  expectDialect(given, READ_OPTIONS);
  if (!form && given.otherColumns === false)
    throw invalidOption('otherColumns: false needs a form, or no column would be left.');
  const [chunks, options] = openSource(source, given.failuresOnly ? { ...given, otherColumns: false } : given);
  const batches = batchesOf(chunks, new Judge(form, options), options, (count) => (rows.count = count));
  const rows = Object.assign(oneByOne(batches, chunks, options.signal), { count: 0 });
  return rows;
}
