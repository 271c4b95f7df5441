import { asCheck, partsOf, type Check } from './check.js';
import { allOf } from './logic.js';
import { isRule, type Rule } from './rule.js';

/**
 * For plugin authors: a rule that agrees with a check on every text but the empty one. It looks inside `optional` and
 * `allOf`, and gives `undefined` if a part of the check is not regular.
 *
 * @example
 * innerRule(optional(regex('a+'))).status('b'); // => 'dead'
 * innerRule(allOf(regex('a+'), unique())); // => undefined
 */
export function innerRule(check: Check): Rule | undefined {
  if (isRule(check)) return check;
  const rules = partsOf(asCheck(check, 'check')).map(innerRule);
  return rules.length > 0 && rules.every((rule) => rule !== undefined) ? allOf(...rules) : undefined;
}
