import type { Source } from '../input/source.js';
import { isJsonLines, withHead } from './head.js';
import type { Records, TableOptions, Wanted } from '../../../../packages/tables/src/records.js';
import { tableOf } from './table.js';

/** The rows of a table or the objects of JSON Lines, whichever a source holds. With a delimiter, it is a table. */
export function recordsOf(source: Source, wanted: readonly Wanted[], options: TableOptions): AsyncIterable<Records> {
  return withHead(source, async function* (opened) {
    yield* options.delimiter === undefined && isJsonLines(opened)
      ? (await import('./json-lines.js')).jsonLinesOf(opened, wanted)
      : tableOf(opened, wanted, options);
  });
}
