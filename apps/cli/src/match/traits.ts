// What the command wants to know of a valid pattern, for its notes and for empty matches.
import { LinearRegExp } from '@heddle/core';

/** The pieces of a pattern that matter here. A class is one piece, so that nothing inside it is mistaken. */
const PIECES = new LinearRegExp(
  /\\(?:k<[^>]*>|[1-9]\d*|0[0-7]{0,2}|c[a-z]|x[\da-f]{2}|u[\da-f]{4}|[pu]\{[^}]*\}|[^])|\[(?:\\[^]|[^\\\]])*\]|\(\?(?:<?[=!]|<[^<>]*>|[ims-]*:)?|\{[\d,]+\}|[^]/gi,
);

/** The characters, escapes, classes, counts and openings of groups that a pattern is made of. */
export const piecesOf = (source: string): string[] => source.match(PIECES) ?? [];

/** Whether it has a quantifier such as `+?`. */
export function hasLazyQuantifier(source: string): boolean {
  return piecesOf(source).some((piece, i, all) => all[i + 1] === '?' && /^(?:[*+?]|\{\d.*)$/.test(piece));
}

/** Whether it asks for a line end, or with `evenIfOptional` only allows one, as `\r?` does. */
export function namesLineEnd(source: string, evenIfOptional: boolean): boolean {
  const isOptional = (next = ''): boolean => !evenIfOptional && /^(?:[*?]|\{0\b)/.test(next);
  const isLineEnd = (piece: string): boolean => /^\[?(?:[\n\r]|\\[nr]|\\(?:x|u00)0[adAD]){1,2}\]?$/.test(piece);
  return piecesOf(source).some((piece, i, all) => isLineEnd(piece) && !isOptional(all[i + 1]));
}

/** Whether it could match the empty text, if all its assertions held and all its groups were empty. */
export function mayBeEmpty({ source, flags }: RegExp): boolean {
  const relaxed = piecesOf(source).map((piece) =>
    /^(?:[$^]|\\(?:[bB]|k<.*|[1-9]\d*))$/.test(piece) ? '(?:)' : /^\(\?<?[=!]/.test(piece) ? '(?:|' : piece,
  );
  return new LinearRegExp(relaxed.join(''), flags).test('');
}

/** How many groups it has, and the names among them. */
export function groupsOf({ source, flags }: RegExp): { count: number; names: string[] } {
  const { length, groups = {} } = new LinearRegExp(`|${source}`, flags).exec('')!;
  return { count: length - 1, names: Object.keys(groups) };
}

/** Whether it spells a capital letter, or no letter at all. That in `\S`, `\p{Lu}` or the name of a group does not count. */
export function hasCapital(source: string): boolean {
  const spelt = source.replace(
    /\\(?:x([\da-f]{2})|u([\da-f]{4})|u\{([\da-f]{1,5})\}|p\{[\w=]*\}|k<[^<>]*>|[^])|\(\?<\w+>|\(\?[a-z-]*:/gi,
    (_, ...codes: unknown[]) => {
      const code = codes.slice(0, 3).find(Boolean) as string | undefined;
      return code ? String.fromCodePoint(parseInt(code, 16)) : '';
    },
  );
  return /\p{Lu}/u.test(spelt) || !/\p{L}/u.test(spelt);
}
