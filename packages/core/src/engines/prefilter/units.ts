import { isQuickToList, type CharSet } from '../../chars/char-set.js';
import { appendRange, combineRanges, rangesOfCodes, type Ranges } from '../../chars/ranges.js';

const UNIT_END = 0x10000;
/** A set with more ranges than this outside ASCII is taken to hold everything there. */
const MAX_BOUNDS = 64;
const LETTERS_BY_FREQUENCY = 'etaoinsrhldcumfpgwybvkxjqz';

/** The UTF-16 units with which a set's characters may begin. It may hold more, and never fewer. */
export interface Units {
  readonly ranges: Ranges;
  /** Whether a character may take a second unit. */
  readonly wide: boolean;
  /** A guess at the share of a text that these units make up. */
  readonly share: number;
  /** Their share after another unit of a needle. Letters come in common groups, so each further one tells less. */
  readonly laterShare: number;
}

const known = [/* @__PURE__ */ new WeakMap<CharSet, Units>(), /* @__PURE__ */ new WeakMap<CharSet, Units>()];

/** The first units of a set. Outside `unicode` mode, a character is a unit. */
export function unitsOf(set: CharSet, unicode: boolean): Units {
  let units = known[+unicode]!.get(set);
  if (units) return units;
  let bounds = isQuickToList(set) ? set.bounds : undefined;
  if (!bounds || bounds.length > MAX_BOUNDS) {
    const listed = [...rangesOfCodes([...Array(128).keys()].filter((code) => set.hasCode(code)))];
    appendRange(listed, 128, UNIT_END + 1);
    bounds = listed;
  }
  const wide = unicode && (bounds.at(-1) ?? 0) > UNIT_END;
  const basic = combineRanges(bounds, [0, UNIT_END], (a, b) => a && b);
  units = unitsIn(wide ? combineRanges(basic, [0xd800, 0xdc00], (a, b) => a || b) : basic, wide);
  known[+unicode]!.set(set, units);
  return units;
}

/** The units of either. */
export function either(a: Units, b: Units): Units {
  const ranges = combineRanges(a.ranges, b.ranges, (inA, inB) => inA || inB);
  return a === b ? a : unitsIn(ranges, a.wide || b.wide);
}

function unitsIn(ranges: Ranges, wide: boolean): Units {
  let [ascii, others] = [0, 0];
  for (let i = 0; i < ranges.length; i += 2) {
    for (let code = ranges[i]!; code < Math.min(ranges[i + 1]!, 128); code++) ascii += shareOf(code);
    others += Math.max(ranges[i + 1]! - Math.max(ranges[i]!, 128), 0);
  }
  // A pattern that names only characters outside ASCII will meet a text that is full of them.
  const share = Math.min(ascii + Math.min(others * 0.02, ascii > 0 ? 0.02 : 0.7), 1);
  return { ranges, wide, share, laterShare: share ** 0.7 };
}

function shareOf(code: number): number {
  const char = String.fromCharCode(code);
  const rank = LETTERS_BY_FREQUENCY.indexOf(char);
  if (rank >= 0) return 0.09 * 0.87 ** rank;
  if (code >= 48 && code <= 57) return 0.006;
  return char === ' ' ? 0.15 : '\n.,/'.includes(char) ? 0.015 : code < 32 ? 0.0001 : 0.002;
}
