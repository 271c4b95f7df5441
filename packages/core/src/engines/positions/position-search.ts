import type { Expr } from '../../syntax/expr.js';
import type { BitNfa } from './bit-nfa.js';
import { Judge, Unsuited } from './judge.js';
import { widthOf } from '../../chars/code-points.js';
import { mayEndWord, mayStartWord } from '../../chars/word-bounds.js';

/**
 * Searches a whole text by positions, for a rule whose states are too many. One pass from the end marks where matches
 * start, and from each of those a pass forward finds the longest.
 */
export class PositionSearch extends Judge {
  /** What is known about the last text. */
  #marked: { text: string; starts: Uint8Array; nfa: BitNfa; answers: Int32Array | undefined } | undefined;

  constructor(
    private readonly expr: Expr,
    private readonly wholeWord: boolean,
    spend: (work: number) => void,
  ) {
    super(expr, spend);
  }

  /**
   * Reports the matches that start from `from` up to `to`, and gives where the search has to go on. That is before `to`
   * if the rule does not suit this way, or too much of the text is read again.
   */
  scan(text: string, from: number, to: number, report: (start: number, end: number) => void): number {
    try {
      const { starts, nfa, answers } = this.#marked?.text === text ? this.#marked : this.#mark(text);
      for (let start; (start = starts.subarray(0, to).indexOf(1, from)) >= 0;) {
        const mayStart = !this.wholeWord || mayStartWord(text, start);
        const end = mayStart ? this.#longest(nfa, answers, text, start) : start;
        if (end > start) report(start, end);
        from = end > start ? end : start + widthOf(text.codePointAt(start)!);
      }
      return Math.max(from, to);
    } catch (error) {
      if (!(error instanceof Unsuited)) throw error;
      this.#marked = undefined;
      return from;
    }
  }

  #mark(text: string) {
    this.prepare(text);
    const starts = new Uint8Array(text.length + 1);
    this.markStarts(this.expr, text, (offset, found) => (starts[offset] = +found));
    const nfa = this.nfaOf(this.expr, false);
    return (this.#marked = { text, starts, nfa, answers: this.answersOf(nfa, text) });
  }

  #longest(nfa: BitNfa, answers: Int32Array | undefined, text: string, start: number): number {
    nfa.reset();
    nfa.enter();
    for (let [i, end] = [start, start]; ;) {
      const code = text.codePointAt(i) ?? -1;
      if (this.spread(nfa, answers?.[i] ?? 0) && (!this.wholeWord || mayEndWord(text, i))) end = i;
      if (code < 0 || !nfa.take(code)) {
        this.countReading(i - end);
        return end;
      }
      i += widthOf(code);
    }
  }
}
