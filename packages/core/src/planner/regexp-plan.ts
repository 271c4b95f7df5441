import type { Use } from '../engines/prefilter/needle.js';
import { prefilterOf, type Prefilter } from '../engines/prefilter/prefilter.js';
import { TextFilter } from '../engines/prefilter/text-filter.js';
import { parseFlags } from '../syntax/flags.js';
import { parseExactly } from '../syntax/parse.js';
import { mayBeEmpty, type Syntax } from '../syntax/tree.js';
import { switches } from '../engines/switches.js';
import { compile } from '../engines/backtrack/compile.js';
import { startsOf, type Starts } from '../engines/backtrack/search.js';
import type { Bounds } from '../engines/backtrack/op.js';
import { safeLengthByPaths, safeLengthByShape } from '../engines/native/safe-length.js';

/** The costly proof waits until our own engine has taken about as long as it would. */
const WORK_BEFORE_PROOF = 50_000;
/** Up to this length a text is first looked through for the needle. In a longer one, the search itself skips. */
const SHORT_TEXT = 512;

/**
 * A parsed regexp, and the choice of the engine that runs it.
 *
 * Heddle's own engine can run everything. The runtime's is several times faster, and gets a text only if it is proved
 * that the work on any text of that length is linear or small. It never gets one under `maxSteps` or with `bounds`,
 * which it could not honour. Each part is built when it is first needed.
 */
export class RegExpPlan {
  readonly syntax: Syntax;
  readonly sticky: boolean;
  readonly hasIndices: boolean;
  /** The longest text that the runtime may have. */
  #safeLength = -1;
  #stage: 'unproved' | 'byShape' | 'settled' = 'unproved';
  #work = 0;
  #native: RegExp | undefined;
  #starts: Starts | undefined;
  readonly #filter = new TextFilter(() => (this.maxSteps < Infinity ? undefined : this.#prefilter('filter')));

  constructor(
    readonly source: string,
    readonly flags: string,
    readonly maxSteps = Infinity,
    private readonly bounds?: Bounds,
  ) {
    this.syntax = parseExactly(source, parseFlags(flags));
    this.sticky = flags.includes('y');
    this.hasIndices = flags.includes('d');
    // Under `v`, runtimes disagree on cases, and Node 20 can loop for ever on an empty match before a pair.
    const isDisputed = flags.includes('v') && (flags.includes('i') || mayBeEmpty(this.syntax.root));
    if (maxSteps < Infinity || bounds || isDisputed || switches.shortcut === 'off') this.#stage = 'settled';
  }

  /** What our own engine runs. */
  get starts(): Starts {
    return (this.#starts ??= startsOf(compile(this.syntax, this.bounds), () => this.#prefilter('skip')));
  }

  /** Whether a text can be turned away without any engine. */
  rulesOut(text: string): boolean {
    return text.length <= SHORT_TEXT && this.#filter.rulesOut(text);
  }

  /** The runtime's own regexp, if it is safe on a text of this length. */
  nativeFor(length: number): RegExp | undefined {
    if (length > this.#safeLength && this.#stage !== 'settled') this.#prove(length);
    return length <= this.#safeLength ? this.#native : undefined;
  }

  /** Takes the runtime off the job for good. It has overflowed its stack, or found the pattern too large. */
  distrustRuntime(): void {
    this.#stage = 'settled';
    this.#safeLength = -1;
  }

  /** Counts the steps of our own engine. */
  spend(steps: number): void {
    if (this.#stage !== 'settled') this.#work += steps;
  }

  #prefilter(use: Use): Prefilter | undefined {
    return prefilterOf(this.syntax.root, use, this.syntax.unicode);
  }

  #prove(length: number): void {
    if (this.#stage === 'unproved') {
      try {
        this.#native = new RegExp(this.source, this.flags);
      } catch {
        this.distrustRuntime(); // its syntax is newer than the runtime
        return;
      }
      this.#safeLength = safeLengthByShape(this.syntax.root);
      this.#stage = 'byShape';
    }
    if (length <= this.#safeLength || (this.#work + length < WORK_BEFORE_PROOF && switches.shortcut !== 'on')) return;
    this.#safeLength = Math.max(this.#safeLength, safeLengthByPaths(this.syntax.root));
    this.#stage = 'settled';
  }
}
