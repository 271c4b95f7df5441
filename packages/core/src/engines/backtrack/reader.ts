import { codePointBefore, isInsidePair, isSurrogate, widthOf } from '../../chars/code-points.js';
import { legacyFold, simpleFold } from '../../chars/simple-case.js';
import { Accelerator } from '../prefilter/accelerator.js';
import { edgeHolds } from '../../syntax/tree.js';
import type { Guard, Op } from '../nfa/op.js';
import type { PositionSet } from './position-set.js';

/** Up to this length, a run is read faster here than by calling the runtime. */
const SHORT_RUN = 6;

/** A text as operations read it: forwards or backwards, by units or by code points. A position of -1 is a failure. */
export class Reader {
  /** The work so far. */
  steps = 0;
  /** Whether anything has depended on where the text ends. */
  sawEnd = false;
  /** How many characters the last `span` took. */
  taken = 0;
  #hasPairs: boolean | undefined;

  constructor(
    public text: string,
    readonly unicode: boolean,
  ) {}

  /** Whether some character takes two units. */
  get hasPairs(): boolean {
    return (this.#hasPairs ??= this.unicode && /[\ud800-\udbff]/.test(this.text));
  }

  /** Whether what comes next gives an operation a chance. */
  admits(guard: Guard | undefined, position: number): boolean {
    if (!guard) return true;
    const left = this.text.length - position;
    if (left > 0) return left <= guard.within && guard.test.has(this.text.charCodeAt(position));
    this.sawEnd = true;
    return guard.atEnd;
  }

  /** The position after one character that passes the operation's test. */
  take(op: Op, position: number): number {
    const index = op.step > 0 ? position : position - 1;
    if (index < 0 || index >= this.text.length) {
      this.sawEnd ||= index >= 0;
      return -1;
    }
    const unit = this.text.charCodeAt(index);
    if (isSurrogate(unit) && this.unicode) return this.#takePair(op, position);
    return op.test.has(unit) ? position + op.step : -1;
  }

  /** The position after as many such characters as there are, up to `count`. */
  span(op: Op, from: number, count: number): number {
    const { text } = this;
    const { test } = op;
    let position = from;
    if (op.step > 0) {
      const end = Math.min(text.length, from + Math.min(count, op.wasLong ? 0 : SHORT_RUN));
      const firstWide = this.unicode ? 0xd800 : 0x10000;
      for (; position < end; position++) {
        const unit = text.charCodeAt(position);
        if (unit >= firstWide) break;
        if (!test.has(unit)) return this.#spanned(position, position - from);
      }
      if (position === end && !op.lazy && count >= text.length - from) {
        position = this.#accelerate(op, position);
        op.wasLong = position - from > SHORT_RUN;
      }
    }
    let taken = position - from;
    for (let next; taken < count && (next = this.take(op, position)) >= 0; taken++) position = next;
    return this.#spanned(position, taken);
  }

  /** The position where a lazy run first has a chance after taking more, up to `count`, or -1. */
  spanToChance(op: Op, from: number, count: number): number {
    const { guard } = op.next;
    let position = this.take(op, from);
    let taken = 1;
    while (position >= 0 && taken < count && !this.admits(guard, position)) {
      const mayAccelerate = taken % SHORT_RUN === 2 && op.step > 0 && count >= this.text.length - from;
      const reached = mayAccelerate ? this.#accelerate(op, position) : position;
      taken += Math.max(reached - position, 1);
      position = reached > position ? reached : this.take(op, position);
    }
    return this.#spanned(position, taken);
  }

  /** `span` in units, which reads nothing twice. `passed` holds the positions from which a step is known to succeed. */
  spanOnce(op: Op, from: number, count: number, passed: PositionSet): number {
    const { step } = op;
    for (let position = from; ;) {
      position = passed.firstMissing(position, step);
      this.taken = Math.min((position - from) * step, count);
      const next = this.taken < count ? this.take(op, position) : -1;
      if (next < 0) return from + this.taken * step;
      for (this.steps++; position !== next; position += step) passed.add(position);
    }
  }

  /** The position one character back from where a run has come. */
  giveBack(op: Op, position: number): number {
    position -= op.step;
    return this.unicode && isInsidePair(this.text, position) ? position - op.step : position;
  }

  /** Whether an edge holds. Units will do: its set holds either all of the astral characters and surrogates, or none. */
  isEdge(op: Op, position: number): boolean {
    const { text } = this;
    const test = op.test;
    const before = position > 0 && test.has(text.charCodeAt(position - 1));
    this.sawEnd ||= position === text.length;
    return edgeHolds(op.min, before, position < text.length && test.has(text.charCodeAt(position)));
  }

  /** The position after another copy of the text from `start` to `end`. */
  takeAgain(op: Op, position: number, start: number, end: number): number {
    const { text, unicode } = this;
    const after = this.#jump(op, position, end - start);
    if (after < 0) return -1;
    const from = Math.min(position, after);
    const fold = unicode ? simpleFold : legacyFold;
    const codeAt = (index: number): number => (unicode ? text.codePointAt(index)! : text.charCodeAt(index));
    for (let i = 0; i < end - start; this.steps++) {
      const [was, is] = [codeAt(start + i), codeAt(from + i)];
      if (was !== is && !(op.ignoreCase && fold(String.fromCodePoint(was)) === fold(String.fromCodePoint(is))))
        return -1;
      i += widthOf(was);
    }
    return after;
  }

  /** The position after a member of a property of strings that has the operation's length. */
  takeMember(op: Op, position: number): number {
    const after = this.#jump(op, position, op.min);
    const isMember = after >= 0 && op.members!.test(this.text.substring(position, after));
    return isMember ? after : -1;
  }

  /** The position so many units on, if there are that many and they are whole characters. */
  #jump(op: Op, position: number, length: number): number {
    const { text } = this;
    const after = position + op.step * length;
    this.sawEnd ||= after > text.length;
    const cuts = this.unicode && (isInsidePair(text, position) || isInsidePair(text, after));
    return after < 0 || after > text.length || cuts ? -1 : after;
  }

  /** Lets the runtime pass over a long run. It cannot be told to stop, so the run must have no bound within the text. */
  #accelerate(op: Op, position: number): number {
    op.accelerator ??= new Accelerator(op.lazy ? op.set.minus(op.next.guard!.set) : op.set);
    return op.accelerator.end(this.text, position);
  }

  #spanned(position: number, taken: number): number {
    this.taken = taken;
    this.steps += taken;
    return position;
  }

  #takePair(op: Op, position: number): number {
    const { text } = this;
    if (isInsidePair(text, position)) return -1;
    const code = op.step > 0 ? text.codePointAt(position)! : codePointBefore(text, position);
    return op.test.has(code) ? position + op.step * widthOf(code) : -1;
  }
}
