import { shortcutsOf } from '#fast-paths';
import { testOf } from '../chars/char-test.js';
import { widthOf } from '../chars/code-points.js';
import { automatonOf } from '../engines/dfa/compile.js';
import { GAVE_UP, LazyDfa } from '../engines/dfa/lazy-dfa.js';
import type { Limits } from '../engines/dfa/limits.js';
import { compile, type Nfa } from '../engines/nfa/compile.js';
import { faultIn } from '../engines/nfa/whole-match.js';
import { endingOf } from '../engines/prefilter/ending.js';
import { requiredText } from '../engines/prefilter/required-text.js';
import { switches } from '../engines/switches.js';
import { Throttle } from '../engines/throttle.js';
import { asPattern } from '../syntax/as-pattern.js';
import type { Expr } from '../syntax/expr.js';
import { measure } from '../syntax/any-tree.js';
import { Budget } from './budget.js';
import type { RuleShortcuts } from './rule-shortcuts.js';

/** What a rule may spend on states before it has to earn more: some milliseconds. */
const FREE_WORK = 100_000;
const MAX_WORK_PER_CHARACTER = 1000;
const MAX_NFA_SIZE = 1_000_000;

/** A throttle on building states, which shuts when the NFA is forced. */
export const stateThrottle = (auto: number): Throttle =>
  new Throttle({ auto, on: -Infinity, off: Infinity }[switches.nfa]);

/** The NFA of some rules, unless a part has none or, with shared parts written out, they are too large. */
export function nfaOf(exprs: readonly Expr[], isWhole: boolean): Nfa | undefined {
  const isSmall = measure({ kind: 'or', parts: exprs }).size <= MAX_NFA_SIZE;
  return isSmall ? compile(exprs.map((expr) => asPattern(expr, isWhole))) : undefined;
}

/**
 * Judges a whole text by a rule: by a quick look, by the lazy DFA while its states pay for themselves, and then part by
 * part or by the NFA. A rule that has no NFA stays with the DFA, up to the budget.
 */
export class RulePlan {
  readonly #ending: number[];
  readonly #required: string;
  readonly #shortcuts: RuleShortcuts | undefined;
  readonly #states = stateThrottle(FREE_WORK);
  readonly #hasMaxSteps: boolean;
  #dfa: LazyDfa | undefined;
  #parts: RulePlan[] | undefined;
  #nfa: Nfa | false | undefined;

  constructor(
    readonly expr: Expr,
    readonly limits: Limits,
  ) {
    this.#hasMaxSteps = limits.maxSteps! < Infinity;
    this.#ending = switches.ending === 'off' ? [] : endingOf(expr);
    this.#required = requiredText(expr, true);
    this.#shortcuts = shortcutsOf(this);
  }

  get dfa(): LazyDfa {
    return (this.#dfa ??= new LazyDfa(automatonOf(this.expr), this.limits));
  }

  test(text: string): boolean {
    const { length } = text;
    const ending = this.#ending;
    for (let place = 0; place < ending.length && place < length; place++) {
      if (((ending[place]! >> text.charCodeAt(length - 1 - place)) & 1) === 0) return false;
    }
    if (this.#required !== '' && !text.includes(this.#required)) return false;
    const verdict = this.#shortcuts?.test(text);
    if (verdict !== undefined) return verdict;
    // The throttle stops the DFA long before the default budget would, so most calls need none.
    const dfa = this.#dfa ?? this.dfa;
    const state = this.#hasMaxSteps ? GAVE_UP : dfa.run(text, length, this.#states);
    return state === GAVE_UP ? this.#judge(text, this.budgetFor(text)) : dfa.accepts(state);
  }

  /** The budget of a call, with the reading of the text paid. */
  budgetFor({ length }: string): Budget {
    const budget = new Budget(this.expr, this.limits.maxSteps, length);
    budget.spend(length);
    return budget;
  }

  /** For a text that fails: an offset at or after its first wrong character, found without building states. */
  roughFault(text: string, budget: Budget): number {
    return this.#faultIn(text, budget, true) ?? text.length;
  }

  #judge(text: string, budget: Budget): boolean {
    const { dfa, expr } = this;
    if (expr.kind === 'loop' && expr.body.kind === 'set') return this.#faultIn(text, budget, false)! < 0;
    const run = (throttle?: Throttle): number => dfa.metered(budget, () => dfa.run(text, text.length, throttle));
    // The larger the rule, the more the NFA would cost, and the longer the DFA is worth trying.
    this.#states.add(text.length * Math.min(1 + measure(expr).size / 16, MAX_WORK_PER_CHARACTER));
    const state = run(this.#states);
    if (state !== GAVE_UP) return dfa.accepts(state);
    if (expr.kind === 'and' || expr.kind === 'not') {
      this.#parts ??= (expr.kind === 'not' ? [expr.body] : expr.parts).map((part) => new RulePlan(part, this.limits));
      return this.#parts.every((part) => part.#judge(text, budget)) === (expr.kind === 'and');
    }
    const fault = this.#faultIn(text, budget, false);
    return fault === undefined ? dfa.accepts(run()) : fault < 0;
  }

  #faultIn(text: string, budget: Budget, isRough: boolean): number | undefined {
    const { expr } = this;
    if (expr.kind !== 'loop' || expr.body.kind !== 'set') {
      const nfa = (this.#nfa ??= nfaOf([expr], true) ?? false);
      return nfa ? faultIn(nfa, text, budget, isRough) : undefined;
    }
    // As for `length`, which is common enough to be simply counted.
    const test = testOf(expr.body.set);
    let [i, count] = [0, 0];
    for (let code; i < text.length && count < expr.max && test.has((code = text.codePointAt(i)!)); count++)
      i += widthOf(code);
    return i === text.length && count >= expr.min ? -1 : i;
  }
}
