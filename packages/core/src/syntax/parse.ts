import { excerpt } from '../errors/excerpt.js';
import { HeddleError } from '../errors/heddle-error.js';
import { refuseOtherDialects } from './dialects.js';
import type { Flags } from './flags.js';
import { rewriteForUnicodeMode } from './lenient.js';
import { readPattern } from './parser.js';
import { Malformed, PatternReader } from './pattern-reader.js';
import type { Syntax } from './tree.js';

const MAX_LENGTH = 400_000;
const MAX_NESTING = 200;

/** Reads a pattern exactly as JavaScript does under these flags. */
export function parseExactly(source: string, flags: Flags): Syntax {
  checkLength(source);
  const syntax = attempt(source, flags);
  if (syntax instanceof Malformed) throw malformed(source, syntax, syntax.index);
  return syntax;
}

/** Reads a pattern in Unicode mode, whatever the flags say, and forgives what `rewriteForUnicodeMode` can mend. */
export function parseLeniently(original: string, given: Flags): Syntax {
  const flags = { ...given, unicode: true };
  checkLength(original);
  const strict = attempt(original, flags);
  if (!(strict instanceof Malformed)) return strict;

  refuseOtherDialects(original);
  const { source, origins } = rewriteForUnicodeMode(original, flags.unicodeSets);
  const syntax = attempt(source, flags, (index) => origins[index]!);
  if (syntax instanceof Malformed) throw malformed(original, syntax, origins[syntax.index]!);
  return syntax;
}

function attempt(source: string, flags: Flags, originOf = (index: number) => index): Syntax | Malformed {
  const { groups, hasNames } = survey(source, flags.unicodeSets);
  try {
    return readPattern(new PatternReader(source, flags.unicode, hasNames || flags.unicode, originOf), flags, groups);
  } catch (error) {
    if (error instanceof Malformed) return error;
    throw error;
  }
}

function malformed(source: string, { message }: Malformed, index: number): HeddleError {
  return new HeddleError('SYNTAX', `${message} at index ${index} of the regex ${excerpt(source)}.`, index);
}

function checkLength(source: string): void {
  if (source.length > MAX_LENGTH) {
    const message = `The regex has ${source.length} characters, and the limit is ${MAX_LENGTH}. For a list, use oneOf.`;
    throw new HeddleError('LIMIT', message, MAX_LENGTH);
  }
}

/** Counts the groups, which an escape before them may depend on. The parser recurses, so this also bounds the nesting. */
function survey(source: string, nestedClasses: boolean): { groups: number; hasNames: boolean } {
  const found = { groups: 0, hasNames: false };
  let [depth, classes] = [0, 0];
  for (let i = 0; i < source.length; i++) {
    const char = source[i];
    if (char === '\\') i++;
    else if (char === '[' && (classes === 0 || nestedClasses)) classes++;
    else if (char === ']' && classes > 0) classes--;
    else if (char === ')' && classes === 0) depth--;
    else if (char === '(' && classes === 0) {
      depth++;
      const isNamed = /^\?<[^=!]/.test(source.slice(i + 1, i + 4));
      found.hasNames ||= isNamed;
      if (isNamed || source[i + 1] !== '?') found.groups++;
    }
    if (depth + classes > MAX_NESTING) {
      throw new HeddleError('LIMIT', `The regex nests more than ${MAX_NESTING} deep at index ${i}. Flatten it.`, i);
    }
  }
  return found;
}
