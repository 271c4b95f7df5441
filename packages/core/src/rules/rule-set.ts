import { expectList, expectString } from '../errors/arguments.js';
import { planSet } from '../planner/set-plan.js';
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
 * Matches many rules in one pass over the text. Where their joint automaton would grow too fast, as for hundreds of
 * `contains` rules, it asks each in turn; `keywords` is the tool for those.
 *
 * @example
 * ruleSet([regex('[a-zA-Z]{3}'), regex('\\D.*'), regex('[^b]*')]).matches('ABCD'); // => [1, 2]
 */
export function ruleSet(rules: Iterable<Rule>): RuleSet {
  const list = expectList(rules, 'rules').map((rule, i) => asRule(rule, `rules[${i}]`));
  const exprs = list.map((rule) => rule.expr);
  const together = planSet(exprs, inheritedLimits(list));
  const tagsOf = (text: string): readonly number[] | undefined => {
    expectString(text);
    return together(text);
  };
  return {
    test(text) {
      const tags = tagsOf(text);
      return tags ? tags.length > 0 : list.some((rule) => rule.test(text));
    },
    matches: (text) => tagsOf(text)?.slice() ?? [...list.keys()].filter((i) => list[i]!.test(text)),
  };
}
