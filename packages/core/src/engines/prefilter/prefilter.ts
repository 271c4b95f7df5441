import { ANY } from '../../chars/char-set.js';
import { CharTest } from '../../chars/char-test.js';
import { isInsidePair, isSurrogate } from '../../chars/code-points.js';
import { printUnits } from '../../chars/ranges.js';
import { switches } from '../switches.js';
import { Throttle } from '../throttle.js';
import { isLiteral, needleOf, setsOf, type Needle, type Use } from './needle.js';
import type { AnyTree } from '../../syntax/any-tree.js';

/** A jump pays when it passes over about this many characters. */
const WORTH_A_JUMP = 8;
const BURST = 64 * WORTH_A_JUMP;
/** Where jumps do not pay, so many characters go by before they are tried again. */
const PAUSE = 32_768;
/** No text is longer. */
const FAR = 2 ** 29;

/**
 * Finds what every match of a pattern must contain, by the runtime's own search: `indexOf`, or a pattern without
 * loops, whose time is in proportion to the text.
 */
export class Prefilter {
  /** The lengths of the needle's runs. */
  readonly shortest: number;
  readonly longest: number;
  /** The least and the most units between the start of a match and its needle. */
  readonly nearest: number;
  readonly #farthest: number;
  /** The needle, if it is one plain text. */
  readonly literal: string = '';
  /** Any other needle. */
  protected readonly pattern: RegExp | undefined;
  /** The units that may stand there, unless all may. */
  readonly #inGap: CharTest | undefined;

  constructor(
    { runs, gap }: Needle,
    private readonly unicode: boolean,
  ) {
    const lengths = runs.map((run) => run.length);
    [this.shortest, this.longest] = [Math.min(...lengths), Math.max(...lengths)];
    // As small integers, which the runtime's searches need to be fast.
    [this.nearest, this.#farthest] = [Math.min(gap.min, FAR) | 0, gap.max < FAR ? gap.max | 0 : 2 * FAR - 1];
    if (isLiteral(runs)) this.literal = String.fromCharCode(...runs[0]!.map(({ ranges }) => ranges[0]!));
    else
      this.pattern = new RegExp(runs.map((run) => run.map(({ ranges }) => printUnits(ranges)).join('')).join('|'), 'g');
    const sets = setsOf(gap);
    if (gap.max > 0 && !sets.includes(ANY))
      this.#inGap = new CharTest((unit) => isSurrogate(unit) || sets.some((set) => set.hasCode(unit)));
  }

  /** The end of the first needle at or after `from`, or -1. */
  endOfNeedle(text: string, from: number): number {
    const pattern = this.pattern;
    if (!pattern) {
      const index = text.indexOf(this.literal, from);
      return index < 0 ? index : index + this.longest;
    }
    pattern.lastIndex = from;
    return pattern.test(text) ? pattern.lastIndex : -1;
  }

  /** The first place from `from` on where a match may start, given that there is no needle before `needle`. */
  startBefore(text: string, from: number, needle: number): number {
    const inGap = this.#inGap;
    const floor = Math.max(from, needle - this.#farthest);
    let start = inGap && needle > floor ? needle : floor;
    while (start > floor && inGap!.has(text.charCodeAt(start - 1))) start--;
    return this.unicode && start > from && isInsidePair(text, start) ? start - 1 : start;
  }
}

/** The class in use. Node has a faster one. */
export const prefilters = { Class: Prefilter };

/** The prefilter of a tree, if it has one worth using. Outside `unicode` mode, a character is a UTF-16 unit. */
export function prefilterOf(root: AnyTree, use: Use, unicode = true): Prefilter | undefined {
  const needle = switches.prefilter === 'off' ? undefined : needleOf(root, unicode, use, switches.prefilter === 'on');
  return needle && new prefilters.Class(needle, unicode);
}

/** One search's use of a prefilter. Where needles come too thickly for jumps to pay, it is switched off for a while. */
export class PrefilterCursor {
  /** After `next`: the last start that should be tried before asking again. */
  until = -1;
  readonly #throttle = new Throttle(BURST, BURST, switches.prefilter);

  constructor(private readonly prefilter: Prefilter) {}

  /**
   * The first place from `from` on where a match may start, or -1 if there is none. With `goesOn`, more text may
   * follow, so the answer is never -1.
   */
  next(text: string, from: number, goesOn: boolean): number {
    const { prefilter } = this;
    if (!this.#throttle.isOpen) {
      this.#throttle.reset();
      this.until = from + PAUSE;
      return from;
    }
    const end = prefilter.endOfNeedle(text, from + prefilter.nearest);
    if (end < 0) {
      this.until = text.length;
      return goesOn ? prefilter.startBefore(text, from, text.length - prefilter.longest + 1) : -1;
    }
    const start = prefilter.startBefore(text, from, end - prefilter.longest);
    this.until = Math.max(start, end - prefilter.shortest - prefilter.nearest);
    // What lies between the start and the needle has been read once more than it would have been.
    this.#throttle.add(start - from - (this.until - start) - WORTH_A_JUMP);
    return start;
  }
}
