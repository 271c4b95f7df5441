import { MAX_LINE } from '../input/lines.js';
import type { Source } from '../input/source.js';
import { failureAt } from '../terminal/failure.js';

/** How much of a file is read before its format and layout are decided. */
const HEAD = 1 << 16;

/** A file whose first lines have been read. */
export interface Opened {
  readonly name: string;
  /** Whole lines. */
  readonly head: string;
  readonly rest: AsyncIterable<string>;
}

/** Reads the first lines of a source, and closes it after `read`, however far that got. */
export async function* withHead<Item>(
  { name, chunks }: Source,
  read: (opened: Opened) => AsyncIterable<Item>,
): AsyncGenerator<Item> {
  const iterator = chunks[Symbol.asyncIterator]();
  try {
    let [text, cut] = ['', 0];
    while (cut < HEAD) {
      const step = await iterator.next();
      if (step.done) {
        cut = text.length;
        break;
      }
      // A CR at the very end may be the first half of a CRLF.
      const after = Math.max(step.value.lastIndexOf('\n'), step.value.slice(0, -1).lastIndexOf('\r')) + 1;
      if (after > 0) cut = text.length + after;
      text += step.value;
      if (text.length - cut > MAX_LINE) throw failureAt(name, `a line is over ${MAX_LINE} characters long`);
    }
    const rest = (async function* () {
      yield text.slice(cut);
      yield* { [Symbol.asyncIterator]: () => iterator };
    })();
    yield* read({ name, head: text.slice(0, cut), rest });
  } finally {
    await iterator.return?.();
  }
}

/** Whether a file is JSON Lines, by its name or else by its first lines. JSON in any other form is refused. */
export function isJsonLines({ name, head }: Opened): boolean {
  const lines = (head.match(/\S[^\r\n]*/g) ?? []).slice(0, 20);
  const objects = lines.filter((line) => /^\{\s*["}]/.test(line)).length;
  if (
    /^(?:\{\s*$|\[\s*(?:$|\{|\]\s*$))/.test(lines[0] ?? '') &&
    (objects === 0 || /^\[\s*(?:$|\{.*,\s*$)/.test(lines[0]!))
  )
    throw failureAt(name, 'is JSON, but not JSON Lines. Put each object on a line of its own, as `jq -c` does.');
  if (/\.(?:jsonl|ndjson)(?:\.gz)?$/i.test(name)) return true;
  // A table may hold JSON in its first column, but not in its header.
  return /^\{\s*["}]/.test(lines[0] ?? '') || (2 * objects > lines.length && !/\.[ct]sv(?:\.gz)?$/i.test(name));
}
