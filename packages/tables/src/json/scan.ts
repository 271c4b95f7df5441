// Places in a line of JSON, which `JSON.parse` does not give.
import type { Path } from '../records.js';

const SPACE = /[ \t\n\r]*/y;
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
// eslint-disable-next-line no-control-regex -- JSON forbids these in a string
const STRING_PART = /[^"\\\0-\x1f]+|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** The first place at which a text is not JSON. */
export interface JsonFault {
  readonly cause: string;
  readonly offset: number;
}

/** Tells `onValue` the path and the bounds of each value, inner ones first, up to the first fault. The path is reused. */
export function scanJson(
  json: string,
  onValue?: (path: Path, from: number, to: number) => void,
): JsonFault | undefined {
  /** For each list or object that is open: the key or index that is being read, and where it began. */
  const path: (string | number)[] = [];
  const starts: number[] = [];
  let at = 0;
  const take = (pattern: RegExp): boolean => (
    (pattern.lastIndex = at),
    pattern.test(json) && (at = pattern.lastIndex) >= 0
  );
  const takeMark = (mark: string): boolean => take(SPACE) && json[at] === mark && ++at > 0;
  const takeRestOfString = (): boolean => {
    while (take(STRING_PART));
    return json[at] === '"' && ++at > 0;
  };
  const expected = (what: string): JsonFault => ({ cause: `${what} expected`, offset: at });
  const badString = (): JsonFault => expected(json[at] === '\\' ? 'a valid escape' : 'a closing quote');

  for (;;) {
    if (typeof path.at(-1) === 'string') {
      if (!takeMark('"')) return expected('a key in double quotes');
      const from = at - 1;
      if (!takeRestOfString()) return badString();
      const key = json.slice(from, at);
      path[path.length - 1] = key.includes('\\') ? (JSON.parse(key) as string) : key.slice(1, -1);
      if (!takeMark(':')) return expected('a colon');
    }
    take(SPACE);
    let from = at;
    if (takeMark('{') || takeMark('[')) {
      const isObject = json[from] === '{';
      if (!takeMark(isObject ? '}' : ']')) {
        path.push(isObject ? '' : 0);
        starts.push(from);
        continue;
      }
    } else if (takeMark('"')) {
      if (!takeRestOfString()) return badString();
    } else if (!take(SCALAR)) {
      return expected('a value');
    }
    for (; ; from = starts.pop()!, path.pop()) {
      onValue?.(path, from, at);
      const key = path.at(-1);
      if (key === undefined) return take(SPACE) && at < json.length ? expected('the end of the line') : undefined;
      const close = typeof key === 'string' ? '}' : ']';
      if (takeMark(close)) continue;
      if (!takeMark(',')) return expected(`a comma or ${close}`);
      if (typeof key === 'number') path[path.length - 1] = key + 1;
      break;
    }
  }
}

/** Where an offset into the value of the string that opens at `from` stands in the line. */
export function offsetInString(json: string, from: number, index: number): number {
  let at = from + 1;
  for (let i = 0; i < index; i++) at += json[at] !== '\\' ? 1 : json[at + 1] === 'u' ? 6 : 2;
  return at;
}
