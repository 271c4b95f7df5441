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
  /** The ids of the states that follow the character just taken, in order, and how many paths are in each. */
  readonly ids: readonly number[];
  readonly counts: number[];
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
  const sides = 1 + Math.max(...letters.map(({ side }) => side));
  const closures = graph.states.map((): (Closure | undefined)[] => []);
  const seen = new Map<string, Threads>();
  const [fresh, grown]: [Threads[], Threads[]] = [[], []];
  const load = { steps: 0, rounds: 0 };
  let visits = 0;

  function closureOf(from: PathState, previous: Letter, letter: Letter): Closure {
    const key = previous.side * sides + letter.side;
    const known = closures[from.id]![key];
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
    return (closures[from.id]![key] = closure);
  }

  /** While `advance` runs: how many paths have come to each state. */
  const arrivals = new Int32Array(graph.states.length);

  /** The threads after a letter, or `undefined` if the work has outgrown the bounds. */
  function advance({ previous, ids, counts }: Threads, letter: Letter): Threads | undefined {
    const reached: number[] = [];
    let [steps, rounds] = [0, 0];
    for (let i = restarts ? -1 : 0; i < ids.length; i++) {
      const count = i < 0 ? 1 : counts[i]!;
      const closure = closureOf(i < 0 ? graph.start : graph.states[ids[i]!]!, previous, letter);
      steps += count * closure.steps;
      rounds += count * closure.rounds;
      visits += 4 + closure.takes.length;
      for (const { state, definite } of closure.takes) {
        const membership = letter.membership[state.set];
        if (membership === 1) continue;
        const { id, isSure } = state.next[0]!;
        if (arrivals[id] === 0) insert(reached, id);
        if ((arrivals[id] = isSure ? 1 : arrivals[id]! + count) > MAX_PATHS) return undefined;
        if (isSure && definite && membership === 2) break;
      }
    }
    load.steps = Math.max(load.steps, steps);
    load.rounds = Math.max(load.rounds, rounds);
    const after = { previous: letter, ids: reached, counts: reached.map((id) => arrivals[id]!) };
    for (const id of reached) arrivals[id] = 0;
    return steps <= maxSteps && visits < MAX_VISITS ? after : undefined;
  }

  /** Threads in the same states are joined, by their highest counts. More paths never mean less work. */
  function meet(threads: Threads): void {
    const key = String.fromCharCode(threads.previous.side, ...threads.ids);
    const known = seen.get(key);
    if (!known) {
      seen.set(key, threads);
      fresh.push(threads);
    } else if (threads.counts.some((count, i) => count > known.counts[i]!)) {
      threads.counts.forEach((count, i) => (known.counts[i] = Math.max(known.counts[i]!, count)));
      grown.push(known);
    }
  }

  // A search may begin anywhere in a text.
  for (const previous of letters)
    meet(restarts ? { previous, ids: [], counts: [] } : { previous, ids: [graph.start.id], counts: [1] });
  // Counts that have grown are followed first, since that is the quickest way to a refusal.
  for (let threads, next = 0; (threads = grown.pop() ?? fresh[next++]);) {
    for (const letter of letters) {
      const after = advance(threads, letter);
      if (!after) return undefined;
      // The first letter is the end of the text.
      if (letter !== letters[0]) meet(after);
    }
  }
  return load;
}

/** Adds a number to a short list that is in order. */
function insert(list: number[], value: number): void {
  let at = list.length;
  for (; at > 0 && list[at - 1]! > value; at--) list[at] = list[at - 1]!;
  list[at] = value;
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
