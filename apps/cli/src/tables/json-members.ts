// Places in a line that is known to be one valid JSON object. `JSON.parse` gives none.

/** The offset after the string that opens at `at`. */
function endOfString(json: string, at: number): number {
  for (at++; json[at] !== '"'; at++) if (json[at] === '\\') at++;
  return at + 1;
}

/** The bounds of each member's value, by its key. Of two with one key the last counts, as in `JSON.parse`. */
export function membersOf(json: string): Map<string, readonly [from: number, to: number]> {
  const members = new Map<string, readonly [number, number]>();
  let key: string | undefined;
  for (let at = 0, depth = 0, from = -1, to = 0; at < json.length; at++) {
    const char = json.charAt(at);
    if (char <= ' ' || char === ':') continue;
    if (depth === 1 && (char === ',' || char === '}')) {
      if (key !== undefined) members.set(key, [from, to]);
      [key, from] = [undefined, -1];
      continue;
    }
    to = char === '"' ? endOfString(json, at) : at + 1;
    if (key !== undefined && from < 0) from = at;
    if (key === undefined && char === '"') {
      key = json.slice(at + 1, to - 1);
      if (key.includes('\\')) key = JSON.parse(`"${key}"`) as string;
    }
    if (char === '{' || char === '[') depth++;
    else if (char === '}' || char === ']') depth--;
    at = to - 1;
  }
  return members;
}

/** Where an offset into the value of the string that opens at `from` stands in the line. */
export function offsetInString(json: string, from: number, index: number): number {
  let at = from + 1;
  for (let i = 0; i < index; i++) at += json[at] !== '\\' ? 1 : json[at + 1] === 'u' ? 6 : 2;
  return at;
}
