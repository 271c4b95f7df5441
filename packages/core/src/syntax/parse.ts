import { RegExpParser, RegExpSyntaxError, type AST } from '@eslint-community/regexpp';
import { excerpt } from '../errors/excerpt.js';
import { HeddleError } from '../errors/heddle-error.js';
import { refuseOtherDialects } from './dialects.js';
import type { Flags } from './flags.js';
import { rewriteForUnicodeMode } from './lenient.js';
import { lower } from './lower.js';
import type { Syntax } from './tree.js';

const MAX_LENGTH = 400_000;
const MAX_NESTING = 200;

/** Reads a pattern exactly as JavaScript does under these flags. */
export function parseExactly(source: string, flags: Flags): Syntax {
  checkSize(source, flags.unicodeSets);
  const pattern = attempt(source, flags);
  if (pattern instanceof RegExpSyntaxError) throw malformed(source, pattern, pattern.index);
  return lower(pattern, flags, (index) => index);
}

/** Reads a pattern in Unicode mode, whatever the flags say, and forgives what `rewriteForUnicodeMode` can mend. */
export function parseLeniently(original: string, given: Flags): Syntax {
  const flags = { ...given, unicode: true };
  checkSize(original, flags.unicodeSets);
  const strict = attempt(original, flags);
  if (!(strict instanceof RegExpSyntaxError)) return lower(strict, flags, (index) => index);

  refuseOtherDialects(original);
  const { source, origins } = rewriteForUnicodeMode(original, flags.unicodeSets);
  const pattern = attempt(source, flags);
  if (pattern instanceof RegExpSyntaxError) throw malformed(original, pattern, origins[pattern.index] ?? Infinity);
  return lower(pattern, flags, (index) => origins[index]!);
}

function attempt(source: string, { unicode, unicodeSets }: Flags): AST.Pattern | RegExpSyntaxError {
  try {
    return new RegExpParser().parsePattern(source, 0, source.length, { unicode: unicode && !unicodeSets, unicodeSets });
  } catch (error) {
    if (error instanceof RegExpSyntaxError) return error;
    throw error;
  }
}

function malformed(source: string, { message }: RegExpSyntaxError, offset: number): HeddleError {
  const index = Math.min(offset, source.length);
  const cause = message.slice(message.lastIndexOf(': ') + 2);
  return new HeddleError('SYNTAX', `${cause} at index ${index} of the regex ${excerpt(source)}.`, index);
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
