/**
 * Knuth-Morris-Pratt. Gives a function from how much of a needle a text ends with, and its next unit, to how much it
 * ends with then. Over a whole text that takes linear time, where trying each place is quadratic.
 */
export function needleStepper(needle: readonly number[]): (matched: number, unit: number) => number {
  const border = new Int32Array(needle.length + 1);
  const extend = (matched: number, unit: number): number => {
    while (matched > 0 && needle[matched] !== unit) matched = border[matched]!;
    return needle[matched] === unit ? matched + 1 : 0;
  };
  for (let i = 1; i < needle.length; i++) border[i + 1] = extend(border[i]!, needle[i]!);
  return extend;
}
