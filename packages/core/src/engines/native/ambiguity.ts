import { isQuickToList, type CharSet } from '../../chars/char-set.js';
import { CODE_POINT_END } from '../../chars/code-points.js';
import { edgeOutcomes, type Membership, type PathGraph, type PathState } from './path-graph.js';

/** How many paths may be in one state at one place in the text. */
const MAX_PATHS = 24;
/** What a proof may spend: some milliseconds. */
const MAX_VISITS = 200_000;
/** A stretch of characters up to this long is looked at one by one. */
const MAX_STRETCH = 32;

/** The most that a backtracker does at any one place in a text, over all its attempts. */
export interface Load {
  readonly steps: number;
  /** How many rounds of repeated groups it begins. */
  readonly rounds: number;
}

/** A kind of character. */
interface Letter {
  /** Whether the letter is in each set of the graph. */
  readonly membership: readonly Membership[];
  /** Equal for letters that no edge tells apart. */
  readonly side: number;
}

/** The paths that are alive between two characters. */
interface Threads {
  readonly previous: Letter;
  /** How many paths have just taken a character, by the state that follows. */
  readonly paths: Map<PathState, number>;
}

/** All that a path can do before the next character. */
interface Closure extends Load {
  /** In order of preference. One is `definite` if no check that might fail stands before it. */
  readonly takes: readonly { readonly state: PathState; readonly definite: boolean }[];
}

/**
 * Proves that a backtracker's work at each place in any text is bounded, and gives the bound.
 *
 * The backtracker walks each path of the automaton that fits the text, once. So this follows all paths side by side,
 * over every text, and counts how many are in each state. If the counts stay small, so does the work. With `restarts`
 * a new path begins at every place, as in a search for all matches.
 *
 * A state from which the match is sure to succeed is reached at most once at each place, since nothing less preferred is
 * tried after it and the next match starts later. That is why `\w+` and `".*?"` are linear, and `\w+$` is not.
 */
export function loadOf(graph: PathGraph, restarts: boolean): Load | undefined {
  const letters = lettersOf(graph);
  const maxSteps = 64 + 4 * graph.states.length;
  const closures = new Map<number, Closure>();
  const seen = new Map<string, Threads>();
  const pending: Threads[] = [];
  const load = { steps: 0, rounds: 0 };
  let visits = 0;

  function closureOf(from: PathState, previous: Letter, letter: Letter): Closure {
    const key = (from.id * letters.length + previous.side) * letters.length + letter.side;
    const known = closures.get(key);
    if (known) return known;
    const closure = { steps: 0, rounds: 0, takes: [] as Closure['takes'][number][] };
    const walks = [{ state: from, definite: true, isInEmptyRound: false }];
    for (let walk; closure.steps <= maxSteps && (walk = walks.pop()); visits++) {
      const { kind, set, next, value } = walk.state;
      closure.steps += kind === 'maybe' ? value : 1;
      if (kind === 'round') closure.rounds++;
      const outcomes = kind === 'edge' ? edgeOutcomes(value, previous.membership[set]!, letter.membership[set]!) : 2;
      const definite = walk.definite && outcomes === 2 && kind !== 'maybe';
      const isInEmptyRound = walk.isInEmptyRound || kind === 'open';
      if (kind === 'take') closure.takes.push(walk);
      else if (outcomes !== 1 && !(kind === 'close' && isInEmptyRound))
        for (const state of next.toReversed()) walks.push({ state, definite, isInEmptyRound });
    }
    closures.set(key, closure);
    return closure;
  }

  /** The threads after a letter, or `undefined` if the work has outgrown the bounds. */
  function advance({ previous, paths }: Threads, letter: Letter): Threads | undefined {
    const after = new Map<PathState, number>();
    let [steps, rounds] = [0, 0];
    const follow = (count: number, from: PathState): void => {
      const closure = closureOf(from, previous, letter);
      steps += count * closure.steps;
      rounds += count * closure.rounds;
      visits += 4 + closure.takes.length;
      for (const { state, definite } of closure.takes) {
        const membership = letter.membership[state.set];
        if (membership === 1) continue;
        const next = state.next[0]!;
        after.set(next, next.isSure ? 1 : (after.get(next) ?? 0) + count);
        if (after.get(next)! > MAX_PATHS) steps = Infinity;
        if (next.isSure && definite && membership === 2) break;
      }
    };
    paths.forEach(follow);
    if (restarts) follow(1, graph.start);
    load.steps = Math.max(load.steps, steps);
    load.rounds = Math.max(load.rounds, rounds);
    return steps <= maxSteps && visits < MAX_VISITS ? { previous: letter, paths: after } : undefined;
  }

  /** Threads in the same states are joined, by their highest counts. More paths never mean less work. */
  function meet(threads: Threads): void {
    const ids = threads.paths.size === 0 ? [] : Array.from(threads.paths.keys(), ({ id }) => id).sort((a, b) => a - b);
    const key = String.fromCharCode(threads.previous.side, ...ids);
    const known = seen.get(key)?.paths;
    let hasGrown = !known;
    known?.forEach((count, state) => {
      if (threads.paths.get(state)! > count) hasGrown = true;
      else threads.paths.set(state, count);
    });
    if (!hasGrown) return;
    seen.set(key, threads);
    pending.push(threads);
  }

  // A search may begin anywhere in a text.
  for (const previous of letters) meet({ previous, paths: new Map(restarts ? [] : [[graph.start, 1]]) });
  for (let threads = pending.pop(); threads; threads = pending.pop()) {
    for (const letter of letters) {
      const next = advance(threads, letter);
      if (!next) return undefined;
      // The first letter is the end of the text.
      if (letter !== letters[0]) meet(next);
    }
  }
  return load;
}

/** No character, and then every kind. */
function lettersOf({ sets, states }: PathGraph): Letter[] {
  const edgeSets = [...new Set(states.flatMap(({ kind, set }) => (kind === 'edge' ? set : [])))];
  const sides = new Map<string, number>();
  return [sets.map((): Membership => 1), ...membershipsOf(sets)].map((membership) => {
    const key = edgeSets.map((set) => membership[set]).join('');
    if (!sides.has(key)) sides.set(key, sides.size);
    return { membership, side: sides.get(key)! };
  });
}

/** Over a long stretch of characters, a Unicode property is left open instead of being listed. */
function membershipsOf(sets: readonly CharSet[]): Iterable<Membership[]> {
  const listed = sets.map(isQuickToList);
  const cuts = new Set([0, CODE_POINT_END, ...sets.flatMap((set, i) => (listed[i] ? set.bounds : []))]);
  const hasOpen = listed.includes(false);
  if (hasOpen) for (let code = 0; code <= 128; code++) cuts.add(code);
  const bounds = [...cuts].sort((a, b) => a - b);
  const found = new Map<string, Membership[]>();
  for (let i = 1; i < bounds.length; i++) {
    const [from, to] = [bounds[i - 1]!, bounds[i]!];
    const isExact = hasOpen && to - from <= MAX_STRETCH;
    for (let code = from; code < (isExact ? to : from + 1); code++) {
      const membership = sets.map((set, k): Membership => (listed[k] || isExact ? (set.hasCode(code) ? 2 : 1) : 3));
      found.set(membership.join(''), membership);
    }
  }
  return found.values();
}
