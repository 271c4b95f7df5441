import type { CharSet } from '../../chars/char-set.js';
import { edgeHolds, mayBeEmpty, NONE_AFTER, NONE_BEFORE, type Look, type Loop, type Node } from '../../syntax/tree.js';
import { workOf } from './path-count.js';

const MAX_STATES = 1500;
/** Counts up to this are spelt out. A higher one is dropped, which only adds paths. */
const MAX_SPELT = 32;
const ALWAYS = 0b1111;

/**
 * A state of an automaton that has every path that a backtracker can take, and perhaps more. Only `take` reads a
 * character, and each cycle of the others passes an `open` and its `close`.
 */
export interface PathState {
  readonly id: number;
  /**
   * `maybe` stands for any check that is not followed exactly, and `round` begins a round of a repeated group. A round
   * that must not stay empty lies between `open` and `close`: a path from one to the other that takes nothing ends there.
   */
  readonly kind: 'take' | 'fork' | 'edge' | 'maybe' | 'round' | 'open' | 'close' | 'accept';
  /** In order of preference. */
  readonly next: PathState[];
  /** Whether a path that has just taken a character can end the match from here, whatever the text. */
  readonly isSure: boolean;
  /** For `take` and `edge`: the index of a set. */
  readonly set: number;
  /** For `edge`: its truth table. For `maybe`: its cost in steps. */
  readonly value: number;
}

/** An automaton, and the sets that it names. */
export interface PathGraph {
  readonly start: PathState;
  readonly states: readonly PathState[];
  readonly sets: readonly CharSet[];
}

/** The graph of a tree. There is none for a backreference, a property of strings or a huge pattern. */
export function pathGraphOf(root: Node): PathGraph | undefined {
  const states: PathState[] = [];
  const sets = new Map<CharSet, number>();
  let faithful = true as boolean;

  function add(kind: PathState['kind'], next: PathState[], set?: CharSet, value = 1): PathState {
    if (set && !sets.has(set)) sets.set(set, sets.size);
    const isSure = kind === 'accept' || ((kind === 'fork' || kind === 'close') && next.some((state) => state.isSure));
    const state = { id: states.length, kind, next, isSure, set: set ? sets.get(set)! : -1, value };
    if (states.push(state) > MAX_STATES) faithful = false;
    return state;
  }

  function emit(node: Node, next: PathState): PathState {
    if (!faithful) return next;
    switch (node.kind) {
      case 'set':
        return add('take', [next], node.set);
      case 'seq':
        return node.parts.reduceRight((rest, part) => emit(part, rest), next);
      case 'or': {
        const choices = node.parts.map((part) => emit(part, next));
        return add('fork', choices);
      }
      case 'capture':
        return emit(node.body, next);
      case 'loop':
        return loop(node, next);
      case 'edge':
        return add('edge', [next], node.set, node.holds);
      case 'look':
        return look(node, next);
      default:
        faithful = false;
        return next;
    }
  }

  function loop({ body, min, max, lazy }: Loop, next: PathState): PathState {
    const empty = mayBeEmpty(body);
    // Each round that is owed may stay empty, so dropping such a count would drop paths.
    if (empty && min > MAX_SPELT) faithful = false;
    const round = (rest: PathState): PathState =>
      max > 1 && body.kind !== 'set' ? add('round', [emit(body, rest)]) : emit(body, rest);
    const checked = (rest: PathState): PathState => (empty ? add('open', [round(add('close', [rest]))]) : round(rest));
    // A round that the real loop may refuse, for being one too many, is no sure way on.
    const isDoubtful = max > MAX_SPELT && (max < Infinity || min > MAX_SPELT);
    const optional = (rest: PathState): PathState => (isDoubtful ? add('maybe', [checked(rest)]) : checked(rest));
    let entry = min > MAX_SPELT ? add('maybe', [next]) : next;
    if (max > MAX_SPELT) {
      entry = add('fork', [entry]);
      entry.next.splice(lazy ? 1 : 0, 0, optional(entry));
    } else {
      for (let count = max; count > min; count--)
        entry = add('fork', lazy ? [next, optional(entry)] : [optional(entry), next]);
    }
    for (let count = min > MAX_SPELT ? 1 : min; count > 0; count--) entry = round(entry);
    return entry;
  }

  function look(node: Look, next: PathState): PathState {
    const { body, behind, negated } = node;
    if (body.kind === 'set') {
      const none = behind ? NONE_BEFORE : NONE_AFTER;
      return add('edge', [next], body.set, negated ? none : ALWAYS - none);
    }
    if (behind) return add('maybe', [next], undefined, workOf(node, Infinity).steps);
    // A lookahead is a side path that leads nowhere.
    return add('maybe', [emit(body, add('fork', [])), next]);
  }

  const start = emit(root, add('accept', []));
  return faithful ? { start, states, sets: [...sets.keys()] } : undefined;
}

/** Whether a character is in a set, or an edge holds: 1 for no, 2 for yes, and 3 where it may be either. */
export type Membership = 1 | 2 | 3;

/** Whether an edge with this truth table holds between two characters. */
export function edgeOutcomes(holds: number, before: Membership, after: Membership): Membership {
  let outcomes = 0;
  for (const one of [1, 2])
    for (const other of [1, 2])
      if (before & one && after & other) outcomes |= edgeHolds(holds, one === 2, other === 2) ? 2 : 1;
  return outcomes as Membership;
}
