import { createHash } from 'node:crypto';
import { excerpt, fields, length, optional, type Check } from '@heddle/core';
import { readTable, type KnownValues } from '@heddle/tables';
import { dialectOf, tableFailure } from '../arguments/tables.js';
import { sourceOf } from '../input/source.js';
import type { ReadOptions } from '../input/text-reader.js';
import { warn } from '../terminal/failure.js';
import type { CommandForm } from './form.js';

/** A column whose values must occur in a column of another file. */
export interface Reference {
  readonly own: string;
  readonly path: string;
  readonly column: string;
}

/** Reads `COLUMN=FILE:COLUMN`. */
export function referenceOf(argument: string): Reference {
  const [equals, colon] = [argument.indexOf('='), argument.lastIndexOf(':')];
  if (equals < 1 || colon < equals + 2 || colon === argument.length - 1)
    throw new Error(
      `--references takes COLUMN=FILE:COLUMN, such as buyer=customers.csv:id, but is ${excerpt(argument)}.`,
    );
  return { own: argument.slice(0, equals), path: argument.slice(equals + 1, colon), column: argument.slice(colon + 1) };
}

/** V8 hashes a longer string by its length alone, so a `Set` of such keys takes quadratic time. */
const MAX_HASHED = 16_383;

/** What equal values share. A long one gives its digest, as a number so that it equals no text. */
function keyOf(value: unknown): string | bigint {
  const text = value instanceof Object ? JSON.stringify(value) : String(value);
  return text.length > MAX_HASHED ? BigInt(`0x${createHash('sha256').update(text, 'utf16le').digest('hex')}`) : text;
}

/** The values in the other file, trimmed and converted as those of the form's own column are. */
async function valuesOf(
  { own, path, column }: Reference,
  form: CommandForm,
  options: ReadOptions,
): Promise<KnownValues> {
  const { trim = false, convert = false } = form.options;
  const check = Object.hasOwn(form.shape, own) ? (form.shape[own] as Check) : length({});
  const reader = fields(
    { value: optional(check) },
    { trim: trim === true || (trim && !trim.except.includes(own)), convert },
  );
  const { name, chunks } = sourceOf({ path, isFound: false }, options);
  // The column must be there, and any value will do.
  const any = {
    shape: { [column]: length({}) },
    parse: (row: unknown) => ({ ok: true, value: row as Record<string, unknown> }) as const,
  };
  const values = new Set<string | bigint>();
  let broken = 0;
  try {
    for await (const rows of readTable(chunks, any, {
      ...dialectOf(name, { strict: true }),
      otherColumns: false,
    }).batches()) {
      for (const { line, value: row, issues } of rows) {
        const value = row?.[column];
        if (!issues) values.add(keyOf(reader.parse({ value }).value?.value ?? value ?? ''));
        else if (broken++ === 0)
          warn(`${name}:${line}: a broken row gives --references no value: ${issues[0]!.message}`);
      }
    }
  } catch (error) {
    throw error instanceof RangeError
      ? new Error(`${name}: has more values than --references can hold.`)
      : tableFailure(name, error);
  }
  if (broken > 1) warn(`${name}: has ${broken} broken rows in all.`);
  return { name: `${name}:${column}`, has: (value) => values.has(keyOf(value)) };
}

/** The known values of each column. */
export async function knownValues(
  references: readonly Reference[],
  form: CommandForm,
  options: ReadOptions,
): Promise<Record<string, KnownValues>> {
  const known = new Map<string, KnownValues>();
  for (const reference of references) {
    if (known.has(reference.own)) throw new Error(`--references names ${excerpt(reference.own)} twice.`);
    known.set(reference.own, await valuesOf(reference, form, options));
  }
  return Object.fromEntries(known);
}
