import { endingOf } from '../engines/prefilter/ending.js';
import type { TextFilter } from '../engines/prefilter/text-filter.js';
import { switches } from '../engines/switches.js';
import { automatonOf } from '../engines/dfa/compile.js';
import { asPattern } from '../syntax/as-pattern.js';
import { type Expr } from '../syntax/expr.js';
import { GAVE_UP, LazyDfa } from '../engines/dfa/lazy-dfa.js';
import { MAX_GUARDS, type Limits } from '../engines/dfa/limits.js';
import { sweepBackward } from '../engines/dfa/lookarounds/backward-sweep.js';
import { Judge } from '../engines/positions/judge.js';
import type { Term } from '../engines/dfa/term.js';
import { printPattern, unrolled } from '../syntax/print.js';
import { measure } from '../syntax/shape.js';
import { Handover } from './handover.js';

/** What a rule may spend on states before it has to earn more: some milliseconds. */
const FREE_WORK = 100_000;
/** Judging a character by positions takes about as long as this much work on states. */
const WORK_PER_CHARACTER = 2;
/** The lengths of text that may go to the runtime. None can overflow its stack, or make it give up, on the longest. */
const NATIVE_LENGTHS = { min: 12, max: 1000 };
const MAX_NATIVE_SIZE = 300;
/** What a call of the DFA counts for, towards the proof. */
const STEPS_PER_USE = 250;

/** The filters of the rules that search, which `contains` puts here. Other rules gain too little to carry the code. */
export const textFilters = /* @__PURE__ */ new WeakMap<Expr, TextFilter>();

/**
 * Chooses how a rule judges a whole text. In order:
 *
 * 1. The last characters, and then a missing needle, turn most texts away unread.
 * 2. A rule in heavy use goes to the runtime on a proof, unless the text is too short to pay for the call.
 * 3. The lazy DFA is fastest for as long as it finds its states in the cache.
 * 4. Building a state costs microseconds, so it may only spend on that what following positions would have cost. Past
 *    that, the text is judged by positions.
 * 5. What does not suit positions goes back to the DFA, or to the backward sweep if it is tangled in lookaheads.
 */
export class RulePlan {
  readonly #ending: number[];
  readonly #filter: TextFilter | undefined;
  #dfa: LazyDfa | undefined;
  #judge: Judge | undefined;
  readonly #handover: Handover;
  readonly #minNative = switches.shortcut === 'on' ? 0 : NATIVE_LENGTHS.min;
  /** The work on terms past which no more states are built for now. */
  #affordable = 0;
  readonly #givesUp = ({ guards }: Term): boolean =>
    guards > MAX_GUARDS || this.dfa.automaton.terms.work > this.#affordable;

  constructor(
    private readonly expr: Expr,
    private readonly limits: Required<Limits>,
  ) {
    this.#handover = new Handover(
      () => (this.#suitsRuntime() ? asPattern(expr, true) : undefined),
      (root) => new RegExp(printPattern(root, unrolled), 'u'),
    );
    this.#ending = switches.prefilter === 'off' ? [] : endingOf(expr);
    this.#filter = textFilters.get(expr);
  }

  protected get dfa(): LazyDfa {
    if (!this.#dfa) {
      this.#dfa = new LazyDfa(automatonOf(this.expr), this.limits);
      this.#affordable =
        this.#dfa.automaton.terms.work + { auto: FREE_WORK, on: -1, off: Infinity }[switches.positions];
    }
    return this.#dfa;
  }

  test(text: string): boolean {
    const ending = this.#ending;
    for (let place = 0; place < ending.length && place < text.length; place++) {
      if (((ending[place]! >> text.charCodeAt(text.length - 1 - place)) & 1) === 0) return false;
    }
    if (this.#filter?.rulesOut(text)) return false;
    if (text.length >= this.#minNative && text.length <= NATIVE_LENGTHS.max) {
      const native = this.#handover.regexpFor(text.length);
      if (native) return native.test(text);
      this.#handover.earn(STEPS_PER_USE);
    }
    const dfa = this.#dfa ?? this.dfa;
    if (this.limits.maxSteps < Infinity) dfa.automaton.beginCall(text.length);
    const state = dfa.run(text, text.length, this.#givesUp);
    return state === GAVE_UP ? this.#testWithoutStates(text) : dfa.accepts(state);
  }

  /** For a text that fails: an offset at or after its first wrong character, found without building states. */
  protected roughFault(text: string): number {
    const judge = this.#getJudge();
    return judge.test(text) === undefined ? text.length : judge.faultAt;
  }

  /** Keeps work that was not for `test` from counting against it. */
  protected excuse(work: number): void {
    this.#affordable += work;
  }

  #testWithoutStates(text: string): boolean {
    const { dfa } = this;
    const { automaton } = dfa;
    const verdict = switches.positions === 'off' ? undefined : this.#getJudge().test(text);
    if (verdict !== undefined) {
      if (switches.positions === 'auto') this.#affordable += WORK_PER_CHARACTER * text.length;
      return verdict;
    }
    const state = dfa.run(text, text.length, ({ guards }) => guards > MAX_GUARDS);
    this.#affordable = Math.max(this.#affordable, automaton.terms.work + FREE_WORK);
    if (state !== GAVE_UP) return dfa.accepts(state);
    return sweepBackward(automatonOf(this.expr), text) ?? dfa.accepts(dfa.run(text, text.length));
  }

  /** The runtime cannot honour `maxSteps`, and the DFA beats it on large rules and on Unicode properties. */
  #suitsRuntime(): boolean {
    const isSmall = measure(this.expr).size <= MAX_NATIVE_SIZE;
    return isSmall && this.limits.maxSteps === Infinity && !this.dfa.automaton.alphabet.usesUnicodeData;
  }

  #getJudge(): Judge {
    return (this.#judge ??= new Judge(this.expr, (steps) => {
      this.dfa.automaton.spend(steps);
    }));
  }
}
