import type { Layout, Row } from '@heddle/tables';
import type { Source } from '../../input/source.js';

/** Spells the rows of a file that is saved. */
export interface RowWriter {
  /** What goes before the rows of an input. Throws if they cannot join those before. */
  begin(source: Source, layout: Layout): string;
  /** Empty for a row that belongs in the other file. */
  textOf(row: Row<unknown>): string;
  /** The default is UTF-8. */
  encode?(text: string): Promise<Uint8Array>;
}
