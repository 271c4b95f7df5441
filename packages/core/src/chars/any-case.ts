import { CharSet, expectCharSet } from './char-set.js';
import { combineRanges, rangesOfCodes } from './ranges.js';
import { simpleFold } from './simple-case.js';
import { unicodeProperty } from './unicode-property.js';

const LONG_S = 0x17f;
const KELVIN_SIGN = 0x212a;

/** For each character that has other cases, all of them, itself included. */
let variants: Map<number, number[]> | undefined;

/**
 * A set's members in all their cases, as a regex's `i` flag sees them.
 *
 * @example
 * anyCase(chars('a1é')).toString(); // => '[1AaÉé]'
 */
export function anyCase(set: CharSet): CharSet {
  expectCharSet(set);
  // The cases of ASCII letters are settled for good, so these sets stay independent of the Unicode version.
  if (!set.lazy && (set.bounds.at(-1) ?? 0) <= 128) return set.union(asciiVariants(set));
  const has = (code: number): boolean => (caseVariants().get(code) ?? [code]).some((other) => set.hasCode(other));
  return new CharSet({
    has,
    list: () => combineRanges(set.bounds, rangesOfCodes([...caseVariants().keys()].filter(has)), (a, b) => a || b),
  });
}

function asciiVariants(set: CharSet): CharSet {
  const codes: number[] = [];
  for (let upper = 65; upper <= 90; upper++) {
    if (!set.hasCode(upper) && !set.hasCode(upper + 32)) continue;
    codes.push(upper, upper + 32);
    if (upper === 75) codes.push(KELVIN_SIGN);
    if (upper === 83) codes.push(LONG_S);
  }
  return new CharSet(rangesOfCodes(codes));
}

function caseVariants(): Map<number, number[]> {
  if (variants) return variants;
  variants = new Map();
  const groups = new Map<string, number[]>();
  for (const char of unicodeProperty('Changes_When_Casemapped')) {
    const [code, folded] = [char.codePointAt(0)!, simpleFold(char)];
    const group = groups.get(folded) ?? [];
    group.push(code);
    groups.set(folded, group);
    variants.set(code, group);
  }
  return variants;
}
