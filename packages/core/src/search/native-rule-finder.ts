import { firstIsLongest } from '../engines/native/first-is-longest.js';
import { asPattern } from '../syntax/as-pattern.js';
import type { Expr } from '../syntax/expr.js';
import { isQuickToList, type CharSet } from '../chars/char-set.js';
import { expectString } from '../errors/arguments.js';
import type { Prefilter } from '../engines/prefilter/prefilter.js';
import { RegExpSearch } from '../planner/regexp-search.js';
import { RegExpPlan } from '../planner/regexp-plan.js';
import { measure } from '../syntax/shape.js';
import { listNode, lookNode, mayBeEmpty } from '../syntax/tree.js';
import type { Scanner } from '../engines/scanner.js';
import { ScanningFinder } from './scanning-finder.js';
import type { Match } from './types.js';

const MAX_SIZE = 300;

/**
 * A finder for a rule whose longest match is also a backtracker's first. It gives a whole text to the runtime where a
 * regexp's plan would. Streams, and everything else, go through the scanner.
 */
export class NativeRuleFinder extends ScanningFinder {
  readonly #plan: RegExpPlan;

  constructor(createScanner: () => Scanner, plan: RegExpPlan) {
    super(createScanner);
    this.#plan = plan;
  }

  override count(text: string): number {
    expectString(text);
    if (!this.#isSafe(text)) return super.count(text);
    const search = new RegExpSearch(this.#plan);
    let count = 0;
    for (let from = 0; (from = search.endOfMatch(text, from)) >= 0;) count++;
    return count;
  }

  protected override matches(text: string): IterableIterator<Match> {
    return this.#isSafe(text) ? matchesBy(new RegExpSearch(this.#plan), text) : super.matches(text);
  }

  #isSafe({ length }: string): boolean {
    this.#plan.handover.earn(length);
    return this.#plan.nativeFor(length) !== undefined;
  }
}

function* matchesBy(search: RegExpSearch, source: string): Generator<Match> {
  for (let match, end = 0; (match = search.exec(source, end));) {
    const { 0: text, index: start } = match;
    end = start + text.length;
    yield { start, end, text, pattern: 0 };
  }
}

/** The regexp that finds the same matches as a rule, if there is one and it promises to be faster. */
export function nativePlanOf(expr: Expr, prefilter: Prefilter | undefined): RegExpPlan | undefined {
  const root = measure(expr).size <= MAX_SIZE ? asPattern(expr, false) : undefined;
  if (!root || !firstIsLongest(root) || mayBeEmpty(root)) return undefined;
  const parts = expr.kind === 'seq' ? expr.parts : [expr];
  const lead = parts.length > 1 ? endlessRun(parts[0]) : undefined;
  // The runtime would try every place in a leading run, while we jump to the text behind it.
  if (lead && prefilter?.literal) return undefined;
  // No match can begin inside such a run, unless the last one has ended there.
  const tail = endlessRun(parts.at(-1));
  const skipsRun = lead && tail && lead.minus(tail).size === 0;
  const tree = skipsRun ? listNode('seq', [lookNode({ kind: 'set', set: lead }, true, true), root]) : root;
  return new RegExpPlan('', 'gu', Infinity, undefined, { root: tree, names: [], unicode: true });
}

function endlessRun(expr: Expr | undefined): CharSet | undefined {
  const body = expr?.kind === 'loop' && expr.max === Infinity ? expr.body : undefined;
  return body?.kind === 'set' && isQuickToList(body.set) ? body.set : undefined;
}
