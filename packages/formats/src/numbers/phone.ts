import { charRange, describedAs, DIGIT, sequence, withMask, type MaskEdit, type Rule, type Spelt } from '@heddle/core';
import { expectNoOptions } from '../arguments.js';
import { times } from '../grammar.js';

/** A trunk prefix such as `(0)` is no part of the number, and a slash after a whole number begins an alternative. */
const NOT_DECORATION = /\(0|\d(?:\D*\d){6}\)?\//;

/** Drops the decoration after a plus. Without a plus the country is unknown. */
function compact({ text, caret, kind }: MaskEdit): Spelt | undefined {
  const tight = (part: string): string => part.normalize('NFKC').replace(/[\s\p{Pd}\p{Cf}.]/gu, '');
  const bare = (part: string): string => tight(part).replace(/[/()]/g, '');
  const head = text.slice(0, caret);
  // Only the next key shows whether a bracket opens a trunk prefix.
  const isOpen = kind !== 'paste' && tight(head).endsWith('(');
  if (isOpen || !/^\+[1-9]\d{0,14}$/.test(bare(text)) || NOT_DECORATION.test(tight(text))) return undefined;
  return { text: bare(text), caret: bare(head).length };
}

/**
 * A rule for phone numbers by E.164: a plus and 7 to 15 digits, with nothing between. It does not know which numbers
 * each country has. As a mask, it drops spaces, dashes and brackets.
 *
 * @example
 * ['+14155550123', '4155550123'].map(phone().test); // => [true, false]
 * conform(phone(), '+1 (415) 555-0123').text; // => '+14155550123'
 */
export function phone(...none: []): Rule {
  expectNoOptions('phone', none);
  const rule = withMask(sequence('+', charRange('1', '9'), times(DIGIT, 6, 14)), compact);
  return describedAs(rule, { call: ['phone'], code: 'phone' });
}
