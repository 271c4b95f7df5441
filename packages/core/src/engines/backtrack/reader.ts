import { codePointBefore, isInsidePair, isSurrogate, widthOf } from '../../chars/code-points.js';
import { legacyFold, simpleFold } from '../../chars/simple-case.js';
import type { Meter } from '../meter.js';
import { Accelerator } from './accelerator.js';
import { edgeHolds } from '../../syntax/tree.js';
import type { FirstSet, Op } from '../nfa/op.js';
import type { PositionSet } from './position-set.js';

/** Up to this length, a run is read faster here than by calling the runtime. */
const SHORT_RUN = 6;
/** The runtime passes over so many characters of a run in the time of a step. */
const ACCELERATED_PER_STEP = 4;

/** A text as operations read it: forwards or backwards, by units or by code points. A position of -1 is a failure. */
export class Reader {
  /** The work so far. */
  steps = 0;
  /** In a text that goes on: whether anything has depended on what follows it. */
  sawEnd = false;
  /** How many characters the last `span` took. */
  taken = 0;
  /** Where some character takes two units: how many come before each offset, and the offset of each. */
  #pairs: { ranks: Int32Array; offsets: Int32Array } | false | undefined;

  constructor(
    readonly text: string,
    readonly unicode: boolean,
    readonly goesOn: boolean,
    protected readonly meter: Meter,
  ) {}

  /** How many characters lie between two positions. */
  distance(from: number, to: number): number {
    const pairs = this.#pairs ?? this.#findPairs();
    return Math.abs(pairs ? pairs.ranks[to]! - pairs.ranks[from]! : to - from);
  }

  /** Whether what comes next gives an operation a chance. */
  admits(firstSet: FirstSet | undefined, position: number): boolean {
    if (!firstSet) return true;
    if (position < this.text.length) return firstSet.test.has(this.text.charCodeAt(position));
    return firstSet.atEnd || (this.sawEnd = this.goesOn);
  }

  /** The position after one character that passes the operation's test. */
  take(op: Op, position: number): number {
    const index = op.step > 0 ? position : position - 1;
    if (index < 0 || index >= this.text.length) {
      this.sawEnd ||= index >= 0 && this.goesOn;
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
      const end = Math.min(text.length, from + Math.min(count, SHORT_RUN));
      const firstWide = this.unicode ? 0xd800 : 0x10000;
      for (; position < end; position++) {
        const unit = text.charCodeAt(position);
        if (unit >= firstWide) break;
        if (!test.has(unit)) return this.#spanned(position, position - from);
      }
      if (position === end && !op.lazy && count >= text.length - from) position = this.#accelerate(op, position);
    }
    let taken = position - from;
    for (let next; taken < count && (next = this.take(op, position)) >= 0; taken++) position = next;
    return this.#spanned(position, taken);
  }

  /** The position where a lazy run first has a chance after taking more, up to `count`, or -1. */
  spanToChance(op: Op, from: number, count: number): number {
    const { firstSet } = op.next;
    let position = this.take(op, from);
    let taken = 1;
    while (position >= 0 && taken < count && !this.admits(firstSet, position)) {
      const mayAccelerate = taken % SHORT_RUN === 2 && op.step > 0 && count >= this.text.length - from;
      const reached = mayAccelerate ? this.#accelerate(op, position) : position;
      taken += Math.max(reached - position, 1);
      position = reached > position ? reached : this.take(op, position);
    }
    return this.#spanned(position, taken);
  }

  /** `span` that reads nothing twice. `passed` holds the positions from which a step is known to succeed. */
  spanOnce(op: Op, from: number, count: number, passed: PositionSet): number {
    const { step } = op;
    const limit = this.#after(from, count * step);
    for (let position = from; ;) {
      position = passed.firstMissing(position, step);
      if ((position - limit) * step > 0) position = limit;
      const next = position === limit ? -1 : this.take(op, position);
      if (next < 0) {
        this.taken = this.distance(from, position);
        return position;
      }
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
    this.sawEnd ||= position === text.length && this.goesOn;
    return edgeHolds(op.min, before, position < text.length && test.has(text.charCodeAt(position)));
  }

  /** The position after another copy of the text from `start` to `end`. */
  takeAgain(op: Op, position: number, start: number, end: number): number {
    const { text, unicode } = this;
    const after = this.#jump(op, position, end - start);
    if (after < 0) return -1;
    const from = Math.min(position, after);
    if (!op.ignoreCase) {
      if (end > start && text.charCodeAt(start) !== text.charCodeAt(from)) return -1;
      this.steps += 1 + ((end - start) >> 5);
      return text.slice(start, end) === text.slice(from, from + end - start) ? after : -1;
    }
    const fold = unicode ? simpleFold : legacyFold;
    const codeAt = (index: number): number => (unicode ? text.codePointAt(index)! : text.charCodeAt(index));
    for (let i = 0; i < end - start; this.steps++) {
      const [was, is] = [codeAt(start + i), codeAt(from + i)];
      if (was !== is && fold(String.fromCodePoint(was)) !== fold(String.fromCodePoint(is))) return -1;
      i += widthOf(was);
    }
    return after;
  }

  /** The position so many units on, if there are that many and they are whole characters. */
  #jump(op: Op, position: number, length: number): number {
    const { text } = this;
    const after = position + op.step * length;
    this.sawEnd ||= after > text.length && this.goesOn;
    const cuts = this.unicode && (isInsidePair(text, position) || isInsidePair(text, after));
    return after < 0 || after > text.length || cuts ? -1 : after;
  }

  /** Lets the runtime pass over a long run. It cannot be told to stop, so the run must have no bound within the text. */
  #accelerate(op: Op, position: number): number {
    op.accelerator ??= new Accelerator(op.lazy ? op.set.minus(op.next.firstSet!.set) : op.set);
    const end = op.accelerator.end(this.text, position);
    // The caller counts a step for each.
    this.steps -= end - position - Math.ceil((end - position) / ACCELERATED_PER_STEP);
    return end;
  }

  /** The position so many characters on. It may lie outside the text. */
  #after(position: number, count: number): number {
    const pairs = this.#pairs ?? this.#findPairs();
    return (pairs ? pairs.offsets[pairs.ranks[position]! + count] : undefined) ?? position + (pairs ? 2 : 1) * count;
  }

  #findPairs(): { ranks: Int32Array; offsets: Int32Array } | false {
    const { text } = this;
    if (!this.unicode || !/[\ud800-\udbff]/.test(text)) return (this.#pairs = false);
    this.meter.take(8 * text.length);
    const [ranks, offsets] = [new Int32Array(text.length + 1), new Int32Array(text.length + 1)];
    let count = 0;
    for (let i = 0; i <= text.length; i++) {
      ranks[i] = count;
      if (!isInsidePair(text, i)) offsets[count++] = i;
    }
    return (this.#pairs = { ranks, offsets: offsets.subarray(0, count) });
  }

  #spanned(position: number, taken: number): number {
    this.taken = taken;
    this.steps += taken;
    return position;
  }

  #takePair(op: Op, position: number): number {
    const { text } = this;
    this.steps += 3;
    if (isInsidePair(text, position)) return -1;
    const code = op.step > 0 ? text.codePointAt(position)! : codePointBefore(text, position);
    return op.test.has(code) ? position + op.step * widthOf(code) : -1;
  }
}
