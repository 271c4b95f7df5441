/** A pattern rewritten for the Unicode mode. */
export interface Rewritten {
  readonly source: string;
  /** For each offset in `source`, and its end, the offset in the original. */
  readonly origins: readonly number[];
}

const ESCAPE =
  /\\(?:[pPuq]\{[^}]*\}|k<[^>]*>|u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|u\p{AHex}{4}|x\p{AHex}{2}|c[a-zA-Z]|[^])/uy;
const QUANTIFIER = /\{\d+(?:,\d*)?\}/y;
const CLASS_ESCAPE = /\\[dDsSwWpP]/y;

function matchAt(pattern: RegExp, source: string, index: number): string | undefined {
  pattern.lastIndex = index;
  return pattern.exec(source)?.[0];
}

/**
 * Rewrites the everyday spellings that only the non-Unicode mode allows: escaped punctuation (`\-`), a dash beside a
 * class escape (`[\w-.]`), and bare `]`, `{` and `}`. Escaped letters such as `\A` stay errors: they mean something in
 * other engines, and reading them as plain letters would hide that.
 */
export function rewriteForUnicodeMode(original: string, nestedClasses: boolean): Rewritten {
  let source = '';
  const origins: number[] = [];
  let classDepth = 0;
  /** Inside a class: the member that may begin a range, and whether its dash has been read. */
  let low: string | undefined;
  let inRange = false;
  for (let i = 0; i < original.length;) {
    const char = String.fromCodePoint(original.codePointAt(i)!);
    const token =
      (char === '\\' ? matchAt(ESCAPE, original, i) : undefined) ??
      (char === '{' && classDepth === 0 ? matchAt(QUANTIFIER, original, i) : undefined) ??
      (char === '[' && classDepth === 0 && original[i + 1] === '^' ? '[^' : char);
    let spelling = /^\\[^\w]$|^\\_$/u.test(token) ? `\\u{${token.codePointAt(1)!.toString(16)}}` : token;
    if (char === '[' && (classDepth === 0 || nestedClasses)) {
      classDepth++;
      [low, inRange] = [undefined, false];
    } else if (classDepth === 0) {
      if (token === ']' || token === '{' || token === '}') spelling = `\\${token}`;
    } else if (token === ']') {
      classDepth--;
    } else if (token === '-' && low !== undefined && !inRange) {
      // With a class escape at one end this is no range, but its other end is still used up.
      if (!nestedClasses && (matchAt(CLASS_ESCAPE, low, 0) ?? matchAt(CLASS_ESCAPE, original, i + 1))) spelling = '\\-';
      inRange = true;
    } else {
      if (token === '-' && !nestedClasses) spelling = '\\-';
      low = inRange ? undefined : token;
      inRange = false;
    }
    source += spelling;
    for (let k = 0; k < spelling.length; k++) origins.push(spelling === token ? i + k : i);
    i += token.length;
  }
  origins.push(original.length);
  return { source, origins };
}
