import {
  excerpt,
  expectCount,
  expectKnownOptions,
  expectList,
  expectString,
  HeddleError,
  wrongType,
  type OptionType,
} from '@heddle/core';
import type { DistinctKeys, Key } from './judging/distinct.js';
import type { Signal } from './source/chunks.js';
import type { Layout, Note, Quoting } from './types.js';

/** How to read a file. What is not given is detected. */
export interface DialectOptions {
  /** What separates the cells: one character. A comma, semicolon, tab or pipe is detected. */
  readonly delimiter?: string | undefined;
  /** How quotes are escaped. The default is `double`, as in RFC 4180. */
  readonly quote?: Quoting | undefined;
  /** The line of the header, from 1. For a file with no header, the names of its columns. */
  readonly header?: number | readonly string[] | undefined;
  /** Lines that start with this text are no rows. */
  readonly comment?: string | undefined;
  /** The encoding of bytes, as a WHATWG label. UTF-8 and UTF-16 are detected, and anything else is read as Windows-1252. */
  readonly encoding?: string | undefined;
  /** Whether a row with too few cells, or with a stray quote, is broken. The default is true. */
  readonly strict?: boolean | undefined;
  /** The file's name, which tells JSON Lines from CSV where the text does not. The default is that of a `File`. */
  readonly name?: string | undefined;
  /** Told of each guess, and of anything that is passed over. The default is `console.warn`. */
  readonly onNote?: ((message: string, note: Note) => unknown) | undefined;
  /** Told how the file is written, before the first row. */
  readonly onLayout?: ((layout: Layout) => unknown) | undefined;
  /** Stops the reading and releases the source. The loop then throws the signal's reason. */
  readonly signal?: Signal | undefined;
}

/** The values that a column may have. A `Set` will do. */
export interface KnownValues {
  /** Given each value that is not empty, after `trim` and `convert`. */
  readonly has: (value: never) => boolean;
  /** What a message calls them. */
  readonly name?: string;
}

/** The options of `readTable`. */
export interface ReadOptions extends DialectOptions {
  /** The columns whose values may not repeat. A list of names is a compound key. Empty values may repeat. */
  readonly distinct?: readonly Key[] | DistinctKeys | undefined;
  /** For each column, the values that it may have, as for a foreign key. */
  readonly references?: Readonly<Record<string, KnownValues>> | undefined;
  /** Whether a value also holds the columns that the form does not name. The default is true; false is faster. */
  readonly otherColumns?: boolean | undefined;
  /** Gives only the rows that fail, which is up to twice as fast. */
  readonly failuresOnly?: boolean | undefined;
  /** Whether any row may end in empty cells past the header's. By default they may if most of the first rows do. */
  readonly extraCells?: boolean | undefined;
  /** Adds `raw` to the rows that pass and `cells` to the others, for writing them out again. */
  readonly raw?: boolean | undefined;
}

/** The keys of `DialectOptions`. */
export const DIALECT_OPTIONS = {
  delimiter: 'string',
  quote: 'string',
  header: 'any',
  comment: 'string',
  encoding: 'string',
  strict: 'boolean',
  name: 'string',
  onNote: 'any',
  onLayout: 'any',
  signal: 'any',
} as const;

/** The keys of `ReadOptions`. */
export const READ_OPTIONS = {
  ...DIALECT_OPTIONS,
  distinct: 'any',
  references: 'any',
  otherColumns: 'boolean',
  failuresOnly: 'boolean',
  extraCells: 'boolean',
  raw: 'boolean',
} as const;

/** The error for an option that makes no sense. */
export const invalidOption = (message: string): HeddleError => new HeddleError('INVALID_OPTION', message);

/** The items of a list of names, which must not be empty. */
export function expectNames(list: readonly string[], name: string): string[] {
  const names = expectList(list, name);
  for (const item of names) expectString(item, `each name in ${name}`);
  if (names.length === 0) throw invalidOption(`${name} names no column.`);
  return names;
}

/** Throws unless the options are among these, and make sense. */
export function expectDialect(options: DialectOptions, known: Record<string, OptionType>): void {
  expectKnownOptions(options, known);
  const { delimiter, quote, header, comment, signal } = options;
  if (delimiter !== undefined && !/^[^"\r\n]$/.test(delimiter))
    throw invalidOption(
      `The delimiter must be one character other than a quote, but ${delimiter.length === 1 ? 'is' : `is the ${delimiter.length} characters`} ${excerpt(delimiter)}.`,
    );
  if (quote !== undefined && !['double', 'backslash', 'none'].includes(quote))
    throw invalidOption(`quote must be "double", "backslash" or "none", but is ${excerpt(quote)}.`);
  if (comment !== undefined && !/^[^\r\n]+$/.test(comment))
    throw invalidOption('comment must be the text that a line starts with, such as "#".');
  if (typeof header === 'number') expectCount(header, 'header', 1);
  else if (Array.isArray(header)) expectNames(header, 'header');
  else if (header !== undefined)
    throw wrongType('header', 'a line number, or the names for a file with no header', header);
  for (const key of ['onNote', 'onLayout'] as const)
    if (options[key] !== undefined && typeof options[key] !== 'function')
      throw wrongType(key, 'a function', options[key]);
  if (signal !== undefined && typeof signal.throwIfAborted !== 'function')
    throw wrongType('signal', 'an AbortSignal', signal);
}

/** Passes a note on to the user. */
export function note({ onNote }: DialectOptions, code: Note['code'], text: string, line?: number): void {
  const message = line === undefined ? text : `Line ${line}: ${text}`;
  if (onNote) onNote(message, { code, line });
  else console.warn(message);
}
