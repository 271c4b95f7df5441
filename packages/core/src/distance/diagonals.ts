/**
 * Ukkonen's edit distance, or `max + 1` if it is greater than `max`. For each number of edits it keeps how far along
 * each diagonal of the table they reach, so long texts that are close cost little more than their length.
 */
export function diagonalDistance(a: Int32Array, b: Int32Array, max: number, transpositions: boolean): number {
  const center = max + 1;
  let reach = new Int32Array(2 * center + 1).fill(-2);
  let next = reach.slice();
  reach[center] = -1;
  for (let edits = 0; edits <= max; edits++) {
    for (let shift = Math.max(-edits, -a.length); shift <= Math.min(edits, b.length); shift++) {
      const at = center + shift;
      const row = reach[at]!;
      const swaps = transpositions && row >= 0 && a[row] === b[row + shift + 1] && a[row + 1] === b[row + shift];
      const end = Math.min(a.length, b.length - shift);
      let i = Math.min(end, Math.max(row + (swaps ? 2 : 1), reach[at - 1]!, reach[at + 1]! + 1));
      while (i < end && a[i] === b[i + shift]) i++;
      if (i === a.length && i + shift === b.length) return edits;
      next[at] = i;
    }
    [reach, next] = [next, reach];
  }
  return max + 1;
}
