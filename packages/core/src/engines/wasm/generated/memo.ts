// Generated code notes each place at which it has entered a loop, and fails at once if it comes there again. What followed
// has failed already, since a success would have ended the search. So however the loops of a pattern overlap, each reads
// each character once.
import type { Program } from '../../backtrack/program.js';
import { UNBOUNDED, type Op } from '../../nfa/op.js';
import { switches } from '../../switches.js';
import { LAYOUT } from '../kernel.js';
import { int, jumpIf, math, memory, type Code, type Label } from './wasm.js';

/** The marks of a unit take as much room as the unit does, so that a vector of units has a vector of marks. */
const MAX_LOOPS = 16;

/** The address of the marks of the unit at a position. */
export const marksAt = (position: Code): Code => math.add(position, int(LAYOUT.memo - LAYOUT.window));

/** Notes that the loop with this bit, if it has one, has been at a position. If it had been before, goes to a label. */
export function visit(bit: number | undefined, position: Code, ifMarked: Label): Code {
  if (!bit) return [];
  const [address, marks] = [marksAt(position), memory.unit(marksAt(position))];
  return [jumpIf(math.and(marks, int(bit)), ifMarked), memory.putUnit(address, math.or(marks, int(bit)))];
}

/**
 * The bit of each loop that keeps marks. One inside a count keeps none, since there the position is not the whole state.
 * Nor does one inside a lookahead, whose success does not end the search. Only the fuel bounds those.
 */
export function memoBitsOf({ start, leadingRun }: Program): Map<Op, number> {
  const outsideLooks = new Set([start]);
  for (const op of outsideLooks) outsideLooks.add(op.next).add(op.kind === 'look' ? op : op.other);
  // The search itself skips what a leading run has read.
  const mayRepeat = (op: Op): boolean =>
    op.kind === 'run'
      ? op.max === UNBOUNDED && !op.next.certain && !(op === leadingRun && !op.joins)
      : op.kind === 'fork' && Math.max(op.next.id, op.other.id) > op.id && !op.next.certain && !op.other.certain;
  const loops = switches.memo === 'off' ? [] : [...outsideLooks].filter((op) => !op.loop && mayRepeat(op));
  // A run that gives nothing back can make a search quadratic, but no worse.
  loops.sort((a, b) => Number(a.possessive) - Number(b.possessive));
  return new Map(loops.slice(0, MAX_LOOPS).map((op, i) => [op, 1 << i]));
}
