import { SURROGATE } from '../chars/named-sets.js';
import { expectNatural } from '../errors/arguments.js';
import { excerpt } from '../errors/excerpt.js';
import { HeddleError } from '../errors/heddle-error.js';
import { earliest } from '../messages/issue.js';
import { asRule, type Rule } from '../rules/rule.js';
import { censusOf } from './census.js';

/**
 * A match's place among all the rule's matches, from 0: shortest first, then by code point. This order never changes.
 * The answer has about as many digits as the text has characters, so time grows with the square of the length.
 *
 * @example
 * rank(regex('[a-z]+'), 'aa'); // => 26n
 * rank(regex('[a-z]+'), 'a1'); // throws INVALID_INPUT
 */
export function rank(rule: Rule, text: string): bigint {
  const census = censusOf(asRule(rule));
  const { ok, issues } = rule.check(text);
  const half = SURROGATE.indexIn(text);
  if (ok && half < 0) return census.rankOf(text);
  const { message, index } = ok ? { message: 'holds half of a surrogate pair', index: half } : earliest(issues);
  throw new HeddleError(
    'INVALID_INPUT',
    `${excerpt(text)} does not fit the rule at index ${index}: ${message}.`,
    index,
  );
}

/**
 * The match with this rank. It undoes `rank`, at the same cost.
 *
 * @example
 * unrank(regex('[a-z]+'), 26n); // => 'aa'
 * unrank(regex('[ab]'), 2); // throws INVALID_INPUT
 */
export function unrank(rule: Rule, rank: bigint | number): string {
  const census = censusOf(asRule(rule));
  const text = census.stringAt(expectNatural(rank, 'rank'));
  if (text !== undefined) return text;
  const count = census.countShorter(Infinity);
  const shown = count < 1e30 ? `only ${count}` : 'fewer';
  throw new HeddleError('INVALID_INPUT', `The rank is too high: the rule has ${shown} matches, and ranks start at 0.`);
}
