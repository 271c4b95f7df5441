import { combinedFold, type Fold } from '../chars/fold.js';
import { expectKnownOptions, wrongType } from '../errors/arguments.js';
import { isRegExp } from '../errors/built-ins.js';
import { HeddleError } from '../errors/heddle-error.js';
import { asRule, isRule, type Rule } from '../rules/rule.js';
import { RegExpFinder } from './list-finder.js';
import { ruleFinder } from './rule-finder.js';
import type { Finder, RegExpMatch, SearchOptions } from './types.js';

/** How `finder` searches for rules. */
export interface FinderOptions extends SearchOptions {
  /** Applied to each character of the text, and to the characters that the rule names. */
  readonly fold?: Fold | readonly Fold[];
}

/**
 * Searches for a regexp, or for a list of them. The matches are those of `matchAll` that are not empty, whatever the
 * `g` flag says, and finding them takes linear time as with `LinearRegExp`. In a list the leftmost match wins, and then
 * the first listed.
 *
 * @example
 * finder(/(\w+)=(\d+)/).find('a=b c=1').captures; // => ['c', '1']
 * Array.from(finder([/\d+/, /\w+/]).findAll('1a b'), (match) => match.pattern); // => [0, 1, 1]
 */
export function finder(regexp: RegExp | readonly RegExp[], options?: SearchOptions): Finder<RegExpMatch>;
/**
 * Searches for a rule, or for a list of them. The leftmost match wins, then the longest, and then the first listed.
 * Finding all of them takes linear time. Anchors, `\b` and one-character lookarounds see the surrounding text; longer
 * lookaheads throw `UNSUPPORTED`.
 *
 * @example
 * Array.from(finder(regex('\\d+|\\d+\\.\\d+')).findAll('1.5 or 2'), (match) => match.text); // => ['1.5', '2']
 * finder(regex('(?<=1)0+(?=1)')).count('1001010001'); // => 3
 */
export function finder(rule: Rule | RegExp | readonly Rule[] | readonly RegExp[], options?: FinderOptions): Finder;
export function finder(wanted: unknown, options: FinderOptions = {}): Finder {
  expectKnownOptions(options, { wholeWord: 'boolean', fold: 'any' });
  const { wholeWord = false } = options;
  const fold = combinedFold({ fold: options.fold });
  const list: unknown[] = Array.isArray(wanted) ? Array.from(wanted) : [wanted];
  if (list.every(isRegExp)) {
    if (!fold || list.length === 0) return new RegExpFinder(list, wholeWord);
    throw new HeddleError('INVALID_OPTION', 'fold works with rules, not with regexps. Use regex(…), or the i flag.');
  }
  const odd = list.findIndex((item) => !(isRegExp(list[0]) ? isRegExp : isRule)(item));
  if (odd >= 0) {
    const kind = odd === 0 ? 'a Rule or a RegExp' : `${isRule(list[0]) ? 'a Rule' : 'a RegExp'} like the first`;
    throw wrongType(Array.isArray(wanted) ? `item ${odd} of the list` : 'the pattern', kind, list[odd]);
  }
  const rules = list.map((rule) => asRule(rule));
  return ruleFinder(rules, wholeWord, fold);
}
