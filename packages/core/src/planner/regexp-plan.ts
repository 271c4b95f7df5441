import type { Use } from '../engines/prefilter/needle.js';
import { prefilterOf, type Prefilter } from '../engines/prefilter/prefilter.js';
import { TextFilter } from '../engines/prefilter/text-filter.js';
import { parseFlags } from '../syntax/flags.js';
import { parseExactly } from '../syntax/parse.js';
import { respell } from '../syntax/respell.js';
import { type Syntax } from '../syntax/tree.js';
import { compile } from '../engines/nfa/compile.js';
import { startsOf, type Starts } from '../engines/backtrack/search.js';
import type { Bounds } from '../engines/nfa/op.js';
import { safeLengthByShape } from '../engines/native/safe-length.js';
import { Handover } from './handover.js';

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
  readonly handover: Handover;
  /** Whether the cheap part of the proof is still to be tried. */
  #isNew: boolean;
  #starts: Starts | undefined;
  readonly #filter = new TextFilter(() => (this.maxSteps < Infinity ? undefined : this.#prefilter('filter')));

  /** @param tree - Stands for `source`, which is then not the pattern to run. */
  constructor(
    readonly source: string,
    readonly flags: string,
    readonly maxSteps = Infinity,
    private readonly bounds?: Bounds,
    tree?: Syntax,
  ) {
    const syntax = (this.syntax = tree ?? parseExactly(source, parseFlags(flags)));
    this.sticky = flags.includes('y');
    this.hasIndices = flags.includes('d');
    // Node 20 miscompiles classes under `v`, and runtimes disagree on its cases. None ever gets that flag.
    const isAsWritten = (this.#isNew = !tree && !flags.includes('v'));
    this.handover = new Handover(
      () => (maxSteps < Infinity || bounds ? undefined : syntax.root),
      () =>
        isAsWritten
          ? new RegExp(source, flags)
          : new RegExp(respell(syntax), flags.replace(/[imsuv]/g, '') + (syntax.unicode ? 'u' : '')),
    );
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
    if (this.#isNew) {
      this.#isNew = false;
      this.handover.prove(safeLengthByShape);
    }
    return this.handover.regexpFor(length);
  }

  #prefilter(use: Use): Prefilter | undefined {
    return prefilterOf(this.syntax.root, use, this.syntax.unicode);
  }
}
