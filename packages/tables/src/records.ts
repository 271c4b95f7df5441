/** A line and a column of a file. Both count from 1, and columns count characters. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Why a whole row or line cannot be judged. */
export interface Flaw extends Position {
  readonly code: 'quote' | 'cells' | 'json';
  readonly message: string;
  readonly text: string;
}

/** How to read a table. */
export interface TableOptions {
  readonly delimiter?: string;
  /** Whether empty cells past the header's are always allowed, and a lone `""` is an empty row. */
  readonly isLenient?: boolean;
}

/** A column or field to read. */
export interface Wanted {
  readonly name: string;
  /** Whether a file may lack it. */
  readonly isOptional: boolean;
  /** Whether nothing would be reported if no object of JSON Lines had it, though one should. */
  readonly mayPassUnseen?: boolean;
}

/**
 * A cursor over the rows or lines that have been read so far. A field is an index into what was wanted. Nothing is made
 * for a record unless it is asked for, and a place only for a fault.
 */
export interface Records {
  /** Moves to the next record. Gives false when more input is needed. */
  next(): boolean;
  /** The line on which the record starts. */
  readonly line: number;
  readonly flaw: Flaw | undefined;
  /** For a table. */
  readonly delimiter?: string;
  /** A field's text: empty if it is missing, and `undefined` if it is a list or an object. */
  textOf(field: number): string | undefined;
  /** Where an offset into a field's text stands in the file. */
  placeOf(field: number, index: number): Position;
}
