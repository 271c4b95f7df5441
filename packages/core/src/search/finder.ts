import { combinedFold, type Fold } from '../chars/fold.js';
import { expectKnownOptions, wrongType } from '../errors/arguments.js';
import { isRegExp } from '../errors/built-ins.js';
import { HeddleError } from '../errors/heddle-error.js';
import { isRule, type ExprRule, type Rule } from '../rules/rule.js';
import { RegExpPlan } from '../planner/regexp-plan.js';
import { RuleScanner } from '../planner/rule-scanner.js';
import { mayBeEmpty } from '../syntax/tree.js';
import type { Cursor } from './cursor.js';
import { CursorFinder } from './cursor-finder.js';
import { ListCursor } from './list/list-cursor.js';
import { planRegExp, planRules } from './patterns.js';
import { RegExpCursor } from './regexp-cursor.js';
import { ScannerCursor } from './scanner-cursor.js';
import type { Finder, RegExpMatch, SearchOptions } from './types.js';

/** How `finder` searches. */
export interface FinderOptions extends SearchOptions {
  /**
   * Finds what a search of each line by itself would: no match crosses a line, and anchors and lookarounds see only
   * their own. A line ends at `\n`, `\r\n` or `\r`.
   */
  readonly withinLines?: boolean;
  /** For rules only. Applied to each character of the text, and to the characters that the rule names. */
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
 * finder(/^\w+\s*$/, { withinLines: true }).count('one\ntwo three\nfour'); // => 2
 */
export function finder(regexp: RegExp | readonly RegExp[], options?: Omit<FinderOptions, 'fold'>): Finder<RegExpMatch>;
/**
 * Searches for a rule, or for a list of them. The leftmost match wins, then the longest, and then the first listed.
 * Finding all of them takes linear time. Anchors, `\b` and one-character lookarounds see the surrounding text; longer
 * lookaheads throw `UNSUPPORTED`.
 *
 * A list may mix rules and regexps. Then the leftmost match wins, and then the first listed.
 *
 * @example
 * Array.from(finder(regex('\\d+|\\d+\\.\\d+')).findAll('1.5 or 2'), (match) => match.text); // => ['1.5', '2']
 * finder(regex('(?<=1)0+(?=1)')).count('1001010001'); // => 3
 * finder([regex('\\d+'), /token=\w+/]).replace('7 token=x', ({ pattern }) => `<${pattern}>`); // => '<0> <1>'
 */
export function finder(rule: Rule | RegExp | readonly (Rule | RegExp)[], options?: FinderOptions): Finder;
export function finder(wanted: unknown, options: FinderOptions = {}): Finder {
  expectKnownOptions(options, { wholeWord: 'boolean', withinLines: 'boolean', fold: 'any' });
  const { wholeWord = false, withinLines = false } = options;
  const bounds = { wholeWord, withinLines };
  const fold = combinedFold({ fold: options.fold });
  const list: unknown[] = Array.isArray(wanted) ? Array.from(wanted) : [wanted];
  const odd = list.findIndex((item) => !isRegExp(item) && !isRule(item));
  if (odd >= 0)
    throw wrongType(Array.isArray(wanted) ? `item ${odd} of the list` : 'the pattern', 'a Rule or a RegExp', list[odd]);
  if (list.length > 0 && list.every(isRule)) {
    const plan = planRules(list as ExprRule[], bounds, fold);
    return finderOver(() => new ScannerCursor(new RuleScanner(plan)), plan.asRegExp(), true);
  }
  if (fold && list.length > 0)
    throw new HeddleError('INVALID_OPTION', 'fold works with rules, not with regexps. Use regex(…), or the i flag.');
  const plans = list.map((item) => (isRegExp(item) ? planRegExp(item, bounds) : planRules([item as ExprRule], bounds)));
  const sole = plans.length === 1 && plans[0] instanceof RegExpPlan ? plans[0] : undefined;
  return finderOver(() => new ListCursor(plans, bounds), sole, false);
}

/** @param sole - One regexp that finds just what the cursor does. */
function finderOver(createCursor: () => Cursor, sole: RegExpPlan | undefined, isRule: boolean): Finder {
  const isFit = sole && !mayBeEmpty(sole.syntax.root);
  return new CursorFinder(isFit ? () => new RegExpCursor(sole, createCursor(), isRule) : createCursor);
}
