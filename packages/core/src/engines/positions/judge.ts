import { testOf } from '../../chars/char-test.js';
import { codePointBefore, widthOf } from '../../chars/code-points.js';
import type { Expr, Machine } from '../../syntax/expr.js';
import { withoutOuterAnchors } from '../../syntax/assertions.js';
import { BitNfa } from './bit-nfa.js';
import { layoutOf } from './layout.js';

/** How many times over a text may be read, for the parts that are judged by themselves. */
const MAX_READINGS = 200;
const REPORT_EVERY = 4096;

/** Thrown when a tree or a text turns out not to suit positions. It never reaches the user. */
export class Unsuited extends Error {}

/**
 * Judges texts without building states, for rules that have too many. Sequences, choices and loops are followed as
 * positions (`bit-nfa.ts`). `and`, `not` and machines are judged by themselves where they run to the end of the text, as
 * they do at the top of a rule and in a glob. An assertion is first answered for every place, by a pass from the end.
 */
export class Judge {
  /** After a text that fails: an offset at or after the first character that cannot be right. */
  faultAt = 0;
  readonly #forward = new Map<Expr, BitNfa | undefined>();
  readonly #backward = new Map<Expr, BitNfa | undefined>();
  /** The layouts hold for texts shorter than this. */
  #bound = 0;
  #unread = 0;

  /** @param spend - Hears of the work as it is done, and may throw. */
  constructor(
    private readonly root: Expr,
    private readonly spend: (work: number) => void,
  ) {}

  /** Whether the text matches, or `undefined` if this is not the way to find out. */
  test(text: string): boolean | undefined {
    this.prepare(text);
    this.faultAt = text.length;
    try {
      return this.#matches(this.root, text, true);
    } catch (error) {
      if (error instanceof Unsuited) return undefined;
      throw error;
    }
  }

  /** Must come before any work on a text. */
  protected prepare(text: string): void {
    if (text.length >= this.#bound) {
      this.#bound = 4 * text.length + 1;
      this.#forward.clear();
      this.#backward.clear();
    }
    this.#unread = MAX_READINGS * (text.length + 1000);
  }

  /** Gives up once the text has been read too many times over. */
  protected countReading(length: number): void {
    if ((this.#unread -= length + 20) < 0) throw new Unsuited();
  }

  /** Moves an automaton on to a place with these answers to its assertions, and tells whether a match ends there. */
  protected spread(nfa: BitNfa, answers: number): boolean {
    const wiring = nfa.wiring(answers);
    if (!wiring) throw new Unsuited();
    const { work } = nfa;
    if (work > REPORT_EVERY) {
      nfa.work = 0;
      this.spend(work >> 2);
    }
    return nfa.spread(wiring);
  }

  /** With `isVital`, the whole rule fails where this part does. */
  #matches(expr: Expr, text: string, isVital = false): boolean {
    this.countReading(text.length);
    if (expr.kind === 'and') return expr.parts.every((part) => this.#matches(part, text, isVital));
    if (expr.kind === 'not') return !this.#matches(expr.body, text);
    if (expr.kind === 'machine') return this.#accepts(expr.machine, text);
    if (expr.kind === 'loop' && expr.body.kind === 'set') {
      // As for `length`, which is common enough to be simply counted.
      const test = testOf(expr.body.set);
      let [i, count] = [0, 0];
      for (let code; i < text.length && count < expr.max && test.has((code = text.codePointAt(i)!)); count++)
        i += widthOf(code);
      if (isVital && i < text.length) this.faultAt = i;
      return i === text.length && count >= expr.min;
    }
    const nfa = this.nfaOf(expr, false);
    const { tails } = nfa.layout;
    const entries: [Expr, number][] = [];
    const answers = this.answersOf(nfa, text);
    nfa.reset();
    nfa.enter();
    let accepts: boolean;
    for (let i = 0; ;) {
      accepts = this.spread(nfa, answers ? answers[i]! : 0) && i === text.length;
      if (tails.size > 0) for (const [position, tail] of tails) if (nfa.isReady(position)) entries.push([tail, i]);
      if (i === text.length) break;
      const code = text.codePointAt(i)!;
      if (!nfa.take(code)) {
        if (isVital && entries.length === 0) this.faultAt = i;
        break;
      }
      i += widthOf(code);
    }
    return accepts || entries.some(([tail, offset]) => this.#matches(tail, text.slice(offset)));
  }

  /** For each offset, the answers of an automaton's assertions as bits, if it has any. */
  protected answersOf({ layout }: BitNfa, text: string): Int32Array | undefined {
    if (layout.assertions.length === 0) return undefined;
    const answers = new Int32Array(text.length + 1);
    layout.assertions.forEach((expr, bit) => {
      if (expr.kind === 'ahead')
        this.markStarts(expr.body, text, (i, found) => (answers[i]! |= +(found !== expr.negated) << bit));
      if (expr.kind !== 'behind') return;
      for (let i = 1; i <= text.length; i++) answers[i]! |= +expr.set.hasCode(codePointBefore(text, i)) << bit;
    });
    return answers;
  }

  /** Tells for each place whether a match of the body starts there. */
  protected markStarts(body: Expr, text: string, mark: (offset: number, found: boolean) => void): void {
    const nfa = this.nfaOf(body, true);
    const answers = this.answersOf(nfa, text);
    nfa.reset();
    for (let i = text.length; ;) {
      nfa.enter();
      mark(i, this.spread(nfa, answers?.[i] ?? 0));
      if (i === 0) return;
      const code = codePointBefore(text, i);
      nfa.take(code);
      i -= widthOf(code);
    }
  }

  #accepts(machine: Machine, text: string): boolean {
    let state = machine.start;
    for (const char of text) {
      const next = machine.next(state, char.codePointAt(0)!);
      this.spend(16);
      if (next === undefined) return false;
      state = next;
    }
    return machine.accepts(state);
  }

  /** A tree is laid out forwards as a whole scope, or backwards as the body of a lookahead. */
  protected nfaOf(expr: Expr, backwards: boolean): BitNfa {
    const nfas = backwards ? this.#backward : this.#forward;
    if (!nfas.has(expr)) {
      const whole: Expr =
        expr.kind === 'scope' ? { kind: 'seq', parts: withoutOuterAnchors(expr.body), depth: 0 } : expr;
      const layout = layoutOf(whole, this.#bound, backwards);
      nfas.set(expr, layout && new BitNfa(layout));
      this.spend(layout?.sets.length ?? 0);
    }
    const nfa = nfas.get(expr);
    if (!nfa) throw new Unsuited();
    return nfa;
  }
}
