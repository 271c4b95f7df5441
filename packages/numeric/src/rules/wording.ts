/** Bounds in words, with a space before them: ` from 1 to 5`, ` of at least 1`. */
export function describeRange(min: string | undefined, max: string | undefined): string {
  if (min === undefined) return max === undefined ? '' : ` of at most ${max}`;
  return max === undefined ? ` of at least ${min}` : ` from ${min} to ${max}`;
}
