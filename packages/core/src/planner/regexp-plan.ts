import { Guide } from '../engines/backtrack/guide.js';
import { programOf, type Program } from '../engines/backtrack/program.js';
import { BacktrackSearch } from '../engines/backtrack/search.js';
import type { Meter } from '../engines/meter.js';
import { safeLengthByShape } from '../engines/native/judge.js';
import { prefilterOf, type Prefilter } from '../engines/prefilter/prefilter.js';
import { TextFilter } from '../engines/prefilter/text-filter.js';
import { switches } from '../engines/switches.js';
import { respell } from '../syntax/respell.js';
import type { Syntax } from '../syntax/tree.js';
import { Handover } from './handover.js';
import { nodeOnly, type HotPath } from './node-only.js';

/** Up to this length a text is first looked through for the needle. In a longer one, the search itself skips. */
const SHORT_TEXT = 512;
/** Up to this length, the runtime is done with a text about as soon as any look at it would be. */
const TINY_TEXT = 64;
/** From this length on, skipping to needles may beat the runtime's engine. */
const LONG_TEXT = 1024;
/** A guide is made once backtracking has wasted about what the least guide costs. */
const GUIDE_STEPS = { free: 4096, perCharacter: 4 };

/**
 * Chooses how a regexp searches a text. In order:
 *
 * 1. A short text that lacks the needle is turned away.
 * 2. The runtime gets a text on a proof. It never gets one under `maxSteps`, which it could not honour.
 * 3. In Node, a regexp in heavy use runs as generated code. That goes first where its needles are far apart.
 * 4. The backtracker takes the rest, and turns its memo on when the work outruns the text.
 * 5. If a group has a count, and the work still outruns the text, it begins again with the NFA as its guide.
 *    The NFA cannot follow a backreference, so there only the budget is left.
 *
 * Each part is built when it is first needed.
 */
export class RegExpPlan {
  readonly sticky: boolean;
  readonly hasIndices: boolean;
  readonly hasNames: boolean;
  readonly handover: Handover;
  readonly hotPath: HotPath | undefined;
  /** The runtime's regexp, and up to which length a text may go to it with no other question asked. */
  direct: RegExp | undefined;
  directLength = -1;
  /** Whether the cheap part of the proof is still to be tried. */
  #isNew: boolean;
  #program: Program | undefined;
  #guided: Program | undefined;
  #prefilter: Prefilter | false | undefined;
  readonly #filter: TextFilter;

  /**
   * @param flags - Of those that change what matches, the tree has the last word.
   * @param source - The pattern as the user wrote it, if the tree is just that.
   */
  constructor(
    readonly syntax: Syntax,
    readonly flags: string,
    readonly maxSteps?: number,
    source?: string,
  ) {
    const { root, unicode } = syntax;
    this.sticky = flags.includes('y');
    this.hasIndices = flags.includes('d');
    this.hasNames = syntax.names.some(Boolean);
    const hasMaxSteps = maxSteps! < Infinity;
    this.#filter = new TextFilter(() => (hasMaxSteps ? undefined : prefilterOf(root, 'filter', unicode)));
    this.hotPath = hasMaxSteps ? undefined : nodeOnly.hotPathFor?.(this);
    // Node 20 miscompiles classes under `v`, and runtimes disagree on its cases. None ever gets that flag.
    // It also misreads a pair right after a reference to a later group.
    const written = flags.includes('v') || /\\\d+[\ud800-\udbff]/.test(source ?? '') ? undefined : source;
    this.#isNew = written !== undefined;
    this.handover = new Handover(
      () => (hasMaxSteps ? undefined : root),
      () => new RegExp(written ?? respell(syntax), written === undefined ? plainFlags(flags, unicode) : flags),
    );
  }

  get program(): Program {
    return (this.#program ??= programOf(this.syntax, false));
  }

  /** The prefilter to skip by. */
  get prefilter(): Prefilter | undefined {
    const { root, unicode } = this.syntax;
    return (this.#prefilter ??= (!this.program.anchored && prefilterOf(root, 'skip', unicode)) ?? false) || undefined;
  }

  /** Whether a text can be turned away without any engine. */
  rulesOut(text: string): boolean {
    return text.length <= SHORT_TEXT && this.#filter.rulesOut(text);
  }

  /** The runtime's own regexp, if it is safe on a text of this length, and nothing is faster. */
  nativeFor(length: number): RegExp | undefined {
    if (this.#isNew) {
      this.#isNew = false;
      this.handover.prove(safeLengthByShape);
    }
    const native = this.handover.regexpFor(length);
    // The runtime compiles on first use, which may yet fail. So this waits for the second.
    if (native && native === this.direct && length > this.directLength && length <= TINY_TEXT)
      this.directLength = length;
    this.direct = native ?? this.direct;
    return native && length >= LONG_TEXT && this.hotPath?.beatsNative(length) ? undefined : native;
  }

  /** The backtracker for a text. If it throws `GaveUp`, `guide` gives the one to go on with. */
  backtrack(text: string, goesOn: boolean, meter: Meter): BacktrackSearch {
    const { hasBackreferences, hasCounts } = this.program;
    if (switches.nfa === 'on' && !hasBackreferences) return this.guide(text, goesOn, meter);
    const search = new BacktrackSearch(this.program, text, goesOn, meter, this.prefilter);
    if (hasCounts && !hasBackreferences && switches.nfa === 'auto')
      search.patience = GUIDE_STEPS.free + GUIDE_STEPS.perCharacter * text.length;
    return search;
  }

  guide(text: string, goesOn: boolean, meter: Meter): BacktrackSearch {
    const program = (this.#guided ??= programOf(this.syntax, true));
    return new BacktrackSearch(program, text, goesOn, meter, this.prefilter, new Guide(program, text, meter, goesOn));
  }
}

/** The flags for a pattern that has been printed from its tree. */
const plainFlags = (flags: string, unicode: boolean): string => flags.replace(/[imsuv]/g, '') + (unicode ? 'u' : '');
