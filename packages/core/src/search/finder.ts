import { Automaton } from '../automata/automaton.js';
import { nodesOf } from '../automata/expr.js';
import { LazyDfa } from '../automata/lazy-dfa.js';
import { resolveLimits } from '../automata/limits.js';
import { cachedByCode } from '../chars/code-points.js';
import { combinedFold, type Fold } from '../chars/fold.js';
import { expectOptions } from '../errors/arguments.js';
import { HeddleError } from '../errors/heddle-error.js';
import { asRule, type Rule } from '../rules/rule.js';
import { RuleScanner } from './rule-scanner.js';
import { ScanningFinder } from './scanning-finder.js';
import type { Finder, SearchOptions } from './types.js';

/** How `finder` searches. */
export interface FinderOptions extends SearchOptions {
  /** Applied to each character of the text before the rule sees it. Write the rule for the folded text. */
  readonly fold?: Fold | readonly Fold[];
}

/**
 * Searches for the matches of a rule. Finding all of them takes linear time. Anchors, `\b` and one-character
 * lookarounds see the surrounding text; longer lookaheads throw `UNSUPPORTED`.
 *
 * @example
 * Array.from(finder(regex('\\d+|\\d+\\.\\d+')).findAll('1.5 or 2'), (match) => match.text); // => ['1.5', '2']
 * finder(regex('(?<=1)0+(?=1)')).count('1001010001'); // => 3
 */
export function finder(rule: Rule, options: FinderOptions = {}): Finder {
  const { expr, limits } = asRule(rule);
  expectOptions(options);
  for (const node of nodesOf(expr)) {
    if (node.kind !== 'ahead' || node.farAt === undefined) continue;
    const cause = `A search cannot use the lookahead at index ${node.farAt}, which reads more than one character.`;
    throw new HeddleError('UNSUPPORTED', `${cause} To restrict the match itself, use allOf and not.`, node.farAt);
  }
  const { wholeWord } = options;
  const fold = combinedFold({ fold: options.fold });
  const codes = fold && cachedByCode((char) => Array.from(fold(char), (folded) => folded.codePointAt(0)!));
  const dfa = new LazyDfa(new Automaton(expr, true), resolveLimits(limits).cacheBytes);
  return new ScanningFinder(() => new RuleScanner(dfa, { wholeWord, fold: codes }));
}
