import { nodesOf, taggedExpr } from '../syntax/expr.js';
import { resolveLimits } from '../engines/dfa/limits.js';
import { rewrite } from '../syntax/rewrite.js';
import { cachedByCode } from '../chars/code-points.js';
import type { Fold } from '../chars/fold.js';
import { HeddleError } from '../errors/heddle-error.js';
import { prefilterOf } from '../engines/prefilter/prefilter.js';
import { inheritedLimits, type ExprRule } from '../rules/rule.js';
import { switches } from '../engines/switches.js';
import { ScanningFinder } from './scanning-finder.js';
import type { Finder } from './types.js';
import { foldRule } from '../syntax/fold-rule.js';
import { NativeRuleFinder, nativePlanOf } from './native-rule-finder.js';
import { PositionSearch } from '../engines/positions/position-search.js';
import { RuleScanner } from '../engines/dfa/parallel-scanner.js';
import { SearchDfa } from '../engines/dfa/search-dfa.js';

/** A `Finder` over rules. */
export function ruleFinder(rules: readonly ExprRule[], wholeWord: boolean, fold: Fold | undefined): Finder {
  const tagged = rules.length > 1;
  const expr = tagged ? taggedExpr(rules.map((rule) => rule.expr)) : rules[0]!.expr;
  for (const node of nodesOf(expr)) {
    if (node.kind !== 'ahead' || node.farAt === undefined) continue;
    const cause = `A search for a rule cannot use the lookahead at index ${node.farAt}, which reads more than one character.`;
    const advice = 'Give finder the RegExp itself, or restrict the match with allOf and not.';
    throw new HeddleError('UNSUPPORTED', `${cause} ${advice}`, node.farAt);
  }
  const codes = fold && cachedByCode((char) => Array.from(fold(char), (folded) => folded.codePointAt(0)!));
  const open = rewrite(expr, (node, visit) => (node.kind === 'scope' ? visit(node.body) : undefined));
  const limits = inheritedLimits(rules);
  const dfa = new SearchDfa(fold ? foldRule(open, fold) : open, limits, tagged);
  const spend = (steps: number): void => {
    dfa.automaton.spend(steps);
  };
  const positions = fold || tagged ? undefined : new PositionSearch(open, wholeWord, spend);
  const scan = { wholeWord, positions, fold: codes, prefilter: fold ? undefined : prefilterOf(open, 'skip') };
  const createScanner = (): RuleScanner => new RuleScanner(dfa, scan);
  const isPlain = !fold && !wholeWord && resolveLimits(limits).maxSteps === Infinity && switches.shortcut !== 'off';
  const plan = isPlain ? nativePlanOf(open, scan.prefilter) : undefined;
  return plan ? new NativeRuleFinder(createScanner, plan) : new ScanningFinder(createScanner);
}
