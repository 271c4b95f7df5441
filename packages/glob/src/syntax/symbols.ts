import { HeddleError } from '@heddle/core';

const MAX_LENGTH = 65_536;

/**
 * One character of a pattern, with its backslash if it has one. So a symbol equals `*` only if it is a wildcard.
 */
export type Symbols = readonly string[];

/** Cuts a pattern into symbols. A backslash at the very end stands alone. */
export function symbolsOf(pattern: string): string[] {
  if (pattern.length > MAX_LENGTH) {
    throw new HeddleError(
      'LIMIT',
      `The pattern has ${pattern.length} characters, and the limit is ${MAX_LENGTH}.`,
      MAX_LENGTH,
    );
  }
  return pattern.match(/\\?[^]/gu) ?? [];
}

/** The character that a symbol stands for when it is literal. */
export function charOf(symbol: string): string {
  return symbol.length > 1 && symbol.startsWith('\\') ? symbol.slice(1) : symbol;
}

/** The error for a pattern whose structure is past a limit. */
export function tooComplex(what: string, limit: number): HeddleError {
  return new HeddleError('LIMIT', `The glob has more than ${limit} ${what}. Split it up, and use globSet.`);
}
