// A format such as `DD.MM.YYYY HH:mm`: its tokens, and the rule for some values in it.
import { anyOf, excerpt, HeddleError, sequence, type Pattern, type Rule } from '@heddle/core';
import type { Block, Span } from './days.js';
import { between, unpadded } from './digits.js';

/** The letters of the fields, from the largest. */
export const FIELDS = 'YMDHms';

/** Every combination of these is a value. What a format has no field for is left out. */
export type Combinations = Partial<Block> & { readonly clock?: readonly Span[] };

/** The tokens of a format, which may have each of some fields once, and among separators only a `T`. */
export function tokensOf(format: string, known: RegExp, advice: string, needed = ''): string[] {
  const tokens = format.match(/Y+|M+|D+|H+|m+|s+|[^]/gu) ?? [];
  const fields = tokens.filter((token) => /^[a-z]/i.test(token));
  const letters = new Set(fields.map((field) => field[0]));
  const isKnown = fields.every((field) => known.test(field)) && [...needed].every((letter) => letters.has(letter));
  if (isKnown && fields.length > 0 && letters.size === fields.length) return tokens;
  throw new HeddleError('INVALID_OPTION', `The format ${excerpt(format)} ${advice}, once each, and no other letters.`);
}

/** The rule for some values in a format. When lenient, a day or a month may have its leading zero or not. */
export function ruleFor(tokens: readonly string[], blocks: readonly Combinations[], isLenient = false): Rule {
  const spell = (token: string, { years, months, days, clock = [] }: Combinations): Pattern => {
    const field = FIELDS.indexOf(token[0]!);
    const number = ([first, last]: Span): Rule => {
      if (isLenient && first < 10) return anyOf(between(first, last, 2), between(first, Math.min(last, 9), 1));
      return token.length === 2 ? between(first, last, 2) : unpadded(first, last);
    };
    if (field <= 0) return field < 0 ? token : years!;
    return field === 1 ? anyOf(...months!.map(number)) : number(field === 2 ? days! : clock[field - 3]!);
  };
  return anyOf(...blocks.map((block) => sequence(...tokens.map((token) => spell(token, block)))));
}
