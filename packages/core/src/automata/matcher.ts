import { CharSet, unionOf } from '../chars/char-set.js';
import { alignForward, codePointBefore, widthOf } from '../chars/code-points.js';
import { inRanges } from '../chars/ranges.js';
import { HeddleError } from '../errors/heddle-error.js';
import { automatonOf } from './automaton.js';
import { endingOf } from './ending.js';
import type { Expr } from './expr.js';
import { DEAD, GAVE_UP, LazyDfa } from './lazy-dfa.js';
import { DEFAULT_LIMITS, MAX_GUARDS, resolveLimits, tooManyStates, type Limits } from './limits.js';
import { livenessOf } from './liveness.js';
import type { Term } from './term.js';

/** How a text stands as the beginning of a match. */
export type Status = 'match' | 'partial' | 'dead';

/** Where a text goes wrong. */
export interface Fault {
  readonly index: number;
  /** What could have stood there. Missing if the state budget ran out; `index` may then be too late. */
  readonly expected?: CharSet;
  /** Whether the text could have ended there. */
  readonly mayEnd?: boolean;
}

/** The offset of the character before `end`, or 0. */
const lastBefore = (text: string, end: number): number => end && end - widthOf(codePointBefore(text, end));
const isTangled = (state: Term): boolean => state.guards > MAX_GUARDS;

/** Answers the questions about whole texts and their prefixes for one rule. */
export class Matcher {
  readonly #dfa: LazyDfa;
  readonly #ending: number[];
  readonly #maxStates: number;
  readonly #nextChars = new WeakMap<Term, CharSet>();

  constructor(expr: Expr, limits: Limits) {
    const { maxStates, cacheBytes } = resolveLimits(limits);
    this.#dfa = new LazyDfa(automatonOf(expr), cacheBytes);
    this.#maxStates = maxStates;
    this.#ending = endingOf(expr);
  }

  test(text: string): boolean {
    const dfa = this.#dfa;
    const ending = this.#ending;
    for (let place = 0; place < ending.length && place < text.length; place++) {
      if (((ending[place]! >> text.charCodeAt(text.length - 1 - place)) & 1) === 0) return false;
    }
    const state = dfa.run(text, text.length, isTangled);
    if (state !== GAVE_UP) return dfa.accepts(state);
    return dfa.automaton.untangle?.(text) ?? dfa.accepts(dfa.run(text, text.length));
  }

  status(prefix: string): Status {
    const state = this.#after(prefix, prefix.length);
    return state.nullable ? 'match' : this.#exploring((isLive) => isLive(state)) ? 'partial' : 'dead';
  }

  next(prefix: string): CharSet {
    return this.#charsAfter(this.#after(prefix, prefix.length));
  }

  /** Where a text that does not match goes wrong: at the end of its longest prefix that could still match. */
  locate(text: string): Fault {
    const dfa = this.#dfa;
    const last = dfa.run(text, text.length, isTangled);
    let high = last === DEAD ? lastBefore(text, dfa.stoppedAt) : text.length;
    try {
      // A prefix of a live prefix is live, so the last one can be found by bisection. It is usually the first guess.
      for (let low = 0, guess = high; low < high; guess = alignForward(text, (low + high + 1) >>> 1)) {
        const state = this.#after(text, guess);
        if (this.#exploring((isLive) => isLive(state))) low = guess;
        else high = lastBefore(text, guess);
      }
      const state = this.#after(text, high);
      return { index: high, expected: this.#charsAfter(state), mayEnd: state.nullable };
    } catch (error) {
      if (error instanceof HeddleError && error.code === 'LIMIT') return { index: high };
      throw error;
    }
  }

  #after(text: string, end: number): Term {
    const scale = Math.max(1, this.#maxStates / DEFAULT_LIMITS.maxStates);
    const state = this.#dfa.run(text, end, ({ guards }) => guards > MAX_GUARDS * scale);
    if (state === GAVE_UP) throw tooManyStates(this.#maxStates);
    return this.#dfa.termOf(state);
  }

  #charsAfter(state: Term): CharSet {
    let set = this.#nextChars.get(state);
    if (set) return set;
    const { automaton } = this.#dfa;
    state = automaton.terms.adopt(state);
    const classes = this.#exploring((isLive) =>
      automaton.alphabet.partition().filter(({ code }) => isLive(automaton.step(state, code))),
    );
    set = unionOf(classes.map(({ ranges }) => new CharSet(ranges)));
    if (automaton.alphabet.usesUnicodeData) {
      const { bounds } = set;
      set = new CharSet({ has: (code) => inRanges(bounds, code), list: () => bounds });
    }
    this.#nextChars.set(state, set);
    return set;
  }

  #exploring<T>(explore: (isLive: (state: Term) => boolean) => T): T {
    try {
      return explore(livenessOf(this.#dfa.automaton, this.#maxStates));
    } finally {
      this.#dfa.trim();
    }
  }
}
