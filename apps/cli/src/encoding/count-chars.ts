/** How many characters a stretch of text has. */
export function countChars(text: string, from: number, to: number): number {
  if (to - from > 32 && !/[\ud800-\udbff]/.test(text.slice(from, to))) return to - from;
  let count = 0;
  for (let i = from; i < to; i += text.codePointAt(i)! > 0xffff ? 2 : 1) count++;
  return count;
}
