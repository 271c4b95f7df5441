import { resolveLimits } from '../engines/dfa/limits.js';
import { patternOf } from '../graphs/pattern.js';
import { asRule, type Rule } from '../rules/rule.js';

/**
 * An anchored native `RegExp` that matches the same strings. It runs on the native engine, so it may backtrack.
 *
 * @example
 * toRegExp(sequence('#', repeat(DIGIT, { min: 1 }))); // => /^#[0-9]+$/u
 * toRegExp(not('a')).test('b'); // => true
 */
export function toRegExp(rule: Rule): RegExp {
  const { expr, limits } = asRule(rule);
  return patternOf(expr, resolveLimits(limits).maxStates);
}
