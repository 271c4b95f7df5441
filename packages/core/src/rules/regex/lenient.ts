/** A pattern rewritten for the Unicode mode. */
export interface Rewritten {
  readonly source: string;
  /** For each offset in `source`, and its end, the offset in the original. */
  readonly origins: readonly number[];
}

const ESCAPE = /\\(?:[pPuq]\{[^}]*\}|k<[^>]*>|[^])/uy;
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
  let previous = '';
  for (let i = 0; i < original.length;) {
    const char = original.charAt(i);
    const token =
      (char === '\\' ? matchAt(ESCAPE, original, i) : undefined) ??
      (char === '{' && classDepth === 0 ? matchAt(QUANTIFIER, original, i) : undefined) ??
      char;
    let spelling = token;
    if (/^\\[^\w]$|^\\_$/u.test(token)) {
      spelling = `\\u{${token.codePointAt(1)!.toString(16)}}`;
    } else if (token === '[') {
      if (classDepth === 0 || nestedClasses) classDepth++;
    } else if (classDepth === 0) {
      if (token === ']' || token === '{' || token === '}') spelling = `\\${token}`;
    } else if (token === ']') {
      classDepth--;
    } else if (token === '-' && !nestedClasses) {
      if (matchAt(CLASS_ESCAPE, previous, 0) ?? matchAt(CLASS_ESCAPE, original, i + 1)) spelling = '\\-';
    }
    source += spelling;
    for (let k = 0; k < spelling.length; k++) origins.push(spelling === token ? i + k : i);
    previous = token;
    i += token.length;
  }
  origins.push(original.length);
  return { source, origins };
}
