import { isQuickToList, type CharSet } from '../../chars/char-set.js';
import { combineRanges, printUnits, type Ranges } from '../../chars/ranges.js';

/** The units that are characters of their own in every mode. */
const PLAIN_UNITS = [0, 0xd800, 0xe000, 0x10000];

/**
 * Passes over a set's members at the runtime's speed, which pays from about eight on. It may stop early: at a surrogate,
 * and outside ASCII for a Unicode property.
 */
export class Accelerator {
  readonly #members: RegExp;

  constructor(set: CharSet) {
    const ascii = (): Ranges => [...Array(128).keys()].flatMap((code) => (set.hasCode(code) ? [code, code + 1] : []));
    const members = isQuickToList(set) ? combineRanges(set.bounds, PLAIN_UNITS, (a, b) => a && b) : ascii();
    // One class under one star never backtracks, and needs no stack.
    this.#members = new RegExp(`${printUnits(members)}*`, 'y');
  }

  /** Where the members that begin at a position end. */
  end(text: string, position: number): number {
    this.#members.lastIndex = position;
    this.#members.test(text);
    return this.#members.lastIndex;
  }
}
