import { countChars } from '../encoding/count-chars.js';
import { linesOf } from '../input/lines.js';
import type { Source } from '../input/source.js';
import type { Records } from '../../../../packages/tables/src/records.js';

/** Each line as a record with one field. */
export async function* plainLinesOf(source: Source): AsyncGenerator<Records> {
  for await (const lines of linesOf(source)) {
    let at = -1;
    yield {
      next: () => ++at < lines.length,
      get line() {
        return lines[at]!.line;
      },
      flaw: undefined,
      textOf: () => lines[at]!.text,
      placeOf: (_, index) => ({ line: lines[at]!.line, column: countChars(lines[at]!.text, 0, index) + 1 }),
    };
  }
}
