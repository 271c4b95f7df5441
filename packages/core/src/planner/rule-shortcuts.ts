import { judge } from '../engines/native/judge.js';
import { thisRuntime } from '../engines/native/runtimes.js';
import { needleOf } from '../engines/prefilter/needle.js';
import { Prefilter } from '../engines/prefilter/prefilter.js';
import { switches } from '../engines/switches.js';
import { measure } from '../syntax/any-tree.js';
import { asPattern } from '../syntax/as-pattern.js';
import { ANY_TEXT } from '../syntax/expr.js';
import { printPattern, unrolled } from '../syntax/print.js';
import type { RulePlan } from './rule-plan.js';

/** The calls that take about as long as a proof. */
const CALLS_BEFORE_PROOF = 200;
/** The lengths of text that may go to the runtime. A shorter one does not pay for the call, and none can overflow its stack. */
const LENGTH = { least: 12, most: 1000 };
/** The DFA beats the runtime on a larger rule. */
const MAX_SIZE = 300;

/** Answers for a rule without its DFA: by the needle of a search, or by the runtime once the rule is proved. */
export class RuleShortcuts {
  readonly #prefilter: Prefilter | undefined;
  readonly #least = switches.shortcut === 'on' ? 0 : LENGTH.least;
  #untilProof = { auto: CALLS_BEFORE_PROOF, on: 1, off: 0 }[switches.shortcut];
  #safeLength = -1;
  #runtime: RegExp | undefined;

  constructor(private readonly plan: RulePlan) {
    const { expr } = plan;
    const body = expr.kind === 'scope' ? expr.body : expr;
    // A search has to build states for all of each text, which takes longer than making its prefilter.
    const needle = body.kind === 'seq' && body.parts[0] === ANY_TEXT ? needleOf(expr, true, 'filter') : undefined;
    this.#prefilter = needle && new Prefilter(needle, true);
  }

  /** Whether a text matches, or `undefined` if the DFA has to say. */
  test(text: string): boolean | undefined {
    if (this.#prefilter && this.#prefilter.endOfNeedle(text, 0) < 0) return false;
    if (text.length < this.#least) return undefined;
    if (this.#untilProof > 0 && --this.#untilProof === 0) this.#prove();
    return text.length <= this.#safeLength ? this.#runtime!.test(text) : undefined;
  }

  #prove(): void {
    const { expr, dfa } = this.plan;
    // On Unicode properties too the DFA is faster.
    if (measure(expr).size > MAX_SIZE || dfa.automaton.alphabet.usesUnicodeData) return;
    const root = asPattern(expr, true);
    const { safeLength } = judge({ root, flags: 'u' }, thisRuntime(), 'paths');
    if (safeLength < this.#least) return;
    this.#runtime = new RegExp(printPattern(root, unrolled), 'u');
    this.#safeLength = Math.min(safeLength, LENGTH.most);
  }
}
