import { CharSet, expectCharSet, isQuickToList } from './char-set.js';
import { combineRanges, pairsOf, rangesOfCodes } from './ranges.js';
import { legacyFold, simpleFold } from './simple-case.js';
import { blocksOf, scan } from './unicode-property.js';

const LONG_S = 0x17f;
const KELVIN_SIGN = 0x212a;
/** Letters with cases live in the first two planes, outside the blocks of ideographs, syllables and symbols. */
const CASED_AREAS = [
  [0, 0x3400],
  [0xa400, 0xac00],
  [0xf800, 0x12000],
  [0x16800, 0x17000],
  [0x1d400, 0x1f000],
] as const;
/** Up to this size, a set's members are looked up one by one. */
const FEW = 256;

type Fold = (char: string) => string;

/** For each way of folding: every character that has other cases, with all of them, itself included. */
const tables = /* @__PURE__ */ new Map<Fold, Map<number, number[]>>();

/**
 * A set's members in all their cases, as a regex's `i` flag sees them.
 *
 * @example
 * anyCase(chars('a1é')).toString(); // => '[1AaÉé]'
 */
export function anyCase(set: CharSet): CharSet {
  expectCharSet(set);
  return closure(set, simpleFold);
}

/** `anyCase` as a regex sees it outside Unicode mode. */
export function anyLegacyCase(set: CharSet): CharSet {
  return closure(set, legacyFold);
}

function closure(set: CharSet, fold: Fold): CharSet {
  // The cases of ASCII letters are settled for good, so these sets stay independent of the Unicode version.
  if (!set.lazy && (set.bounds.at(-1) ?? 0) <= 128) return set.union(asciiVariants(set, fold === simpleFold));
  const has = (code: number): boolean => (variants(fold).get(code) ?? [code]).some((other) => set.hasCode(other));
  const added = (): number[] =>
    set.size > FEW
      ? [...variants(fold).keys()].filter(has)
      : [...set].flatMap((char) => variants(fold).get(char.codePointAt(0)!) ?? []);
  const list = () => combineRanges(set.bounds, rangesOfCodes(added()), (a, b) => a || b);
  return new CharSet({ has, list, quick: isQuickToList(set) });
}

function asciiVariants(set: CharSet, unicode: boolean): CharSet {
  const codes: number[] = [];
  for (let upper = 65; upper <= 90; upper++) {
    if (!set.hasCode(upper) && !set.hasCode(upper + 32)) continue;
    codes.push(upper, upper + 32);
    if (unicode && upper === 75) codes.push(KELVIN_SIGN);
    if (unicode && upper === 83) codes.push(LONG_S);
  }
  return new CharSet(rangesOfCodes(codes));
}

function variants(fold: Fold): Map<number, number[]> {
  let table = tables.get(fold);
  if (table) return table;
  tables.set(fold, (table = new Map<number, number[]>()));
  const groups = new Map<string, number[]>();
  const blocks = CASED_AREAS.flatMap(([from, to]) => blocksOf(from, to));
  for (const [first, last] of pairsOf(scan('\\p{Changes_When_Casemapped}', blocks))) {
    for (let code = first; code <= last; code++) {
      const folded = fold(String.fromCodePoint(code));
      const group = groups.get(folded) ?? [];
      group.push(code);
      groups.set(folded, group);
      table.set(code, group);
    }
  }
  return table;
}
