// What `finder` is given, made ready for the planner.
import type { Fold } from '../chars/fold.js';
import { mayEndWord, mayStartWord } from '../chars/word-bounds.js';
import { isMisread } from '../engines/native/runtimes.js';
import { HeddleError } from '../errors/heddle-error.js';
import { RegExpPlan } from '../planner/regexp-plan.js';
import { RuleSearchPlan } from '../planner/rule-search-plan.js';
import { inheritedLimits, type ExprRule } from '../rules/rule.js';
import { nodesOf, type Expr } from '../syntax/expr.js';
import { parseFlags } from '../syntax/flags.js';
import { parseExactly } from '../syntax/parse.js';
import { respell } from '../syntax/respell.js';
import { rewrite } from '../syntax/rewrite.js';
import { listNode } from '../syntax/tree.js';
import { exprWithinLines, nodeWithinLines } from '../syntax/within-lines.js';

/** Where a match may lie. */
export interface Bounds {
  readonly wholeWord: boolean;
  readonly withinLines: boolean;
}

/** The plan for all the matches of a regexp, which may be a `LinearRegExp` of any copy of this package. */
export function planRegExp(regexp: RegExp & { readonly maxSteps?: number }, bounds: Bounds): RegExpPlan {
  const { source, flags, maxSteps } = regexp;
  const clash = 'withinLines does not go with the y flag. For the start of a line, write ^.';
  if (bounds.withinLines && flags.includes('y')) throw new HeddleError('INVALID_OPTION', clash);
  const syntax = parseExactly(source, parseFlags(flags));
  let root = bounds.withinLines ? nodeWithinLines(syntax.root) : syntax.root;
  if (bounds.wholeWord)
    root = listNode('seq', [
      { kind: 'condition', holds: mayStartWord },
      root,
      { kind: 'condition', holds: mayEndWord },
    ]);
  const spelling = root === syntax.root && !isMisread(source, flags) ? source : respell;
  return new RegExpPlan({ ...syntax, root }, `${flags.replace(/[dg]/g, '')}g`, maxSteps, spelling);
}

/** The plan for the longest matches of some rules. */
export function planRules(rules: readonly ExprRule[], { wholeWord, withinLines }: Bounds, fold?: Fold): RuleSearchPlan {
  const exprs = rules.map(({ expr }) => (withinLines ? exprWithinLines(opened(expr)) : opened(expr)));
  // A fold may make a space of a line end, or the other way round.
  const keepsLines: Fold | undefined =
    fold && ((char) => (/[\n\r]/.test(char) ? char : fold(char).replace(/[\n\r]/g, () => char)));
  return new RuleSearchPlan(exprs, inheritedLimits(rules), wholeWord, withinLines ? keepsLines : fold);
}

/** A rule's tree with its assertions let out, to see the text around a match. */
function opened(expr: Expr): Expr {
  for (const node of nodesOf(expr)) {
    if (node.kind !== 'ahead' || node.farAt === undefined) continue;
    const cause = `A search for a rule cannot use the lookahead at index ${node.farAt}, which reads more than one character.`;
    const advice = 'Give finder the RegExp itself, or restrict the match with allOf and not.';
    throw new HeddleError('UNSUPPORTED', `${cause} ${advice}`, node.farAt);
  }
  return rewrite(expr, (node, visit) => (node.kind === 'scope' ? visit(node.body) : undefined));
}
