import { taggedExpr } from '../automata/expr.js';
import { MAX_GUARDS, TANGLED } from '../automata/lazy-dfa.js';
import { Matcher } from '../automata/matcher.js';
import { expectList, expectString } from '../errors/arguments.js';
import { asRule, inheritedLimits, type Rule } from './rule.js';

/** Many rules that are matched together. */
export interface RuleSet {
  /**
   * Whether any of the rules matches.
   *
   * @example
   * ruleSet([literal('a'), literal('b')]).test('b'); // => true
   */
  test(text: string): boolean;

  /**
   * The indices of the rules that match, ascending.
   *
   * @example
   * ruleSet([literal('a'), only(LETTER)]).matches('a'); // => [0, 1]
   */
  matches(text: string): number[];
}

/**
 * Matches many rules in one pass over the text.
 *
 * @example
 * ruleSet([regex('[a-zA-Z]{3}'), regex('\\D.*'), regex('[^b]*')]).matches('ABCD'); // => [1, 2]
 */
export function ruleSet(rules: Iterable<Rule>): RuleSet {
  const list = expectList(rules, 'rules').map((rule, i) => asRule(rule, `rules[${i}]`));
  const { dfa } = new Matcher(taggedExpr(list.map((rule) => rule.expr)), inheritedLimits(list));
  const tagsOf = (text: string): readonly number[] => {
    expectString(text);
    const state = dfa.run(text, text.length, MAX_GUARDS + list.length);
    if (state === TANGLED) return list.flatMap((rule, i) => (rule.test(text) ? i : []));
    return dfa.accepts(state) ? dfa.tagsOf(state) : NO_TAGS;
  };
  return { test: (text) => tagsOf(text).length > 0, matches: (text) => tagsOf(text).slice() };
}

const NO_TAGS: readonly number[] = [];
