import { widthOf } from '../chars/code-points.js';
import { needleStepper } from '../chars/needle.js';
import { ANY_TEXT, listExpr, machineExpr, textExpr, type Expr, type Machine } from './expr.js';

const LONG_WORD = 256;

/** The tree for any text that ends with a word. A long one that repeats itself would keep many attempts open at once. */
export function endsWithExpr(word: string): Expr {
  if (word.length <= LONG_WORD) return listExpr('seq', [ANY_TEXT, textExpr(word)]);
  const codes = Array.from(word, (char) => char.codePointAt(0)!);
  return machineExpr({
    codes: new Set(codes),
    start: 0,
    trimmed: true,
    next: needleStepper(codes),
    accepts: (matched) => matched === codes.length,
  });
}

/** The tree that matches exactly these words. Single characters are cheaper to step through, and a machine to hold. */
export function wordsExpr(words: readonly string[]): Expr {
  const isSmall = words.length <= 16 && words.every((word) => word.length <= LONG_WORD);
  return isSmall ? listExpr('or', words.map(textExpr)) : machineExpr(wordMachine(words));
}

/**
 * Accepts exactly the given words, of which there must be at least one. A state is the run of sorted words that share
 * the text so far, so a list of any size costs one sort and no trie.
 */
function wordMachine(list: readonly string[]): Machine {
  const words = [...new Set(list)].sort(byCodePoint);
  const codes = new Set<number>();
  for (const word of words) for (const char of word) codes.add(char.codePointAt(0)!);

  const firstAtLeast = (low: number, high: number, offset: number, code: number): number => {
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((words[middle]!.codePointAt(offset) ?? -1) < code) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  const read = (state: unknown) => (state as string).split(',').map(Number) as [number, number, number];

  return {
    words,
    codes,
    trimmed: true,
    start: `0,${words.length},0`,
    next(state, code) {
      const [low, high, offset] = read(state);
      const from = firstAtLeast(low, high, offset, code);
      const to = firstAtLeast(from, high, offset, code + 1);
      return from < to ? `${from},${to},${offset + widthOf(code)}` : undefined;
    },
    accepts(state) {
      const [low, , offset] = read(state);
      return words[low]!.length === offset;
    },
  };
}

function byCodePoint(a: string, b: string): number {
  for (let i = 0; ;) {
    const code = a.codePointAt(i) ?? -1;
    const order = code - (b.codePointAt(i) ?? -1);
    if (order !== 0 || code < 0) return order;
    i += widthOf(code);
  }
}
