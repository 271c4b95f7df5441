import { RegExpSearch } from '../planner/regexp-search.js';
import { Cursor, type Pause } from './cursor.js';
import type { Held } from '../engines/scanner.js';
import type { RegExpPlan } from '../planner/regexp-plan.js';
import type { Match, RegExpMatch } from './types.js';

/** Searches a whole text with one regexp whose matches are never empty. Every other search goes to a more general cursor. */
export class RegExpCursor extends Cursor {
  #search: RegExpSearch | undefined;
  #text = '';
  #from = 0;

  /** @param isRule - Whether the regexp stands for a rule, whose DFA is better than the interpreter. */
  constructor(
    private readonly plan: RegExpPlan,
    private readonly general: Cursor,
    private readonly isRule: boolean,
  ) {
    super(general.wholeWord);
  }

  begin(text: string, from: number): void {
    const { plan } = this;
    if (this.isRule) plan.spend(text.length - from);
    const isFit = from === 0 && (!this.isRule || (plan.runtimeFor(text.length) ?? plan.codeFor(0)));
    [this.#search, this.#text, this.#from] = [isFit ? new RegExpSearch(plan) : undefined, text, 0];
    if (!isFit) this.general.begin(text, from);
  }

  extend(held: Held, fresh: string): void {
    this.general.extend(held, fresh);
  }

  next(): Match | RegExpMatch | undefined {
    if (!this.#search) return this.general.next();
    const match = this.#search.exec(this.#text, this.#from);
    if (!match) return undefined;
    const { 0: text, index: start } = match;
    const end = (this.#from = start + text.length);
    if (this.isRule) return { start, end, text, pattern: 0 };
    return { start, end, text, pattern: 0, captures: match.slice(1), groups: match.groups };
  }

  pause(): Pause {
    return this.general.pause();
  }

  end(mayResume: boolean): void {
    this.general.end(mayResume && !this.#search);
    [this.#search, this.#text] = [undefined, ''];
  }

  override skip(): boolean {
    return this.#search ? (this.#from = this.#search.endOfMatch(this.#text, this.#from)) >= 0 : this.general.skip();
  }

  override count(): number {
    return this.#search ? super.count() : this.general.count();
  }
}
