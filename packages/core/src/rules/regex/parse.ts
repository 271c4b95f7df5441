import { RegExpParser, RegExpSyntaxError, type AST } from '@eslint-community/regexpp';
import { excerpt } from '../../errors/excerpt.js';
import { HeddleError } from '../../errors/heddle-error.js';
import { refuseOtherDialects } from './dialects.js';
import { rewriteForUnicodeMode } from './lenient.js';

const MAX_LENGTH = 400_000;
const MAX_NESTING = 200;

/** The flags that change what matches. */
export interface Flags {
  readonly ignoreCase: boolean;
  readonly multiline: boolean;
  readonly dotAll: boolean;
  readonly unicodeSets: boolean;
}

/** A parsed pattern. */
export interface Parsed {
  readonly pattern: AST.Pattern;
  /** The offset of a node in the pattern as the user wrote it. */
  readonly placeOf: (node: AST.Node) => number;
}

/** Reads flags. `g`, `y` and `d` only steer a native search, so they are allowed and ignored. */
export function parseFlags(flags: string): Flags {
  if (!/^[dgimsuvy]*$/.test(flags) || new Set(flags).size < flags.length || /u.*v|v.*u/.test(flags)) {
    throw new HeddleError('SYNTAX', `Bad regex flags ${excerpt(flags)}. Use i, m, s and one of u or v, once each.`);
  }
  const has = (flag: string): boolean => flags.includes(flag);
  return { ignoreCase: has('i'), multiline: has('m'), dotAll: has('s'), unicodeSets: has('v') };
}

/** Parses a pattern in Unicode mode, forgiving what `rewriteForUnicodeMode` can mend. */
export function parsePattern(original: string, { unicodeSets }: Flags): Parsed {
  checkSize(original, unicodeSets);
  const parse = (source: string): AST.Pattern | RegExpSyntaxError => {
    try {
      return new RegExpParser().parsePattern(source, 0, source.length, { unicode: !unicodeSets, unicodeSets });
    } catch (error) {
      if (error instanceof RegExpSyntaxError) return error;
      throw error;
    }
  };
  const strict = parse(original);
  if (!(strict instanceof RegExpSyntaxError)) return { pattern: strict, placeOf: (node) => node.start };

  refuseOtherDialects(original);
  const { source, origins } = rewriteForUnicodeMode(original, unicodeSets);
  const pattern = parse(source);
  if (!(pattern instanceof RegExpSyntaxError)) return { pattern, placeOf: (node) => origins[node.start]! };
  const index = origins[pattern.index] ?? original.length;
  const cause = pattern.message.slice(pattern.message.lastIndexOf(': ') + 2);
  throw new HeddleError('SYNTAX', `${cause} at index ${index} of the regex ${excerpt(original)}.`, index);
}

/** The parser recurses on groups and classes, so their nesting is bounded first. */
function checkSize(source: string, nestedClasses: boolean): void {
  if (source.length > MAX_LENGTH) {
    const message = `The regex has ${source.length} characters, and the limit is ${MAX_LENGTH}. For a list, use oneOf.`;
    throw new HeddleError('LIMIT', message, MAX_LENGTH);
  }
  let groups = 0;
  let classes = 0;
  for (let i = 0; i < source.length; i++) {
    const char = source[i];
    if (char === '\\') i++;
    else if (char === '[' && (classes === 0 || nestedClasses)) classes++;
    else if (char === ']' && classes > 0) classes--;
    else if (char === '(' && classes === 0) groups++;
    else if (char === ')' && classes === 0) groups--;
    if (groups + classes > MAX_NESTING) {
      throw new HeddleError('LIMIT', `The regex nests more than ${MAX_NESTING} deep at index ${i}. Flatten it.`, i);
    }
  }
}
