import { prefilterFor } from '#fast-paths';
import { isQuickToList, type CharSet } from '../chars/char-set.js';
import { cachedByCode } from '../chars/code-points.js';
import type { Fold } from '../chars/fold.js';
import type { Limits } from '../engines/dfa/limits.js';
import type { ScanOptions } from '../engines/dfa/parallel-scanner.js';
import { SearchDfa } from '../engines/dfa/search-dfa.js';
import type { Meter } from '../engines/meter.js';
import { firstIsLongest } from '../engines/native/first-is-longest.js';
import type { Nfa } from '../engines/nfa/compile.js';
import { LongestMatches } from '../engines/nfa/longest-matches.js';
import { needleOf } from '../engines/prefilter/needle.js';
import { asPattern } from '../syntax/as-pattern.js';
import { taggedExpr, type Expr } from '../syntax/expr.js';
import { foldRule } from '../syntax/fold-rule.js';
import { measure } from '../syntax/any-tree.js';
import { respell } from '../syntax/respell.js';
import { listNode, lookNode, mayBeEmpty, type Node } from '../syntax/tree.js';
import { Budget } from './budget.js';
import { RegExpPlan } from './regexp-plan.js';
import { nfaOf } from './rule-plan.js';

const MAX_NATIVE_SIZE = 300;

/** The engines for the leftmost-longest matches of some rules: a regexp if one will do, then the DFA, and then the NFA. */
export class RuleSearchPlan {
  readonly expr: Expr;
  readonly dfa: SearchDfa;
  readonly options: ScanOptions;
  readonly maxSteps: number | undefined;
  readonly #exprs: readonly Expr[];
  #nfa: Nfa | false | undefined;

  /** @param exprs - Their assertions outside any scope see one character on each side of a match. */
  constructor(exprs: readonly Expr[], limits: Limits, wholeWord = false, fold?: Fold) {
    this.maxSteps = limits.maxSteps;
    this.#exprs = fold ? exprs.map((expr) => foldRule(expr, fold)) : exprs;
    const isList = exprs.length !== 1 || exprs[0]!.kind === 'scope';
    this.expr = isList ? taggedExpr(this.#exprs) : this.#exprs[0]!;
    this.dfa = new SearchDfa(this.expr, limits, isList);
    const codes = fold && cachedByCode((char) => Array.from(fold(char), (folded) => folded.codePointAt(0)!));
    this.options = {
      wholeWord,
      fold: codes,
      prefilter: fold ? undefined : prefilterFor(needleOf(this.expr, true, 'skip'), true),
    };
  }

  get hasNfa(): boolean {
    return (this.#nfa ??= nfaOf(this.#exprs, false) ?? false) !== false;
  }

  budgetFor(length: number): Budget {
    return new Budget(this.expr, this.maxSteps, length);
  }

  /** The search of a text by the NFA, which there must be. */
  simulate(text: string, meter: Meter, goesOn: boolean): LongestMatches {
    return new LongestMatches(this.#nfa as Nfa, text, this.options, meter, goesOn);
  }

  /** A regexp that finds the same matches, if there is one and the runtime promises to be faster on it. */
  asRegExp(): RegExpPlan | undefined {
    const { expr, options } = this;
    const isPlain = expr === this.#exprs[0] && !options.fold && !options.wholeWord && !(this.maxSteps! < Infinity);
    const root = isPlain && measure(expr).size <= MAX_NATIVE_SIZE ? asPattern(expr, false) : undefined;
    if (!root || mayBeEmpty(root) || !firstIsLongest(root)) return undefined;
    const parts = root.kind === 'seq' ? root.parts : [root];
    const lead = parts.length > 1 ? endlessRun(parts[0]!) : undefined;
    // No match can begin inside a leading run, unless the last match has ended there.
    const tail = endlessRun(parts.at(-1)!);
    const skipsRun = lead && tail && !mayBeEmpty(parts[0]!) && lead.minus(tail).size === 0;
    const tree = skipsRun ? listNode('seq', [lookNode({ kind: 'set', set: lead }, true, true), root]) : root;
    return new RegExpPlan({ root: tree, names: [], unicode: true }, 'gu', undefined, respell);
  }
}

function endlessRun(node: Node): CharSet | undefined {
  const body = node.kind === 'loop' && node.max === Infinity ? node.body : undefined;
  return body?.kind === 'set' && isQuickToList(body.set) ? body.set : undefined;
}
