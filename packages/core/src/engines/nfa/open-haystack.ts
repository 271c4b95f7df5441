import type { Meter } from '../meter.js';
import { NO_LOOP, type Counts } from './counts.js';
import { Haystack } from './haystack.js';
import type { Loop, Op } from './op.js';
import type { Simulation, Threads } from './simulation.js';

/**
 * A text that goes on, as in a stream. What depends on the unseen rest is taken to succeed by the hopeful view of it,
 * and to fail by the `opposite` one. So the first knows what may match, and the second what must.
 */
export class OpenHaystack extends Haystack {
  readonly opposite: OpenHaystack;
  readonly #isHopeful: boolean;

  constructor(text: string, unicode: boolean, meter: Meter, hopeful?: OpenHaystack) {
    super(text, unicode, meter);
    this.#isHopeful = !hopeful;
    this.opposite = hopeful ?? new OpenHaystack(text, unicode, meter, this);
  }

  override holds(op: Op, position: number): boolean {
    if (op.kind === 'look')
      return op.negated ? this.opposite.startsOf(op.other)[position] === 0 : super.holds(op, position);
    return position === this.length && (op.kind !== 'peek' || op.step > 0)
      ? this.#isHopeful
      : super.holds(op, position);
  }

  override firstThreads(simulation: Simulation, step: number): Threads {
    if (!this.#isHopeful || step > 0) return [];
    const anyCounts = (loop: Loop | undefined): Counts => {
      if (!loop) return NO_LOOP;
      return loop.counter < 0 ? anyCounts(loop.outer) : simulation.countsIn(loop, anyCounts(loop.outer), this, 0)!;
    };
    return [...simulation.graph.byOp.values()].flatMap((state) =>
      state.role === 'char' ? [state, anyCounts(state.op.loop)] : [],
    );
  }
}
