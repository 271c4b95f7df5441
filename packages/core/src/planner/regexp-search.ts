import { alignForward } from '../chars/code-points.js';
import { GaveUp } from '../engines/backtrack/backtracker.js';
import type { BacktrackSearch } from '../engines/backtrack/search.js';
import { Throttle } from '../engines/throttle.js';
import { Budget } from './budget.js';
import { resultOf } from './exec-result.js';
import { RecentTexts } from './recent-texts.js';
import type { RegExpPlan } from './regexp-plan.js';

/** Setting up a search by our own engine is worth about this many steps. */
const STEPS_TO_BEGIN = 30;
/** A pattern that explodes will waste all the fuel that has been saved up. */
const MAX_SAVED_FUEL = 65_536;

/** The search of one text by our own engines. */
interface OwnSearch {
  readonly text: string;
  readonly budget: Budget;
  backtracker: BacktrackSearch;
}

/**
 * One caller's searches with a regexp, by whichever engine its plan allows. It keeps what it has learnt about the
 * last few texts, which is what makes a loop over all the matches linear.
 */
export class RegExpSearch {
  #recent: RecentTexts<OwnSearch> | undefined;
  /** That of the present call, or of the last. */
  #own: OwnSearch | undefined;
  /** What the plan's hot path may still spend. */
  #fuel: Throttle | undefined;

  /**
   * @param sticky - Whether a match must start exactly where a search does.
   * @param goesOn - Whether more text may follow. Only our own engine can tell what that would change.
   * @param shared - A budget to use in place of its own, which its owner renews.
   */
  constructor(
    readonly plan: RegExpPlan,
    private readonly sticky = plan.sticky,
    readonly goesOn = false,
    private readonly shared?: Budget,
  ) {}

  /** The searches from now on are of one text, and share one budget. */
  beginCall(): void {
    this.#own = undefined;
  }

  /** Lets go of the last text. */
  forget(): void {
    if (this.#own) this.#recent!.drop();
    this.#own = undefined;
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
    return Math.min(this.#own!.backtracker.undecided, this.sticky ? Infinity : text.length);
  }

  /** The first place from here on where a match starts, or `Infinity`, if that is known without finding its end. */
  knownStart(from: number): number | undefined {
    const start = this.#own?.backtracker.guide?.whole.starts.indexOf(1, from);
    return start === -1 ? Infinity : start;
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
    if (from > text.length) return undefined;
    const { hotPath, handover } = this.plan;
    const until = this.sticky ? from : last;
    const registers = this.goesOn
      ? undefined
      : hotPath?.find(text, from, until, (this.#fuel ??= new Throttle(0, MAX_SAVED_FUEL)));
    if (registers !== undefined) {
      handover.earn(STEPS_TO_BEGIN);
      return registers ?? undefined;
    }
    const own = (this.#own ??= this.#resume(text, from));
    const { spent } = own.budget;
    let found: boolean;
    try {
      found = own.backtracker.search(from, until);
    } catch (error) {
      if (!(error instanceof GaveUp)) throw error;
      own.backtracker.forget();
      own.backtracker = this.plan.guide(text, this.goesOn, own.budget);
      found = own.backtracker.search(from, until);
    }
    handover.earn(STEPS_TO_BEGIN + own.budget.spent - spent);
    hotPath?.earn(STEPS_TO_BEGIN + own.budget.spent - spent);
    return found ? own.backtracker.program.registers : undefined;
  }

  #resume(text: string, from: number): OwnSearch {
    const { plan, shared } = this;
    const recent = (this.#recent ??= new RecentTexts());
    let own = from > 0 ? recent.get(text, from) : undefined;
    if (!own) {
      const budget = shared ?? new Budget(plan.syntax.root, plan.maxSteps, text.length);
      recent.add((own = { text, budget, backtracker: plan.backtrack(text, this.goesOn, budget) }));
    } else if (!shared && (plan.maxSteps !== undefined || !own.backtracker.program.hasBackreferences)) {
      // With backreferences each call could take the whole default budget, so a loop over the matches has only one.
      own.budget.renew();
    }
    return own;
  }
}
