import { NeedleCursor } from '../../prefilter/needle-cursor.js';
import { Prefilter } from '../../prefilter/prefilter.js';
import { switches } from '../../switches.js';
import { LAYOUT, theKernel, type Kernel } from '../kernel.js';
import { TextWindow } from '../text-window.js';
import { lowBytesOf } from './byte-runs.js';
import { MAX_RUNS, Teddy } from './teddy.js';

/** Up to this length, the runtime has searched a text before a window is ready. */
const SHORT_TEXT = 512;
/** A character is rare in the next stretch of a text if the stretch's start has it at most so often. */
const RARE = { times: 12, within: 4096, stretch: 2 ** 18 };

/** For a longer text than this, V8's `indexOf` soon gives up its vector instructions. */
const MAX_PLAIN = 6;

/** A prefilter that looks for its needle with vector instructions, in the low bytes of a long text. */
export class VectorPrefilter extends Prefilter {
  override readonly isVector = switches.vector !== 'off' && this.needle.runs.length <= MAX_RUNS;
  /** The start of the needle, if that is one plain text. */
  readonly head = this.literal.slice(0, MAX_PLAIN);
  #teddy: Teddy | undefined;

  get teddy(): Teddy {
    return (this.#teddy ??= new Teddy(this.needle.runs.map(lowBytesOf)));
  }

  override cursor(jumpCost: number): NeedleCursor {
    return this.isVector ? new VectorCursor(this, jumpCost) : super.cursor(jumpCost);
  }
}

/** This cursor may stop at a false needle, which only has the same start or the same low bytes. */
class VectorCursor extends NeedleCursor {
  declare protected readonly prefilter: VectorPrefilter;
  #kernel: Kernel | undefined;
  #window: TextWindow | undefined;
  /** The offset up to which `indexOf` does the searching. */
  #plainUntil = 0;

  override turnPage(): void {
    super.turnPage();
    this.#plainUntil = 0;
    if (this.#window) this.#window.start = Infinity;
  }

  protected override find(text: string, from: number): number {
    const { prefilter } = this;
    if (from < this.#plainUntil) return (this.latest = text.indexOf(prefilter.head, from));
    const kernel = text.length <= SHORT_TEXT && switches.vector !== 'on' ? undefined : (this.#kernel ??= theKernel());
    if (!kernel) return super.find(text, from);
    const window = (this.#window ??= new TextWindow(kernel, false));
    for (const stop = text.length - prefilter.shortest + 1; from < stop;) {
      // A needle has to lie in the window whole.
      const margin = window.end < text.length ? prefilter.longest : prefilter.shortest;
      if (!window.isLoaded || from < window.start || from > window.end - margin) {
        if (this.#isRare(text, from)) return this.find(text, from);
        window.load(text, from, prefilter.longest + 2);
        prefilter.teddy.tune(kernel, window.end - from);
        continue;
      }
      const origin = LAYOUT.text - window.start;
      const end = window.end - margin + 1;
      prefilter.teddy.prepare(kernel);
      const found = kernel.find(origin + from, origin + end);
      if (found >= 0) return (this.latest = found - origin);
      from = end;
    }
    return -1;
  }

  /** `indexOf` looks for a literal's first character with vector instructions of its own, and needs no copy. */
  #isRare(text: string, from: number): boolean {
    const { literal } = this.prefilter;
    if (literal === '' || switches.vector === 'on') return false;
    const [sample, first] = [text.slice(from, from + RARE.within), literal.charAt(0)];
    for (let at = 0, times = 0; literal !== first && (at = sample.indexOf(first, at) + 1) > 0;)
      if (++times > RARE.times) return false;
    this.#plainUntil = from + RARE.stretch;
    return true;
  }
}
