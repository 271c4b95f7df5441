import { automatonOf } from '../engines/dfa/compile.js';
import { taggedExpr } from '../syntax/expr.js';
import { GAVE_UP, LazyDfa } from '../engines/dfa/lazy-dfa.js';
import { MAX_GUARDS, resolveLimits } from '../engines/dfa/limits.js';
import { acceptedTags } from '../engines/dfa/tags.js';
import type { Term } from '../engines/dfa/term.js';
import { expectList, expectString } from '../errors/arguments.js';
import { prefilterOf } from '../engines/prefilter/prefilter.js';
import { TextFilter } from '../engines/prefilter/text-filter.js';
import { asRule, inheritedLimits, type Rule } from './rule.js';

/** What a set may spend on states before it has to earn more: a few tenths of a second. */
const FREE_WORK = 10_000_000;
/** How many characters one rule reads in the time of one unit of work. */
const CHARACTERS_PER_WORK = 16;
const NO_TAGS: readonly number[] = [];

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
  const expr = taggedExpr(list.map((rule) => rule.expr));
  const automaton = automatonOf(expr);
  const limits = resolveLimits(inheritedLimits(list));
  const dfa = new LazyDfa(automaton, limits);
  const filter = new TextFilter(() => prefilterOf(expr, 'filter'));
  // Rules that can match in any combination have more states together than any cache holds. So states are built only
  // while that costs no more than asking each rule would have.
  let affordable = automaton.terms.work + FREE_WORK;
  const givesUp = ({ guards }: Term): boolean => guards > MAX_GUARDS + list.length || automaton.terms.work > affordable;

  /** The indices that match, or `undefined` if each rule has to be asked. */
  const tagsOf = (text: string): readonly number[] | undefined => {
    expectString(text);
    if (filter.rulesOut(text)) return NO_TAGS;
    if (limits.maxSteps < Infinity) automaton.beginCall(text.length);
    const state = dfa.run(text, text.length, givesUp);
    if (state !== GAVE_UP) return dfa.accepts(state) ? acceptedTags(dfa.termOf(state)) : NO_TAGS;
    affordable += list.length * (1 + text.length / CHARACTERS_PER_WORK);
    return undefined;
  };
  return {
    test(text) {
      const tags = tagsOf(text);
      return tags ? tags.length > 0 : list.some((rule) => rule.test(text));
    },
    matches: (text) => tagsOf(text)?.slice() ?? [...list.keys()].filter((i) => list[i]!.test(text)),
  };
}
