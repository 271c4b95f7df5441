// What CSV and JSON Lines have in common.
import { HeddleError, type IssueParams } from '@heddle/core';

/** The longest row, in UTF-16 units. */
export const MAX_ROW = 1 << 27;

/** The error for a longer one. */
export const rowTooLong = (line: number): HeddleError =>
  new HeddleError('LIMIT', `Line ${line}: the row is over ${MAX_ROW} characters long.`);

/** The error for a file that cannot be read at all. `what` follows "The table". */
export const unreadable = (what: string): HeddleError => new HeddleError('INVALID_INPUT', `The table ${what}`);

/** A line and a column of a file. Both count from 1, and columns count characters. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** The column of an offset, in a line that starts at `start`. */
export function columnAt(text: string, start: number, offset: number): number {
  let column = 1;
  for (let i = start; i < offset; i += text.codePointAt(i)! > 0xffff ? 2 : 1) column++;
  return column;
}

/** An object to fill, which is faster than copying one. Assigning to `__proto__` does nothing unless it is there already. */
export const blankRow = (hasProtoKey: boolean): Record<string, unknown> => (hasProtoKey ? { ['__proto__']: '' } : {});

/** Why a whole row or line cannot be judged. */
export interface Flaw extends Position {
  readonly code: 'quote' | 'cells' | 'json';
  readonly message: string;
  readonly params: IssueParams;
  readonly text: string;
}

/** A column or field to read. */
export interface Wanted {
  readonly name: string;
  /** Whether a file may lack it. */
  readonly isOptional: boolean;
  /** Whether nothing would be reported if no object of JSON Lines had it, though one should. */
  readonly mayPassUnseen?: boolean;
  /** Whether it is a list or an object, which no cell can hold. */
  readonly isNested?: boolean;
}

/** What is sought in a file. */
export interface Request {
  /** Any name that may be wanted. The header is found by these. */
  readonly names: readonly string[];
  /** What is wanted, given how the file spells each name that it has. */
  readonly wanted: (spellingOf: (name: string) => string | undefined) => readonly Wanted[];
  /** Whether a number in JSON is judged by its spelling. */
  readonly judgesSpelling?: boolean;
}

/** The keys that lead to a value. */
export type Path = readonly (string | number)[];

/** A cursor over the rows that have been read so far. Nothing is made for a row unless it is asked for. */
export interface Records {
  /** Adds input. The current row is no longer valid. */
  push(chunk: string, isLast: boolean): void;
  /** Moves to the next row that is not empty. Gives false when more input is needed. */
  next(): boolean;
  /** Gives the notes and errors that have to wait for the end. */
  end(): void;
  /** For a table. */
  readonly delimiter?: string;
  /** The line on which the row starts. */
  readonly line: number;
  readonly flaw: Flaw | undefined;
  /** The row as it stands, without its line end and with it. */
  readonly text: string;
  readonly raw: string;
  /** The row by its names. */
  read(): Record<string, unknown>;
  cells(): string[] | undefined;
  /** Where an offset into a value stands in the file. */
  placeOf(path: Path, index: number): Position;
}
