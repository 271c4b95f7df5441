import { ANY } from '../../chars/char-set.js';
import { CharTest } from '../../chars/char-test.js';
import { isInsidePair, isSurrogate } from '../../chars/code-points.js';
import { printUnits } from '../../chars/ranges.js';
import { NeedleCursor } from './needle-cursor.js';
import { isLiteral, setsOf, type Needle } from './needle.js';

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
  /** Whether its cursors find needles faster than the runtime finds matches. */
  readonly isVector: boolean = false;
  #pattern: RegExp | undefined;
  /** The UTF-16 units allowed between a match's start and its needle; `undefined` if any is. */
  readonly #inGap: CharTest | undefined;

  /** @param unicode - Whether a character is a code point, and not a UTF-16 unit. */
  constructor(
    protected readonly needle: Needle,
    private readonly unicode: boolean,
  ) {
    const { runs, gap } = needle;
    const lengths = runs.map((run) => run.length);
    [this.shortest, this.longest] = [Math.min(...lengths), Math.max(...lengths)];
    // As small integers, which the runtime's searches need to be fast.
    [this.nearest, this.#farthest] = [Math.min(gap.min, FAR) | 0, gap.max < FAR ? gap.max | 0 : 2 * FAR - 1];
    if (isLiteral(runs)) this.literal = String.fromCharCode(...runs[0]!.map(({ ranges }) => ranges[0]!));
    const sets = setsOf(gap);
    if (gap.max > 0 && !sets.includes(ANY))
      this.#inGap = new CharTest((unit) => isSurrogate(unit) || sets.some((set) => set.hasCode(unit)));
  }

  /** A cursor for one search, to which a jump costs as much as reading `jumpCost` characters. */
  cursor(jumpCost: number): NeedleCursor {
    return new NeedleCursor(this, jumpCost);
  }

  /** The end of the first needle at or after `from`, or -1. */
  endOfNeedle(text: string, from: number): number {
    if (this.literal !== '') {
      const index = text.indexOf(this.literal, from);
      return index < 0 ? index : index + this.longest;
    }
    const pattern = (this.#pattern ??= new RegExp(
      this.needle.runs.map((run) => run.map(({ ranges }) => printUnits(ranges)).join('')).join('|'),
      'g',
    ));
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
