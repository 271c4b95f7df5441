import { expectString } from '../errors/arguments.js';
import { RegExpPlan } from '../planner/regexp-plan.js';
import { RegExpSearch } from '../planner/regexp-search.js';
import { RuleScanner } from '../planner/rule-scanner.js';
import type { RuleSearchPlan } from '../planner/rule-search-plan.js';
import { ScanningFinder } from './scanning-finder.js';
import type { Match } from './types.js';

/** A `Finder` over rules. A whole text goes to the runtime where the plan allows, and all else through a scanner. */
export class RuleFinder extends ScanningFinder {
  readonly #regexp: RegExpPlan | undefined;

  constructor(plan: RuleSearchPlan) {
    super(() => new RuleScanner(plan));
    const root = plan.asRegExp();
    this.#regexp = root && new RegExpPlan({ root, names: [], unicode: true }, 'gu', plan.limits.maxSteps);
  }

  override count(text: string): number {
    expectString(text);
    const search = this.#nativeSearch(text);
    if (!search) return super.count(text);
    let count = 0;
    for (let from = 0; (from = search.endOfMatch(text, from)) >= 0;) count++;
    return count;
  }

  protected override matches(text: string): IterableIterator<Match> {
    const search = this.#nativeSearch(text);
    return search ? matchesBy(search, text) : super.matches(text);
  }

  #nativeSearch({ length }: string): RegExpSearch | undefined {
    const regexp = this.#regexp;
    regexp?.spend(length);
    return regexp?.runtimeFor(length) && new RegExpSearch(regexp);
  }
}

function* matchesBy(search: RegExpSearch, source: string): Generator<Match> {
  for (let match, end = 0; (match = search.exec(source, end));) {
    const { 0: text, index: start } = match;
    end = start + text.length;
    yield { start, end, text, pattern: 0 };
  }
}
