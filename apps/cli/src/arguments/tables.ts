// Between the command's flags and the options of @heddle/tables.
import { HeddleError } from '@heddle/core';
import type { DialectOptions, Quoting } from '@heddle/tables';
import { causeOf, warn } from '../terminal/failure.js';

/** The options that say how a table is read. */
export interface TableOptions {
  readonly delimiter?: string;
  readonly header?: number;
  readonly columns?: string;
  readonly quote?: Quoting;
  readonly comment?: string;
  readonly strict?: boolean;
}

/** Their keys. */
export const TABLE_FLAGS = ['delimiter', 'header', 'columns', 'quote', 'comment', 'strict'] as const;

/** A message of the library, with flags in place of the options that it names. */
export function withFlags(message: string): string {
  if (!message.includes('`')) return message;
  return message
    .replace('as `header`', 'with --columns')
    .replace(
      /`(delimiter|header|quote|strict|distinct)(?:: '?(\w+)'?)?`/g,
      (_, flag: string, value?: string) => `--${flag}${value ? ` ${value}` : ''}`,
    );
}

/** The same, saying which file it is about. */
export function aboutFile(name: string, message: string): string {
  const [lead = '', line] = /^(?:Line (\d+): |The table )/.exec(message) ?? [];
  return `${name}${line ? `:${line}` : ''}: ${withFlags(message.slice(lead.length))}`;
}

/** An error from reading a table, with its place. Those of the input have theirs already. */
export const tableFailure = (name: string, error: unknown): unknown =>
  error instanceof HeddleError ? new Error(aboutFile(name, causeOf(error))) : error;

/** How to read the table in a file. */
export function dialectOf(
  name: string,
  { delimiter, header, columns, quote, comment, strict = false }: TableOptions,
): DialectOptions {
  const onNote = (message: string): void => {
    warn(aboutFile(name, message));
  };
  return {
    name,
    delimiter,
    header: columns?.split(',').map((column) => column.trim()) ?? header,
    quote,
    comment,
    strict,
    onNote,
  };
}
