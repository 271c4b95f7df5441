import { CODE_POINT_END } from './code-points.js';

/** Half-open ranges of code points as strictly ascending bounds: `[start, end, start, end, …]`. */
export type Ranges = readonly number[];

/** Whether a code point lies in one of the ranges, by binary search. */
export function inRanges(ranges: Ranges, code: number): boolean {
  let low = 0;
  for (let high = ranges.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (ranges[middle]! <= code) low = middle + 1;
    else high = middle;
  }
  return low % 2 === 1;
}

/** The code points for which `keep` holds, given their membership of `a` and `b`. `keep(false, false)` must be false. */
export function combineRanges(a: Ranges, b: Ranges, keep: (inA: boolean, inB: boolean) => boolean): Ranges {
  const result: number[] = [];
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    const bound = Math.min(a[i] ?? CODE_POINT_END, b[j] ?? CODE_POINT_END);
    if (a[i] === bound) i++;
    if (b[j] === bound) j++;
    if (keep(i % 2 === 1, j % 2 === 1) !== (result.length % 2 === 1)) result.push(bound);
  }
  return result;
}

/** Adds a range that starts no earlier than any before it, merging where they touch. */
export function appendRange(ranges: number[], start: number, end: number): void {
  const last = ranges.length - 1;
  if (last > 0 && start <= ranges[last]!) ranges[last] = Math.max(ranges[last]!, end);
  else ranges.push(start, end);
}

/** The ranges that hold exactly these code points. */
export function rangesOfCodes(codes: Iterable<number>): Ranges {
  const ranges: number[] = [];
  for (const code of [...codes].sort((a, b) => a - b)) appendRange(ranges, code, code + 1);
  return ranges;
}

/** The ranges as inclusive `[first, last]` pairs. */
export function pairsOf(ranges: Ranges): [first: number, last: number][] {
  return Array.from({ length: ranges.length / 2 }, (_, i) => [ranges[2 * i]!, ranges[2 * i + 1]! - 1]);
}

/** Prints ranges as a class that means the same under the `u` and `v` flags, negated where that is shorter. */
export function printRanges(ranges: Ranges): string {
  const negated = ranges[0] === 0 && ranges.at(-1) === CODE_POINT_END;
  if (negated && ranges.length === 2) return '[\\s\\S]';
  const parts = pairsOf(negated ? ranges.slice(1, -1) : ranges).map(([first, last]) =>
    first === last ? printMember(first) : printMember(first) + (last > first + 1 ? '-' : '') + printMember(last),
  );
  return `[${negated ? '^' : ''}${parts.join('')}]`;
}

/** Prints the UTF-16 units among some ranges for a pattern outside Unicode mode: as a class, unless there is just one. */
export function printUnits(ranges: Ranges): string {
  const escape = (unit: number): string => `\\u${unit.toString(16).padStart(4, '0')}`;
  const members = pairsOf(combineRanges(ranges, [0, 0x10000], (a, b) => a && b))
    .map(([first, last]) => escape(first) + (last > first ? `-${escape(last)}` : ''))
    .join('');
  return members.length === 6 ? members : `[${members}]`;
}

function printMember(code: number): string {
  const char = String.fromCodePoint(code);
  if ('()[]{}/-\\|^'.includes(char)) return `\\${char}`;
  if (/[ \p{L}\p{N}\p{P}\p{S}]/u.test(char)) return char;
  return code >= 9 && code <= 13 ? `\\${'tnvfr'.charAt(code - 9)}` : `\\u{${code.toString(16)}}`;
}
