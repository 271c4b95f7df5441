import type { DialectOptions } from '../options.js';
import { unreadable } from '../records.js';

const OBJECT = /^\{\s*["}]/;

/**
 * Whether a file is JSON Lines, by its name or else by its first lines. JSON in any other form is refused. With a
 * delimiter it is a table. Other options that only a table can have are refused too, since they would do nothing.
 */
export function isJsonLines(head: string, { delimiter, quote, header, comment, name = '' }: DialectOptions): boolean {
  if (delimiter !== undefined) return false;
  const lines = (head.match(/\S[^\r\n]*/g) ?? []).filter((line) => !comment || !line.startsWith(comment)).slice(0, 20);
  const [first = ''] = lines;
  const objects = lines.filter((line) => OBJECT.test(line)).length;
  if (/^(?:\{\s*$|\[\s*(?:$|\{|\]\s*$))/.test(first) && (objects === 0 || /^\[\s*(?:$|\{.*,\s*$)/.test(first)))
    throw unreadable('is JSON, but not JSON Lines. Put each object on a line of its own, as `jq -c` does.');
  // A table may hold JSON in its first column, but not in its header.
  const isJson =
    /\.(?:jsonl|ndjson)(?:\.gz)?$/i.test(name) ||
    OBJECT.test(first) ||
    (2 * objects > lines.length && !/\.[ct]sv(?:\.gz)?$/i.test(name));
  if (isJson && (quote ?? header) !== undefined)
    throw unreadable('is JSON Lines, which has no header and no choice of quotes. If it is not, give its `delimiter`.');
  return isJson;
}
