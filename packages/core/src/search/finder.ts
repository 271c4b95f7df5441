import { Automaton } from '../automata/automaton.js';
import { nodesOf } from '../automata/expr.js';
import { LazyDfa } from '../automata/lazy-dfa.js';
import { resolveLimits } from '../automata/limits.js';
import { expectOptions } from '../errors/arguments.js';
import { HeddleError } from '../errors/heddle-error.js';
import { asRule, type Rule } from '../rules/rule.js';
import { RuleScanner } from './rule-scanner.js';
import { ScanningFinder } from './scanning-finder.js';
import type { Finder, SearchOptions } from './types.js';

/**
 * Searches for the matches of a rule. Finding all of them takes linear time. Anchors, `\b` and one-character
 * lookarounds see the surrounding text; longer lookaheads throw `UNSUPPORTED`.
 *
 * @example
 * Array.from(finder(regex('\\d+|\\d+\\.\\d+')).findAll('1.5 or 2'), (match) => match.text); // => ['1.5', '2']
 * finder(regex('(?<=1)0+(?=1)')).count('1001010001'); // => 3
 */
export function finder(rule: Rule, options: SearchOptions = {}): Finder {
  const { expr, limits } = asRule(rule);
  expectOptions(options);
  for (const node of nodesOf(expr)) {
    if (node.kind !== 'ahead' || node.farAt === undefined) continue;
    const cause = `A search cannot use the lookahead at index ${node.farAt}, which reads more than one character.`;
    throw new HeddleError('UNSUPPORTED', `${cause} To restrict the match itself, use allOf and not.`, node.farAt);
  }
  const { wholeWord = false } = options;
  const dfa = new LazyDfa(new Automaton(expr, true), resolveLimits(limits).cacheBytes);
  return new ScanningFinder(() => new RuleScanner(dfa, wholeWord));
}
