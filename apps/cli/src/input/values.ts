import { countChars } from '../encoding/count-chars.js';
import { linesOf } from './lines.js';
import type { Source } from './source.js';

/** A line or a cell. */
export interface Value {
  readonly text: string;
  /** The line and column in the file of an offset in `text`. */
  readonly placeOf: (index: number) => { line: number; column: number };
  /** Why it cannot be judged. */
  readonly fault?: string;
}

/** The lines of a source, in batches. */
export async function* lineValues(source: Source): AsyncGenerator<Value[]> {
  for await (const lines of linesOf(source)) {
    yield lines.map(({ text, line }) => ({
      text,
      placeOf: (index) => ({ line, column: countChars(text, 0, index) + 1 }),
    }));
  }
}
