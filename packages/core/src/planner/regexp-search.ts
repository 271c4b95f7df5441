import { alignForward, isInsidePair } from '../chars/code-points.js';
import { GaveUp } from '../engines/backtrack/backtracker.js';
import type { BacktrackSearch } from '../engines/backtrack/search.js';
import type { NeedleCursor } from '../engines/prefilter/needle-cursor.js';
import { switches } from '../engines/switches.js';
import type { CompiledSearch } from '../engines/wasm/generated/compiled-search.js';
import type { Budget } from './budget.js';
import { resultOf } from './exec-result.js';
import { LONG_TEXT, type RegExpPlan } from './regexp-plan.js';

/** Setting up a search by the interpreter is worth about this many steps. */
const STEPS_TO_BEGIN = 30;
/** A jump to a needle takes as long as the runtime, or generated code, takes to read so many characters. */
const JUMP_COST = 64;

/** What has been learnt about one text, which keeps a loop over its matches linear. Each part is made when it is needed. */
class Progress {
  needles: NeedleCursor | undefined;
  compiled: CompiledSearch | undefined;
  backtracker: BacktrackSearch | undefined;
  budget: Budget | undefined;
  /** Where the next sticky search must begin to go on with a chain; `undefined` before the first, and -1 once it is broken. */
  chainEnd: number | undefined;
  /** Whether the runtime has overflowed its stack on this text. */
  overflows = false;

  constructor(public text: string) {}
}

/**
 * One caller's searches with a regexp. Each goes to the first engine that the plan allows for the text: the runtime,
 * generated code, or the interpreter. It keeps its last text, with what it has learnt about that text, and nothing else.
 */
export class RegExpSearch {
  #progress: Progress | undefined;
  #lastFrom = 0;

  /**
   * @param sticky - Whether a match must start exactly where a search does.
   * @param goesOn - Whether more text may follow. Only the interpreter can tell what that would change.
   * @param shared - A budget to use in place of its own, which its owner renews.
   */
  constructor(
    readonly plan: RegExpPlan,
    private readonly sticky = plan.sticky,
    readonly goesOn = false,
    private readonly shared?: Budget,
  ) {}

  /**
   * Begins a call of the user's, with a budget of its own. The user may go through two long texts in turn, and comparing
   * those reads both. But runtimes intern the keys of objects, and compare interned strings by address.
   */
  beginCall(text: string, from: number): void {
    const progress = from > 0 ? this.#progress : (this.#progress = undefined);
    if (from <= this.#lastFrom && progress?.text.length === text.length) Object.keys({ [progress.text]: 0, [text]: 0 });
    this.#lastFrom = from;
    // With backreferences each call could take the whole default budget, so a loop over the matches has only one.
    if (progress?.budget && (this.plan.maxSteps !== undefined || !this.plan.program.hasBackreferences))
      progress.budget.renew();
  }

  /** Lets go of the last text. */
  forget(): void {
    this.#progress = undefined;
  }

  /** The first match from a position on. */
  exec(text: string, from: number): RegExpExecArray | null {
    const found = this.#byRuntime(text, from, true);
    return found === undefined ? this.execOwn(text, from) : typeof found === 'number' ? null : found;
  }

  /** -1 if there is no such match. Otherwise its end, if the regexp is global or sticky. */
  endOfMatch(text: string, from: number): number {
    return (this.#byRuntime(text, from, false) as number | undefined) ?? this.#find(text, from, text.length)?.[1] ?? -1;
  }

  /** `exec` by Heddle's own engines, for a match that starts no later than `last`. */
  execOwn(text: string, from: number, last = text.length): RegExpExecArray | null {
    const registers = this.#find(text, from, last);
    return registers ? resultOf(this.plan, text, registers) : null;
  }

  /** The runtime's regexp for a whole job such as `replace`, unless it is unsafe or skipping to needles promises more. */
  runtimeForAll(text: string): RegExp | undefined {
    const runtime = this.plan.runtimeFor(text.length);
    const needles = runtime && this.#needlesFor(text, 0);
    return needles && needles.next(text, 0, false) >= Math.min(needles.until, 4 * JUMP_COST) ? undefined : runtime;
  }

  /** After a search from a position has found nothing: the first start that more text could turn into a match. */
  undecided(text: string, from: number): number {
    if (!this.goesOn) return Infinity;
    if (from > text.length) return from;
    return Math.min(this.#progress!.backtracker!.undecided, this.sticky ? Infinity : text.length);
  }

  /** The first place from here on where a match starts, or `Infinity`, if that is known without finding its end. */
  knownStart(from: number): number | undefined {
    const start = this.#progress?.backtracker?.guide?.whole.starts.indexOf(1, from);
    return start === -1 ? Infinity : start;
  }

  /** Where the search for all matches goes on after one. */
  after(match: RegExpExecArray): number {
    const { length } = match[0];
    return length === 0 ? this.nextPlace(match.input, match.index) : match.index + length;
  }

  /** The position one character on. */
  nextPlace(text: string, position: number): number {
    return this.plan.syntax.unicode ? alignForward(text, position + 1) : position + 1;
  }

  #progressIn(text: string): Progress {
    const progress = this.#progress;
    if (progress?.text !== text) return (this.#progress = new Progress(text));
    // Two copies of one text are compared unit by unit, but only once.
    progress.text = text;
    return progress;
  }

  /** The match, or with `isExec` false its end; -1 for none, and `undefined` if the runtime may not be asked. */
  #byRuntime(text: string, from: number, isExec: boolean): RegExpExecArray | number | undefined {
    const { plan } = this;
    if (this.goesOn) return undefined;
    let runtime = plan.runtimeFor(text.length);
    if (from === 0 && plan.rulesOut(text)) return -1;
    const chain = !runtime && this.sticky ? this.#progressIn(text) : undefined;
    if (chain && (chain.chainEnd ?? from) === from) runtime = plan.runtimeFor(text.length, true);
    if (chain) chain.chainEnd = -1;
    if (!runtime || (this.#progress?.overflows && this.#progress.text === text)) return undefined;
    try {
      const needles = this.#needlesFor(text, from);
      for (; needles && (from = needles.next(text, from, false)) === needles.until; from++) {
        if (from > text.length) return -1;
        const found = run(plan.runtimeWith('y'), text, from, isExec);
        if (found !== -1) return found;
      }
      const found = run(from > 0 && !this.sticky ? plan.runtimeWith('g') : runtime, text, from, isExec);
      if (chain && found !== -1) chain.chainEnd = runtime.lastIndex;
      return found;
    } catch (error) {
      // The runtime compiles a pattern when it first runs it.
      if (error instanceof SyntaxError) plan.dismissRuntime();
      else this.#progressIn(text).overflows = true;
      return undefined;
    }
  }

  /** The needles that the runtime skips to. A search from inside a pair begins before it, where a needle would be missed. */
  #needlesFor(text: string, from: number): NeedleCursor | undefined {
    const { plan } = this;
    if (text.length < LONG_TEXT && switches.vector !== 'on') return undefined;
    if (from === 0) plan.spend(text.length >> 3);
    if (plan.syntax.unicode && isInsidePair(text, from)) return undefined;
    return (this.#progressIn(text).needles ??= plan.vectorPrefilter?.cursor(JUMP_COST));
  }

  #find(text: string, from: number, last: number): Int32Array | null {
    if (from > text.length) return null;
    const { plan } = this;
    const progress = this.#progressIn(text);
    const until = this.sticky ? from : last;
    const code = this.goesOn ? undefined : plan.codeFor((until - from) >> (plan.triesOnePlace ? 3 : 0));
    if (code && !(plan.syntax.unicode && isInsidePair(text, from))) {
      const isLong = text.length >= LONG_TEXT || switches.prefilter === 'on';
      progress.compiled ??= code.open(text, isLong ? plan.prefilter?.cursor(JUMP_COST) : undefined);
      const registers = progress.compiled.find(from, until);
      if (registers !== undefined) return registers;
    }
    return this.#interpret(progress, from, until);
  }

  #interpret(progress: Progress, from: number, until: number): Int32Array | null {
    const { plan, shared, goesOn } = this;
    const { text } = progress;
    const budget = shared ?? (progress.budget ??= plan.budgetFor(text.length));
    const { spent } = budget;
    let found: boolean;
    try {
      found = (progress.backtracker ??= plan.backtrack(text, goesOn, budget)).search(from, until);
    } catch (error) {
      if (!(error instanceof GaveUp)) throw error;
      progress.backtracker!.forget();
      found = (progress.backtracker = plan.guide(text, goesOn, budget)).search(from, until);
    }
    // The budget hardly charges for the places that are passed over, but the next stage would be much quicker there.
    plan.spend(STEPS_TO_BEGIN + budget.spent - spent + (found || plan.triesOnePlace ? 0 : until - from));
    return found ? progress.backtracker.program.registers : null;
  }
}

/** One search by the runtime: the match, or with `isExec` false its end, or else -1. */
function run(regexp: RegExp, text: string, from: number, isExec: boolean): RegExpExecArray | number {
  regexp.lastIndex = from;
  return isExec ? (regexp.exec(text) ?? -1) : regexp.test(text) ? regexp.lastIndex : -1;
}
