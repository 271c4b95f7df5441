import { nodesOf, type Expr } from '../automata/expr.js';
import { rewrite } from '../automata/rewrite.js';
import { cachedByCode } from '../chars/code-points.js';
import { combinedFold, type Fold } from '../chars/fold.js';
import { expectKnownOptions } from '../errors/arguments.js';
import { HeddleError } from '../errors/heddle-error.js';
import { asRule, type Rule } from '../rules/rule.js';
import { foldRule } from './fold-rule.js';
import { RuleScanner } from './rule-scanner.js';
import { ScanningFinder } from './scanning-finder.js';
import { SearchDfa } from './search-dfa.js';
import type { Finder, SearchOptions } from './types.js';

const MAX_PREFIX = 16;

/** How `finder` searches. */
export interface FinderOptions extends SearchOptions {
  /** Applied to each character of the text, and to the characters that the rule names. */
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
  expectKnownOptions(options, { wholeWord: 'boolean', fold: 'any' });
  for (const node of nodesOf(expr)) {
    if (node.kind !== 'ahead' || node.farAt === undefined) continue;
    const cause = `A search cannot use the lookahead at index ${node.farAt}, which reads more than one character.`;
    throw new HeddleError('UNSUPPORTED', `${cause} To restrict the match itself, use allOf and not.`, node.farAt);
  }
  const { wholeWord } = options;
  const fold = combinedFold({ fold: options.fold });
  const codes = fold && cachedByCode((char) => Array.from(fold(char), (folded) => folded.codePointAt(0)!));
  const open = rewrite(expr, (node, visit) => (node.kind === 'scope' ? visit(node.body) : undefined));
  const dfa = new SearchDfa(fold ? foldRule(open, fold) : open, limits);
  const scan = { wholeWord, fold: codes, prefix: prefixOf(open) };
  return new ScanningFinder(() => new RuleScanner(dfa, scan));
}

/** Some text with which every match begins, and which the runtime can look for much faster than an automaton. */
function prefixOf(root: Expr): string {
  let prefix = '';
  const isLiteral = (expr: Expr): boolean => {
    if (expr.kind === 'seq') return expr.parts.length > 0 && expr.parts.every(isLiteral);
    if (expr.kind !== 'set' || expr.set.lazy || expr.set.size !== 1 || expr.set.bounds[0]! >= 0xd800) return false;
    prefix += String.fromCharCode(expr.set.bounds[0]!);
    return prefix.length < MAX_PREFIX;
  };
  isLiteral(root);
  return prefix;
}
