import type { CharTest } from '../../chars/char-test.js';
import type { Counts } from './counts.js';
import type { Op } from './op.js';

/** What a state does to a thread. A counted loop is opened, has rounds that each begin at its head, and is closed. */
export type Role = 'char' | 'assert' | 'open' | 'head' | 'round' | 'close' | 'pass';

/** An operation as a simulation follows it. */
export class State {
  /** Most states have one edge, which is kept here to spare a trip to memory. */
  next: State | undefined = undefined;
  others: State[] | undefined = undefined;
  readonly test: CharTest;
  /** How many edges lead here. */
  entries = 0;
  /** Among the states where threads meet, a higher one is passed first, so that most are passed only once. */
  rank = 0;
  /** What has arrived at the present place. */
  counts: Counts | undefined = undefined;
  isQueued = false;
  wasPassed = false;

  constructor(
    readonly role: Role,
    readonly op: Op,
  ) {
    this.test = op.test;
  }
}

/** The states of a pattern, or of the body of a lookaround. */
export interface StateGraph {
  readonly byOp: ReadonlyMap<Op, State>;
  readonly sources: readonly State[];
  readonly sinks: readonly State[];
}

/**
 * The states that follow an entry. With `isReversed` every edge is turned round, so that threads run from the ends of
 * matches to their starts. A loop counts its rounds alike in both directions.
 */
export function statesOf(entry: Op, isReversed: boolean): StateGraph {
  const byOp = new Map<Op, State>();
  const [opening, closing]: [Role, Role] = isReversed ? ['close', 'open'] : ['open', 'close'];

  function roleOf({ kind, loop }: Op): Role {
    if (kind === 'char' || kind === 'enter') return kind === 'char' ? kind : opening;
    if (kind === 'repeat' || kind === 'round') return loop!.counter < 0 ? 'pass' : kind === 'round' ? kind : 'head';
    return kind === 'fork' || kind === 'done' ? 'pass' : 'assert';
  }

  function stateOf(op: Op): State {
    // Captures and the check for empty rounds do not change what can match.
    while (op.kind === 'save' || op.kind === 'clear' || op.kind === 'progress') op = op.next;
    let state = byOp.get(op);
    if (!state) {
      byOp.set(op, (state = new State(roleOf(op), op)));
      // Only the head of a loop leads to a later operation, and it has to wait for its body.
      state.rank = isReversed
        ? -Math.max(2 * op.id, 2 * op.next.id + 1, op.other === op ? 0 : 2 * op.other.id + 1)
        : op.id;
      // A state with one way in is passed by recursion, which must not go on for too long.
      if (op.id % 256 === 255) state.entries++;
    }
    return state;
  }

  function link(from: State, to: State): void {
    if (isReversed) [from, to] = [to, from];
    if (from.next) (from.others ??= []).push(to);
    else from.next = to;
    to.entries++;
  }

  const starts = [new State('pass', entry)];
  const ends: State[] = [];
  link(starts[0]!, stateOf(entry));
  for (const [op, state] of byOp) {
    if (op.kind === 'done') ends.push(state);
    else link(state, stateOf(op.next));
    if (op.kind === 'fork') link(state, stateOf(op.other));
    if (op.kind !== 'repeat') continue;
    const exit = new State(state.role === 'head' ? closing : 'pass', op);
    link(state, exit);
    link(exit, stateOf(op.other));
  }
  return isReversed ? { byOp, sources: ends, sinks: starts } : { byOp, sources: starts, sinks: ends };
}
