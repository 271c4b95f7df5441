// Loops over one character. Each takes one entry on the trail however long it is, and with the memo it passes at once
// over what it has read before and over the places where what follows has failed.
import { isInsidePair } from '../../chars/code-points.js';
import { LATER, type Memo } from './memo.js';
import type { Op } from '../nfa/op.js';
import type { Reader } from './reader.js';
import { Entry, trail } from './trail.js';

const { BOUND, RUN } = Entry;

/** The first place at which a run may end, or -1. What else it could do is left on the trail. */
export function enterRun(reader: Reader, memo: Memo | undefined, run: Op, position: number): number {
  const { min, max } = run;
  if (run.possessive) {
    const end = span(reader, memo, run, position, max);
    return reader.taken < min ? -1 : end;
  }
  const shortest =
    min === 0 ? position : min === 1 ? reader.take(run, position) : span(reader, memo, run, position, min);
  if (shortest < 0 || (min > 1 && reader.taken < min)) return -1;
  if (min === max) return shortest;
  if (run.lazy) {
    if (!memo && !reader.admits(run.next.firstSet, shortest)) return lengthen(reader, memo, run, shortest, max - min);
    keepRun(run, shortest, max - min);
    return shortest;
  }
  const end = span(reader, memo, run, shortest, max - min);
  return end === shortest || run.next.certain ? end : shorten(reader, memo, run, end, shortest);
}

/** The next place at which a run from the trail may end, or -1. */
export function resumeRun(reader: Reader, memo: Memo | undefined, run: Op, position: number, bound: number): number {
  if (run.lazy) return lengthen(reader, memo, run, position, bound);
  return shorten(reader, memo, run, reader.giveBack(run, position), bound);
}

function keepRun(run: Op, position: number, bound: number): void {
  trail.push(BOUND, 0, bound);
  trail.push(RUN, run.id, position);
}

function span(reader: Reader, memo: Memo | undefined, run: Op, position: number, count: number): number {
  return memo ? reader.spanOnce(run, position, count, memo.passedBy(run)) : reader.span(run, position, count);
}

/** The first place from here back at which a greedy run may end, or -1. */
function shorten(reader: Reader, memo: Memo | undefined, run: Op, position: number, shortest: number): number {
  if (memo) {
    position = untried(reader, memo, run, position, -run.step, shortest);
    // With nothing taken, the round around it may be empty, which is another state.
    if ((position - shortest) * run.step < 0) return run.min === 0 && run.loop ? shortest : -1;
  } else {
    const from = position;
    const { firstSet } = run.next;
    while (position !== shortest && !reader.admits(firstSet, position)) position = reader.giveBack(run, position);
    reader.steps += Math.abs(from - position);
  }
  if (position !== shortest) keepRun(run, position, shortest);
  return position;
}

/** The next place on at which a lazy run may end, or -1. It may take `left` more characters. */
function lengthen(reader: Reader, memo: Memo | undefined, run: Op, position: number, left: number): number {
  const from = position;
  if (memo) {
    const farthest = reader.spanOnce(run, from, left, memo.passedBy(run));
    position = untried(reader, memo, run, from + run.step, run.step, farthest);
    if ((position - farthest) * run.step > 0) return -1;
    left -= reader.distance(from, position);
  } else {
    position = reader.spanToChance(run, from, left);
    left -= reader.taken;
  }
  if (position >= 0 && left > 0) keepRun(run, position, left);
  return position;
}

/** The first place from `position`, going by `step`, where what follows a run may succeed. Past `limit`, there is none. */
function untried(reader: Reader, memo: Memo, run: Op, position: number, step: number, limit: number): number {
  const { failed } = memo.cellOf(run.next, LATER, trail.registers);
  const { firstSet } = run.next;
  for (;;) {
    const from = position;
    position = failed.firstMissing(position, step);
    memo.saved += (position - from) * step;
    if ((position - limit) * step > 0) return position;
    if (!(reader.unicode && isInsidePair(reader.text, position)) && reader.admits(firstSet, position)) return position;
    reader.steps += 3;
    failed.add(position);
  }
}
