/**
 * One character that stands for all of a character's cases, as under a regex's `iu` flags (simple case folding).
 * It is derived from the runtime's case mappings, so core needs no table.
 */
export function simpleFold(char: string): string {
  // Dotless i has the capital I, yet folds to itself. Three characters fold to a twin that no mapping leads to.
  if (char === 'ı') return char;
  const twin = '\u1fd3\u1fe3\ufb05'.indexOf(char);
  if (twin >= 0) return '\u0390\u03b0\ufb06'.charAt(twin);
  const upper = char.toUpperCase();
  const lower = (upper.length === char.length ? upper : char).toLowerCase();
  return lower.length === char.length ? lower : char;
}

/** The same under the `i` flag alone, where a character is a UTF-16 unit and nothing outside ASCII folds into it. */
export function legacyFold(char: string): string {
  const upper = char.toUpperCase();
  return char.length === 1 && upper.length === 1 && (char < '\x80' || upper >= '\x80') ? upper : char;
}

/** `simpleFold` for an ASCII code. */
export function foldAscii(code: number): number {
  return code >= 65 && code <= 90 ? code + 32 : code;
}
