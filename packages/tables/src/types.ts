// What the readers give.
import type { FieldIssue, FieldsOptions, Messages, Parsed, Shape } from '@heddle/core';

/** How a quote is written inside a quoted cell: as `""`, as `\"`, or not at all, when quotes are plain text. */
export type Quoting = 'double' | 'backslash' | 'none';

/** What judges each row. `fields` and `host.fields` give one. It must pass whatever its shape and options do. */
export interface TableForm<Value = unknown> {
  /** A check for each column. The table must have those that are not `optional`. */
  readonly shape: Shape;
  /** Gives the value of a row, or its issues. */
  readonly parse: (row: unknown) => Parsed<Value, string | number>;
  /** The options of `fields`. Keys are compared after its `trim` and `convert`. */
  readonly options?: Pick<FieldsOptions<unknown, string>, 'trim' | 'convert'> | object;
  /** Words for the issues that only a table can have. */
  readonly messages?: Messages | undefined;
}

/** An issue with its place in the file. The `path` is empty if the row is broken as a whole. */
export interface TableIssue extends FieldIssue<string | number> {
  /** Counts from 1. In a cell of several lines it may be later than the row's own. */
  readonly line: number;
  /** Counts characters in that line, from 1. */
  readonly column: number;
  /** The text that `index` counts in: the value as it was judged, or the broken part of the row. */
  readonly text: string;
}

/** A row with no issue. */
export interface PassedRow<Value> {
  /** The line on which it starts, from 1. */
  readonly line: number;
  readonly ok: true;
  /** What the form gives, or without one the cells by their column's name. */
  readonly value: Value;
  readonly issues?: undefined;
  /** With the option `raw`: the row as it stands in the file, with its line end. */
  readonly raw?: string;
}

/** A row that is broken, or that fails the form. */
export interface FailedRow {
  /** The line on which it starts, from 1. */
  readonly line: number;
  readonly ok: false;
  readonly value?: undefined;
  /** What is wrong, in the order of the form. A broken row has one issue. */
  readonly issues: TableIssue[];
  /** The row as it stands in the file, without its line end. */
  readonly text: string;
  /** With the option `raw`: its cells, unless it is broken or a line of JSON. */
  readonly cells?: string[] | undefined;
}

/** One row of a table, or one object of JSON Lines. */
export type Row<Value> = PassedRow<Value> | FailedRow;

/** The rows of a table, which can be read once. */
export interface Rows<Value> extends AsyncIterableIterator<Row<Value>> {
  /** How many rows have been judged so far. After the loop, that is how many the table has. */
  readonly count: number;

  /**
   * The same rows, some hundreds at a time. That is faster, and suits a bulk insert.
   *
   * @example
   * const sizes = [];
   * for await (const rows of readTable('id\n1\n2\n').batches()) sizes.push(rows.length);
   * sizes; // => [2]
   */
  batches(): AsyncIterable<Row<Value>[]>;
}

/** How a file turned out to be written. */
export interface Layout {
  /** What separates the cells. Missing for JSON Lines. */
  readonly delimiter?: string;
  /** The names of the columns, as the header spells them. Empty for JSON Lines. */
  readonly columns: readonly string[];
  /** The header as it stands in the file, with its line end and any `sep=` line. Empty if there is none. */
  readonly header: string;
  /** The fields and keys that are read, each with the index of its column if this is a table. One with no column is left out. */
  readonly fields: Readonly<Record<string, number | undefined>>;
}

/** Something that the reader assumed or passed over, and that is no fault of one row. */
export interface Note {
  /**
   * - `encoding`, `delimiter`, `header`, `number`: which of two readings was taken.
   * - `empty`: there are no rows.
   * - `absent`: an optional field has no column.
   * - `renamed`, `digits`: a value has another key or type than the file gave it.
   * - `short`: rows with too few cells were let through.
   * - `blank`: rows that hold only delimiters were passed over.
   * - `merged`: a quoted cell holds what look like rows.
   * - `unchanged`: `editTable` has copied a row that it could not change.
   */
  readonly code:
    | 'encoding'
    | 'delimiter'
    | 'empty'
    | 'header'
    | 'number'
    | 'absent'
    | 'renamed'
    | 'digits'
    | 'short'
    | 'blank'
    | 'merged'
    | 'unchanged';
  /** The first line that it is about, if it is about lines. */
  readonly line?: number | undefined;
}
