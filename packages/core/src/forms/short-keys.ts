/** V8 hashes a string of over 16,383 units by its length alone, so a `Map` of such keys takes quadratic time. */
const PIECE = 16_000;

/** Gives keys for a `Map` that are equal only if their texts are. A long text becomes a number, piece by piece. */
export function shortKeys(): (text: string) => string | number {
  let prefixes: Map<string, number> | undefined;
  return (text) => {
    if (text.length <= PIECE) return text;
    prefixes ??= new Map();
    let prefix = -1;
    for (let at = 0; at < text.length; at += PIECE) {
      const longer = `${prefix} ${text.slice(at, at + PIECE)}`;
      prefixes.set(longer, (prefix = prefixes.get(longer) ?? prefixes.size));
    }
    return prefix;
  };
}
