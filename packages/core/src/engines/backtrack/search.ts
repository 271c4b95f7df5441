import { isInsidePair } from '../../chars/code-points.js';
import type { Meter } from '../meter.js';
import type { NeedleCursor } from '../prefilter/needle-cursor.js';
import type { Prefilter } from '../prefilter/prefilter.js';
import { Backtracker } from './backtracker.js';
import type { Guide } from './guide.js';
import type { Program } from './program.js';
import { trail } from './trail.js';

/** Skipping this many characters counts as a step. */
const SKIPPED_PER_STEP = 8;
/** V8 tries a Unicode pattern between the halves of a pair, where it can match nothing but the empty text. */
const TRIES_INSIDE_PAIRS = /\B/u.exec('a😀')?.index === 2;

/** The searches of one text by Heddle's own engine. While they move forward, all together take linear time. */
export class BacktrackSearch extends Backtracker {
  /** After a search of a text that goes on: the first start that more text could still turn into a match. */
  undecided = 0;
  readonly #needles: NeedleCursor | undefined;
  #failsInsidePairs = false;

  /** With `goesOn`, the text is only the beginning, and a match is given only if nothing that follows can change it. */
  constructor(program: Program, text: string, goesOn: boolean, meter: Meter, prefilter?: Prefilter, guide?: Guide) {
    super(program, text, goesOn, meter, guide);
    this.#needles = prefilter?.cursor(SKIPPED_PER_STEP);
  }

  /** Whether a match starts from `from` to `last`. If so, the program's registers hold it until the next search. */
  search(from: number, last: number): boolean {
    this.begin(from);
    trail.begin(this.program.registers);
    const first = this.unicode && isInsidePair(this.text, from) ? from - 1 : from;
    const found = this.#tryEach(first, Math.min(last, this.program.anchored ? 0 : this.text.length));
    trail.release();
    this.report(found ? this.program.registers[1]! : Math.min(from, this.text.length));
    return found;
  }

  #tryEach(start: number, last: number): boolean {
    const { text } = this;
    const { leadingRun, line, registers } = this.program;
    this.undecided = Infinity;
    for (; (start = this.#nextStart(start, last)) <= last; start++) {
      this.sawEnd = false;
      const end = this.unicode && isInsidePair(text, start) ? this.#attemptInsidePair(start) : this.attempt(start);
      if (this.sawEnd as boolean) {
        this.undecided = start;
        return false;
      }
      if (end >= 0) {
        registers[0] = start;
        registers[1] = end;
        return true;
      }
      if (leadingRun && start < last) start = this.span(leadingRun, start, last - start);
      else if (line && last === text.length) start = line.end(text, start);
    }
    return false;
  }

  /** The first start from here that neither the prefilter nor the first character rules out. It may be past `last`. */
  #nextStart(from: number, last: number): number {
    const { text } = this;
    const { firstSet } = this.program.start;
    const edge = this.program.leadingEdge;
    // A guide knows nothing of the places inside pairs.
    if (this.guide && from < last && !(this.unicode && TRIES_INSIDE_PAIRS && !this.#failsInsidePairs)) {
      const start = this.guide.whole.starts.indexOf(1, from);
      return start < 0 ? last + 1 : start;
    }
    const needles = from < last ? this.#needles : undefined;
    let start = from;
    while (start <= last) {
      if (needles) start = needles.next(text, start, this.goesOn);
      const stop = Math.min(needles ? needles.until + 1 : Infinity, last + 1, text.length);
      if (firstSet)
        while (start < stop && !(firstSet.test.has(text.charCodeAt(start)) && (!edge || this.isEdge(edge, start))))
          start++;
      if (start < stop || start >= text.length) break;
    }
    const skipped = Math.min(start, last + 1) - from;
    if (skipped >= SKIPPED_PER_STEP) this.charge((skipped / SKIPPED_PER_STEP) | 0, start);
    return start;
  }

  /** All pairs are alike from inside. A backtracker of its own keeps this place out of the memo. */
  #attemptInsidePair(start: number): number {
    if (!TRIES_INSIDE_PAIRS || this.#failsInsidePairs) return -1;
    const inside = new Backtracker(this.program, '😀', false, this.meter);
    const fails = inside.attempt(1) < 0;
    this.charge(inside.steps, start);
    this.#failsInsidePairs = fails;
    const { registers } = this.program;
    for (let i = 0; i < registers.length; i++) if (registers[i]! >= 0) registers[i] = start;
    return fails ? -1 : start;
  }
}
