import type { Meter } from '../meter.js';
import type { Nfa } from './compile.js';
import { Haystack } from './haystack.js';
import { simulationOf, type Surroundings } from './simulation.js';

/**
 * Runs an anchored NFA over a text. Gives -1 if it matches, and otherwise an offset at or after the first character
 * that cannot be right. With `isRough`, lookaheads are taken to hold, since one may fail before the text has gone wrong.
 */
export function faultIn({ start }: Nfa, text: string, meter: Meter, isRough = false): number {
  const haystack = new Haystack(text, true, meter);
  const simulation = simulationOf(start, false);
  let reached = 0;
  const visit = (position: number, threads: readonly unknown[]): boolean =>
    (position === 0 || threads.length > 0) && (reached = position) >= 0;
  const rough: Surroundings = { length: text.length, holds: (op, at) => op.kind === 'look' || haystack.holds(op, at) };
  haystack.scan(simulation, 0, 1, [], { begins: (position) => position === 0, visit }, isRough ? rough : haystack);
  return isRough || simulation.accepted() < 0 ? reached : -1;
}
