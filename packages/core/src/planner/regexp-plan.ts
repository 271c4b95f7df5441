import { compileProgram, prefilterFor } from '#fast-paths';
import { Guide } from '../engines/backtrack/guide.js';
import { programOf, type Program } from '../engines/backtrack/program.js';
import { BacktrackSearch } from '../engines/backtrack/search.js';
import type { Meter } from '../engines/meter.js';
import { judge } from '../engines/native/judge.js';
import { thisRuntime } from '../engines/native/runtimes.js';
import { needleOf } from '../engines/prefilter/needle.js';
import type { Prefilter } from '../engines/prefilter/prefilter.js';
import { requiredText } from '../engines/prefilter/required-text.js';
import { switches } from '../engines/switches.js';
import type { CompiledProgram } from '../engines/wasm/generated/compiled-search.js';
import { isAnchored, type Syntax } from '../syntax/tree.js';
import { Budget } from './budget.js';

/**
 * A pattern moves on once the work spent on it, in steps, is about what the next stage takes to reach. Code is written as
 * the work pays for it, and only so much can be `saved` up, so that no one call has to write all of a large pattern.
 */
const WORK = { needle: 15_000, proof: 50_000, code: 90_000, perCodeByte: 4, saved: 50_000 };
/** A guarded program meets its patterns as it starts, when proving and compiling take this many times as long. */
const COLD = 5;
/** Up to this length, the runtime is done with a text about as soon as any look at it would be. */
const TINY_TEXT = 32;
/** From this length on, a text is searched for needles. A shorter one is only asked whether it has the required text. */
export const LONG_TEXT = 1024;
/** A guide is made once backtracking has wasted about what the least guide costs. */
const GUIDE_STEPS = { free: 4096, perCharacter: 4 };
/** About how much memory the parts of a plan keep. */
const BYTES = { perOp: 400, code: 30_000, perCodeByte: 8 };

/** How far a pattern has come. It only moves forward. */
export type Stage = 'new' | 'interpreted' | 'proved' | 'compiled';

/**
 * What is known of a regexp, whatever the text, and the engines that have been built for it.
 *
 * - `interpreted`: from its first use. The runtime gets the texts that are safe by the pattern's shape.
 * - `proved`: the runtime gets the texts that are safe by the pattern's paths, and skips from needle to needle in long ones.
 * - `compiled`: generated code takes the other texts. Only such a text brings a pattern this far.
 */
export class RegExpPlan {
  readonly sticky: boolean;
  readonly hasIndices: boolean;
  readonly hasNames: boolean;
  /** Whether a search is one attempt, as under `y` or after `^`. */
  readonly triesOnePlace: boolean;
  stage: Stage = 'new';
  /** A watched plan hides no backtracking: generated code has no memo, and no needle spares a long attempt. */
  isWatched = false;
  /** The runtime's regexp, if it may have any text. */
  runtime: RegExp | undefined;
  /** Up to this length a text may go to the runtime with no other question asked. */
  directLength = -1;
  /** About how much memory the plan keeps, and who is told when that grows. */
  bytes = 0;
  onGrowth: ((bytes: number) => void) | undefined;
  /** The longest text that the runtime may have: for any searches, and for sticky ones that each begin where the last ended. */
  safeLength = -1;
  #chainLength = -1;
  #required = '';
  #work = 0;
  /** Neither the runtime nor generated code could honour `maxSteps`, so such a pattern stays with the interpreter. */
  readonly #staysInterpreted: boolean;
  readonly #forced = { shortcut: switches.shortcut, generated: switches.generated };
  readonly #copies: Partial<Record<'g' | 'y', RegExp>> = {};
  /** The work at which the pattern is proved, and at which the next piece of code is written. */
  #proofDue = WORK.proof;
  #codeDue = WORK.code;
  #compiling: Iterator<number, CompiledProgram | undefined> | undefined;
  #code: CompiledProgram | undefined;
  #program: Program | undefined;
  #guided: Program | undefined;
  #prefilter: Prefilter | false | undefined;

  /**
   * @param flags - Of those that change what matches, the tree has the last word.
   * @param spelling - What the runtime gets: the user's source, or a tree that a function prints. Without one it gets nothing.
   */
  constructor(
    readonly syntax: Syntax,
    readonly flags: string,
    readonly maxSteps?: number,
    private readonly spelling?: string | ((syntax: Syntax) => string),
  ) {
    this.sticky = flags.includes('y');
    this.triesOnePlace = this.sticky || isAnchored(syntax.root);
    this.hasIndices = flags.includes('d');
    this.hasNames = syntax.names.some(Boolean);
    this.#staysInterpreted = maxSteps! < Infinity;
  }

  get program(): Program {
    return (this.#program ??= this.#programOf(false));
  }

  /** The prefilter to skip by. */
  get prefilter(): Prefilter | undefined {
    const { root, unicode } = this.syntax;
    this.#prefilter ??=
      (!isAnchored(root) && prefilterFor(needleOf(root, unicode, this.isWatched ? 'watch' : 'skip'), unicode)) ?? false;
    return this.#prefilter || undefined;
  }

  /** The prefilter that the runtime skips by, in a long text. */
  get vectorPrefilter(): Prefilter | undefined {
    return this.stage !== 'interpreted' && !this.sticky && this.prefilter?.isVector ? this.prefilter : undefined;
  }

  budgetFor(length: number): Budget {
    return new Budget(this.syntax.root, this.maxSteps, length);
  }

  /** Whether enough work has been spent on the pattern to find its needle. */
  get hasEarnedNeedle(): boolean {
    return this.#work >= WORK.needle;
  }

  /** Counts work that has been spent on the pattern. */
  spend(steps: number): void {
    this.#work += steps;
  }

  /** Whether a short text can be turned away without any engine. */
  rulesOut(text: string): boolean {
    if (text.length >= LONG_TEXT || this.isWatched) return false;
    if (this.#required !== '' && !text.includes(this.#required)) return true;
    // A pattern that is mostly turned away here never has to be proved.
    const looks = this.stage === 'interpreted' && this.hasEarnedNeedle && text.length > this.safeLength;
    return looks && !this.sticky && !this.#staysInterpreted && this.prefilter?.endOfNeedle(text, 0) === -1;
  }

  /**
   * The runtime's own regexp, if it is safe on a text of this length.
   *
   * @param isChain - Whether each search of the text so far has begun where the last match ended.
   */
  runtimeFor(length: number, isChain = false): RegExp | undefined {
    if (this.stage === 'new') this.#begin();
    // The interpreter takes about a step for each character. The runtime, or a single attempt, mostly takes far less.
    const ahead = length <= this.safeLength || this.triesOnePlace ? length >> 3 : length;
    if (this.stage === 'interpreted' && this.#work + ahead >= this.#proofDue && !this.#staysInterpreted) this.#prove();
    return length <= (isChain ? this.#chainLength : this.safeLength) ? this.runtime : undefined;
  }

  /** The runtime's regexp as one that searches on from its `lastIndex`, or that tries only there. */
  runtimeWith(flag: 'g' | 'y'): RegExp {
    const runtime = this.runtime!;
    return (this.#copies[flag] ??= new RegExp(runtime, runtime.flags.replace(flag, '') + flag));
  }

  /** Takes the runtime off the job for good, since it cannot compile the pattern. */
  dismissRuntime(): void {
    this.directLength = this.safeLength = this.#chainLength = -1;
  }

  /** The generated code for a search that the runtime may not do, with so many characters ahead of it. */
  codeFor(ahead: number): CompiledProgram | undefined {
    if (this.stage !== 'proved' || this.#forced.generated === 'off') return this.#code;
    const credit = this.#forced.generated === 'on' ? Infinity : ahead;
    this.#work = Math.min(this.#work, this.#codeDue + WORK.saved);
    while (this.#work + credit >= this.#codeDue) {
      const piece = (this.#compiling ??= compileProgram(this.program, this.syntax, !this.isWatched)).next();
      if (piece.done) {
        [this.stage, this.#code, this.#compiling] = ['compiled', piece.value, undefined];
        if (this.#code) this.#grow(BYTES.code);
        break;
      }
      this.#codeDue += WORK.perCodeByte * piece.value;
      this.#grow(BYTES.perCodeByte * piece.value);
    }
    return this.#code;
  }

  /** The backtracker for a text. If it throws `GaveUp`, `guide` gives the one to go on with. */
  backtrack(text: string, goesOn: boolean, meter: Meter): BacktrackSearch {
    const { hasBackreferences, hasCounts } = this.program;
    if (switches.nfa === 'on' && !hasBackreferences) return this.guide(text, goesOn, meter);
    // Finding a needle takes as long as some tens of short searches.
    const isEarly = this.stage === 'interpreted' && !this.#staysInterpreted;
    const skips = text.length >= (isEarly ? LONG_TEXT : TINY_TEXT) || switches.prefilter === 'on';
    const search = new BacktrackSearch(this.program, text, goesOn, meter, skips ? this.prefilter : undefined);
    if (hasCounts && !hasBackreferences && switches.nfa === 'auto')
      search.patience = GUIDE_STEPS.free + GUIDE_STEPS.perCharacter * text.length;
    return search;
  }

  guide(text: string, goesOn: boolean, meter: Meter): BacktrackSearch {
    const program = (this.#guided ??= this.#programOf(true));
    return new BacktrackSearch(program, text, goesOn, meter, this.prefilter, new Guide(program, text, meter, goesOn));
  }

  #programOf(isGuided: boolean): Program {
    const program = programOf(this.syntax, isGuided);
    this.#grow(BYTES.perOp * program.ops.length);
    return program;
  }

  #grow(bytes: number): void {
    this.bytes += bytes;
    this.onGrowth?.(bytes);
  }

  #begin(): void {
    this.stage = 'interpreted';
    if (this.#staysInterpreted) return;
    if (this.isWatched) [this.#proofDue, this.#codeDue] = [COLD * WORK.proof, COLD * WORK.code];
    else this.#required = requiredText(this.syntax.root, this.triesOnePlace);
    if (this.#forced.shortcut === 'on' || this.#forced.generated === 'on') this.#work = this.#proofDue;
    // Printing a tree may have to list a Unicode property, which takes longer than a proof.
    if (typeof this.spelling === 'string') this.#askJudge('shape');
  }

  #prove(): void {
    this.stage = 'proved';
    this.#askJudge('paths');
  }

  #askJudge(proof: 'shape' | 'paths'): void {
    const { syntax, flags, spelling } = this;
    if (spelling === undefined || this.#forced.shortcut === 'off') return;
    const source = typeof spelling === 'string' ? spelling : undefined;
    const lengthUnder = (own: string): number =>
      judge({ root: syntax.root, flags: own, source }, thisRuntime(), proof).safeLength;
    this.safeLength = lengthUnder(flags.replace('y', ''));
    this.#chainLength = this.sticky && proof === 'paths' ? lengthUnder(flags) : this.safeLength;
    try {
      if (this.#chainLength >= 0)
        this.runtime ??=
          typeof spelling === 'string'
            ? new RegExp(spelling, flags)
            : new RegExp(spelling(syntax), flags.replace(/[imsuv]/g, '') + (syntax.unicode ? 'u' : ''));
    } catch {
      // The pattern has syntax that this runtime lacks, or a part that cannot be printed.
      this.dismissRuntime();
    }
    const maySkip =
      this.safeLength >= LONG_TEXT && (this.stage === 'interpreted' || this.vectorPrefilter !== undefined);
    this.directLength = Math.min(
      this.safeLength,
      this.#required !== '' ? TINY_TEXT : maySkip ? LONG_TEXT - 1 : Infinity,
    );
  }
}
