import { charRange, describedAs, DIGIT, sequence, withMask, type MaskEdit, type Rule, type Spelt } from '@heddle/core';
import { expectNoOptions } from '../arguments.js';
import { times } from '../grammar.js';

/** Drops the decoration after a plus. Without one the country is unknown, and `(0)` is no part of the number. */
function compact({ text, caret }: MaskEdit): Spelt | undefined {
  const bare = (part: string): string => part.normalize('NFKC').replace(/[\s\p{Pd}\p{Cf}./()]/gu, '');
  const isInternational = /^\+[1-9]\d{0,14}$/.test(bare(text)) && !text.includes('(0');
  return isInternational ? { text: bare(text), caret: bare(text.slice(0, caret)).length } : undefined;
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
