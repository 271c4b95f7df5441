import { expectOptions, expectString, wrongType } from '../errors/arguments.js';
import { isBuiltIn } from '../errors/built-ins.js';
import { excerpt } from '../errors/excerpt.js';
import { HeddleError } from '../errors/heddle-error.js';

/** What a placeholder can stand for. */
export type FillValue = string | number | bigint | boolean;

/** How placeholders are written. */
export interface FillOptions {
  /** The default is `{`. */
  readonly open?: string;
  /** The default is `}`. */
  readonly close?: string;
  /** Leaves a placeholder that has no value as it is, instead of throwing. */
  readonly keepMissing?: boolean;
}

const NAME = /^[\p{L}\p{M}\p{N}_.-]+$/u;

/**
 * Replaces placeholders in one pass; values are never scanned again. A name without a value throws `INVALID_INPUT`.
 * Delimiters around anything other than a name or a key, as in JSON or CSS, are plain text.
 *
 * @example
 * fill('{a} {b} { c }', { a: '{b}', b: '$1' }); // => '{b} $1 { c }'
 * fill('Dear {nmae}', { name: 'reader' }); // throws INVALID_INPUT
 */
export function fill(
  template: string,
  values: object | ReadonlyMap<string, FillValue>,
  options: FillOptions = {},
): string {
  expectString(template, 'template');
  expectOptions(values, 'values');
  expectOptions(options);
  const { open = '{', close = '}', keepMissing } = options;
  expectString(open, 'open');
  expectString(close, 'close');
  if (open === '' || close === '') throw new HeddleError('INVALID_OPTION', 'open and close must not be empty.');
  const known: ReadonlyMap<string, unknown> = isBuiltIn(values, 'Map')
    ? (values as Map<string, unknown>)
    : new Map(Object.entries(values));

  let result = '';
  let copied = 0;
  for (let from = template.indexOf(open); from >= 0;) {
    const end = template.indexOf(close, from + open.length);
    if (end < 0) break;
    const start = template.lastIndexOf(open, end - open.length);
    const name = template.slice(start + open.length, end);
    const value = known.get(name);
    if (value !== undefined) {
      result += template.slice(copied, start) + spell(name, value);
      copied = end + close.length;
    } else if (!keepMissing && NAME.test(name)) {
      const message = `The placeholder ${excerpt(name)} at index ${start} has no value. Give one, or set keepMissing.`;
      throw new HeddleError('INVALID_INPUT', message, start);
    }
    from = template.indexOf(open, Math.max(copied, end));
  }
  return result + template.slice(copied);
}

function spell(name: string, value: unknown): string {
  if (['string', 'number', 'bigint', 'boolean'].includes(typeof value)) return String(value);
  throw wrongType(`the value of ${excerpt(name)}`, 'a string, a number or a boolean', value);
}
