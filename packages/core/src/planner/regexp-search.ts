import { alignForward } from '../chars/code-points.js';
import { BacktrackSearch } from '../engines/backtrack/search.js';
import { resultOf } from './exec-result.js';
import type { RegExpPlan } from './regexp-plan.js';

/** Setting up a search by our own engine is worth about this many steps. */
const STEPS_TO_BEGIN = 10;

/**
 * One caller's searches with a regexp, by whichever engine its plan allows. It keeps what it has learnt about the
 * last text, which is what makes a loop over all the matches linear.
 */
export class RegExpSearch {
  #backtracker: BacktrackSearch | undefined;
  #isNewCall = true;

  /**
   * @param sticky - Whether a match must start exactly where a search does.
   * @param goesOn - Whether more text may follow. Only our own engine can tell what that would change.
   */
  constructor(
    readonly plan: RegExpPlan,
    private readonly sticky = plan.sticky,
    readonly goesOn = false,
  ) {}

  /** The searches from now on share one `maxSteps`. */
  beginCall(): void {
    this.#isNewCall = true;
  }

  /** Lets go of the last text. */
  forget(): void {
    this.#backtracker = undefined;
  }

  /** The first match from a position on, which must be 0 unless the regexp is global or sticky. */
  exec(text: string, from: number): RegExpExecArray | null {
    if (!this.goesOn && this.plan.rulesOut(text)) return null;
    const native = this.goesOn ? undefined : this.plan.nativeFor(text.length);
    if (native) {
      try {
        native.lastIndex = from;
        return native.exec(text);
      } catch {
        this.plan.handover.revoke();
      }
    }
    return this.execOwn(text, from);
  }

  /** Whether there is one. If so, and the regexp is global or sticky, the answer is its end; if not, -1. */
  endOfMatch(text: string, from: number): number {
    if (this.plan.rulesOut(text)) return -1;
    const native = this.plan.nativeFor(text.length);
    if (native) {
      try {
        native.lastIndex = from;
        return native.test(text) ? native.lastIndex : -1;
      } catch {
        this.plan.handover.revoke();
      }
    }
    return this.#find(text, from, text.length)?.[1] ?? -1;
  }

  /** `exec` by our own engine, for a match that starts no later than `last`. */
  execOwn(text: string, from: number, last = text.length): RegExpExecArray | null {
    const registers = this.#find(text, from, last);
    return registers ? resultOf(this.plan, text, registers) : null;
  }

  /** After a search from a position has found nothing: the first start that more text could turn into a match. */
  undecided(text: string, from: number): number {
    if (!this.goesOn) return Infinity;
    if (from > text.length) return from;
    return Math.min(this.#backtracker!.undecided, this.sticky ? Infinity : text.length);
  }

  /** Where the search for all matches goes on after one. */
  after({ 0: matched, index, input }: RegExpExecArray): number {
    return matched === '' ? this.nextPlace(input, index) : index + matched.length;
  }

  /** The position one character on. */
  nextPlace(text: string, position: number): number {
    return this.plan.syntax.unicode ? alignForward(text, position + 1) : position + 1;
  }

  #find(text: string, from: number, last: number): Int32Array | undefined {
    const { plan } = this;
    if (from > text.length) return undefined;
    if (this.#backtracker?.text === text) {
      // Comparing a string with itself is free, and with an equal one is not.
      this.#backtracker.text = text;
    } else {
      this.#backtracker = new BacktrackSearch(plan.starts, text, this.goesOn);
      this.#isNewCall = true;
    }
    const backtracker = this.#backtracker;
    if (this.#isNewCall) backtracker.beginCall(from, plan.maxSteps);
    this.#isNewCall = false;
    const { steps } = backtracker;
    const found = backtracker.search(from, this.sticky ? from : last);
    plan.handover.earn(STEPS_TO_BEGIN + backtracker.steps - steps);
    return found ? backtracker.program.registers : undefined;
  }
}
