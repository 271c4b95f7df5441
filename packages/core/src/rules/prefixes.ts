import { CharSet, unionOf } from '../chars/char-set.js';
import { alignForward, codePointBefore, widthOf } from '../chars/code-points.js';
import { inRanges } from '../chars/ranges.js';
import { Throttle } from '../engines/throttle.js';
import { HeddleError } from '../errors/heddle-error.js';
import { DEAD, GAVE_UP, type LazyDfa } from '../engines/dfa/lazy-dfa.js';
import { DEFAULT_LIMITS, MAX_GUARDS, resolveLimits, tooManyStates } from '../engines/dfa/limits.js';
import { livenessOf } from '../engines/dfa/liveness.js';
import { Budget } from '../planner/budget.js';
import type { RulePlan } from '../planner/rule-plan.js';
import type { Term } from '../engines/dfa/term.js';

/** How a text stands as the beginning of a match. */
export type Status = 'match' | 'partial' | 'dead';

/** Where a text goes wrong. */
export interface Fault {
  readonly index: number;
  /** What could have stood there. Missing if the state budget ran out; `index` may then be too late. */
  readonly expected?: CharSet;
  /** Whether the text could have ended there. */
  readonly mayEnd?: boolean;
  /** Finds the one among several expected characters that no match can do without from there on, if there is one. */
  readonly missing?: () => string | undefined;
}

const MAX_STEPS_FOR_MISSING = 5000;
/** What each of the two stages of placing a fault may take: about half a second. */
const WORK_TO_LOCATE = 4_000_000;
const UNTIL_TANGLED = /* @__PURE__ */ new Throttle(Infinity);

/** The offset of the character before `end`, or 0. */
const lastBefore = (text: string, end: number): number => end && end - widthOf(codePointBefore(text, end));

/** Answers the questions about unfinished texts for one rule. They are about states, so only the DFA can. */
export class Prefixes {
  private readonly dfa: LazyDfa;
  readonly #maxStates: number;
  readonly #missing = new WeakMap<Term, string | undefined>();
  readonly #nextChars = new WeakMap<Term, CharSet>();

  constructor(private readonly plan: RulePlan) {
    this.dfa = plan.dfa;
    this.#maxStates = resolveLimits(plan.limits).maxStates;
    this.dfa.maxGuards = MAX_GUARDS * Math.max(1, this.#maxStates / DEFAULT_LIMITS.maxStates);
  }

  status(prefix: string): Status {
    return this.#metered(prefix, () => {
      const state = this.#after(prefix, prefix.length);
      return state.nullable ? 'match' : this.#exploring((isLive) => isLive(state)) ? 'partial' : 'dead';
    });
  }

  next(prefix: string): CharSet {
    return this.#metered(prefix, () => this.#charsAfter(this.#after(prefix, prefix.length)));
  }

  /** Where a text that does not match goes wrong: at the end of its longest prefix that could still match. */
  locate(text: string): Fault {
    const budget = this.plan.budgetFor(text);
    const work = WORK_TO_LOCATE * Math.max(1, this.#maxStates / DEFAULT_LIMITS.maxStates);
    const last = this.dfa.metered(budget, () => this.dfa.run(text, text.length, new Throttle(work)));
    if (last === GAVE_UP && budget.spent > work) return { index: this.plan.roughFault(text, budget) };
    // The verdict is known, so running out of these steps only makes the place less exact.
    const rest = new Budget(this.plan.expr, Math.min(work, budget.maxSteps === undefined ? work : budget.left), 0);
    return this.dfa.metered(rest, () => this.#locate(text, last));
  }

  #locate(text: string, last: number): Fault {
    const { dfa } = this;
    let high = last === DEAD ? lastBefore(text, dfa.stoppedAt) : text.length;
    try {
      // A prefix of a live prefix is live, so the last one can be found by bisection. It is usually the first guess.
      let state: Term | undefined;
      for (let low = 0, guess = high; low < high; guess = alignForward(text, (low + high + 1) >>> 1)) {
        const after = this.#after(text, guess);
        if (after.live ?? this.#exploring((isLive) => isLive(after))) [low, state] = [guess, after];
        else high = lastBefore(text, guess);
      }
      state ??= this.#after(text, 0);
      const reached = state;
      const expected = this.#charsAfter(state);
      const missing = (): string | undefined =>
        (this.#missing.has(reached)
          ? this.#missing
          : this.#missing.set(reached, this.#indispensable(reached, expected))
        ).get(reached);
      return { index: high, expected, mayEnd: state.nullable, missing };
    } catch (error) {
      if (error instanceof HeddleError && error.code === 'LIMIT') return { index: high };
      throw error;
    }
  }

  #metered<T>(text: string, action: () => T): T {
    return this.dfa.metered(this.plan.budgetFor(text), action);
  }

  #after(text: string, end: number): Term {
    const state = this.dfa.run(text, end, UNTIL_TANGLED);
    if (state === GAVE_UP) throw tooManyStates(this.#maxStates);
    return this.dfa.termOf(state);
  }

  #charsAfter(state: Term): CharSet {
    let set = this.#nextChars.get(state);
    if (set) return set;
    const { automaton } = this.dfa;
    state = automaton.terms.adopt(state);
    const classes = this.#exploring((isLive) =>
      automaton.alphabet.partition().filter(({ code }) => isLive(automaton.step(state, code))),
    );
    set = unionOf(classes.map(({ ranges }) => new CharSet(ranges)));
    if (automaton.alphabet.usesUnicodeData) {
      const { bounds } = set;
      const named = unionOf(automaton.terms.sets.filter((one) => one.lazy?.source && one.minus(set!).size === 0));
      const source = named.union(new CharSet(set.minus(named).bounds)).lazy?.source;
      set = new CharSet({ has: (code) => inRanges(bounds, code), list: () => bounds, source });
    }
    this.#nextChars.set(state, set);
    return set;
  }

  #indispensable(state: Term, expected: CharSet): string | undefined {
    const { automaton } = this.dfa;
    const classes = automaton.alphabet.partition();
    const isNeeded = (code: number): boolean => {
      const seen = new Set([automaton.terms.adopt(state)]);
      for (const term of seen) {
        if (term.nullable || seen.size * classes.length > MAX_STEPS_FOR_MISSING) return false;
        for (const other of classes) if (other.code !== code) seen.add(automaton.step(term, other.code));
      }
      return true;
    };
    const singles = classes.filter(({ code, ranges }) => ranges.at(-1) === code + 1 && expected.hasCode(code));
    const needed =
      expected.size > 1 ? this.#exploring(() => singles.slice(0, 8).find(({ code }) => isNeeded(code))) : undefined;
    return needed && String.fromCodePoint(needed.code);
  }

  #exploring<T>(explore: (isLive: (state: Term) => boolean) => T): T {
    const { automaton } = this.dfa;
    try {
      return explore(livenessOf(automaton, this.#maxStates));
    } finally {
      this.dfa.trim();
    }
  }
}
