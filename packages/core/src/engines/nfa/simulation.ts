import { afterEmptyRounds, afterRound, between, interval, ledger, NO_LOOP, union, type Counts } from './counts.js';
import type { Loop, Op } from './op.js';
import { statesOf, type State, type StateGraph } from './states.js';

/** States and their counts, in turn. */
export type Threads = (State | Counts)[];

/** What a simulation asks about the text. */
export interface Surroundings {
  readonly length: number;
  /** Whether an assertion holds at a place. */
  holds(op: Op, position: number): boolean;
  /** Whether it is worth opening a loop, or waiting for a character, at a place. */
  admits?(op: Op, position: number): boolean;
}

/** Follows all the threads of an NFA side by side. A character costs one visit to each state, whatever the counts. */
export class Simulation {
  readonly graph: StateGraph;
  /** After `spread`, in reverse: each round that can go on with a character, for the loops that may have empty ones. */
  rounds: Threads = [];
  /** The states that threads have reached at this place: the first `#size`. */
  readonly #reached: State[] = [];
  #size = 0;
  /** The states that are still to be passed, the next one last. */
  readonly #queue: State[] = [];
  #text!: Surroundings;
  #prunes = false;
  #position = 0;

  constructor(
    entry: Op,
    private readonly isReversed: boolean,
  ) {
    this.graph = statesOf(entry, isReversed);
  }

  /** Moves threads that have just taken a character, and perhaps a new one, to where they wait for the next. */
  spread(threads: Threads, begins: boolean, position: number, text: Surroundings): void {
    const queue = this.#queue;
    while (this.#size > 0) {
      const state = this.#reached[--this.#size]!;
      state.counts = undefined;
      state.isQueued = state.wasPassed = false;
    }
    if (queue.length > 0) queue.length = 0;
    if (this.rounds.length > 0) this.rounds = [];
    this.#text = text;
    this.#prunes = text.admits !== undefined;
    this.#position = position;
    for (let i = threads.length - 2; i >= 0; i -= 2) this.#leave(threads[i] as State, threads[i + 1] as Counts);
    if (begins) for (const source of this.graph.sources) this.#leave(source, NO_LOOP);
    for (let state; (state = queue.pop());) {
      if (state.role === 'head' && !state.wasPassed && state.op.loop!.start >= 0) {
        const round = this.graph.byOp.get(state.op.next)!;
        if (round.counts) this.rounds.push(round, round.counts);
      }
      state.isQueued = false;
      state.wasPassed = true;
      this.#pass(state, state.counts);
    }
  }

  /** After `spread`: the first pattern that a thread has come through, or -1. */
  accepted(): number {
    let first = -1;
    for (const { counts, op } of this.graph.sinks) if (counts && (first < 0 || op.min < first)) first = op.min;
    return first;
  }

  /** After `spread`: the threads that take a character. */
  take(code: number): Threads {
    const threads: Threads = [];
    for (let i = 0; i < this.#size; i++) {
      const state = this.#reached[i]!;
      if (state.role === 'char' && state.test.has(code)) threads.push(state, state.counts!);
    }
    ledger.steps += 2 + this.#size;
    return threads;
  }

  /** The counts with which a loop begins, down to `least`. In reverse they are rounds that the text must have had. */
  countsIn({ min, max, start }: Loop, outer: Counts, { length }: Surroundings, least = min): Counts | undefined {
    if (start >= 0) return interval(least, max, outer, max);
    const most = this.isReversed ? Math.min(max, length + 1) : max;
    return least > most ? undefined : interval(least, most, outer, Math.min(most, max - min + length + 1));
  }

  #leave({ next, others, role }: State, counts: Counts): void {
    if (next) this.#arrive(next, counts, role === 'open');
    if (others) for (let i = 0; i < others.length; i++) this.#arrive(others[i]!, counts, role === 'open');
  }

  #arrive(state: State, counts: Counts, isOpened: boolean): void {
    const { counts: known, role } = state;
    if (known) {
      ledger.steps++;
      if ((counts = union(known, counts)) === known) return;
      // Whatever comes from the body after its head has been passed has been through an empty round.
      if (role === 'head' && state.wasPassed && !isOpened) counts = afterEmptyRounds(counts);
    } else {
      if (this.#prunes && (role === 'char' || role === 'open') && !this.#text.admits!(state.op, this.#position)) return;
      this.#reached[this.#size++] = state;
    }
    state.counts = counts;
    if (role === 'char' || state.isQueued) return;
    if (state.entries < 2) {
      this.#pass(state, counts);
      return;
    }
    const queue = this.#queue;
    let i = queue.length;
    for (; i > 0 && queue[i - 1]!.rank > state.rank; i--) queue[i] = queue[i - 1]!;
    ledger.steps += (queue.length - i) >> 2;
    queue[i] = state;
    state.isQueued = true;
  }

  #pass(state: State, counts: Counts | undefined): void {
    const { role, op } = state;
    if (role === 'round') counts = afterRound(counts!);
    else if (role === 'close') counts = between(counts!, 0, 0);
    else if (role === 'open') counts = this.countsIn((op.kind === 'enter' ? op.next : op).loop!, counts!, this.#text);
    else if (role === 'assert' && !this.#text.holds(op, this.#position)) return;
    if (counts) this.#leave(state, counts);
  }
}

const simulations = [/* @__PURE__ */ new WeakMap<Op, Simulation>(), /* @__PURE__ */ new WeakMap<Op, Simulation>()];

/** The simulation from an entry. It keeps nothing from one place to the next, so all texts share it. */
export function simulationOf(entry: Op, isReversed: boolean): Simulation {
  const known = simulations[+isReversed]!;
  return known.get(entry) ?? known.set(entry, new Simulation(entry, isReversed)).get(entry)!;
}
