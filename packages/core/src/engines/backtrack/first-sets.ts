import { ANY, isQuickToList, type CharSet } from '../../chars/char-set.js';
import { CharTest, testOf } from '../../chars/char-test.js';
import { isSurrogate } from '../../chars/code-points.js';
import { NONE_AFTER } from '../../syntax/tree.js';
import type { FirstSet, Op } from '../nfa/op.js';

/** Working out what comes first recurses, and so does asking a union of Unicode properties. */
const MAX_DEPTH = 40;

/** The characters that can come next, if an operation is to have a chance, and whether the end can. */
interface First {
  readonly set: CharSet;
  readonly atEnd: boolean;
  readonly depth: number;
}

const unicodeTests = /* @__PURE__ */ new WeakMap<CharSet, CharTest>();

/**
 * Gives a first set to each operation that a choice leads to, so that a choice which the next character rules out is never
 * put on the stack. Most loops then need no memory. Operations inside a lookbehind get none.
 */
export function addFirstSets(ops: readonly Op[], start: Op, unicode: boolean): void {
  const known = new Map<Op, First | undefined>();

  /** Gives `undefined` where anything may come, as it must for an operation that is still being worked out. */
  function firstOf(op: Op, depth = 0): First | undefined {
    if (!known.has(op) && depth < MAX_DEPTH && (op.step > 0 || op.kind === 'peek'))
      known.set(op, undefined).set(op, derive(op, depth + 1));
    return known.get(op);
  }

  function derive(op: Op, depth: number): First | undefined {
    const own = { set: op.set, atEnd: false, depth: 0 };
    switch (op.kind) {
      case 'char':
        return own;
      case 'run':
        return op.min > 0 ? own : either(own, firstOf(op.next, depth));
      case 'fork':
      case 'repeat':
        return either(firstOf(op.next, depth), firstOf(op.other, depth));
      case 'enter':
        // A first round that is owed has to begin.
        return firstOf(op.next.loop!.min > 0 ? op.next.next : op.next, depth);
      case 'edge':
        return op.min === NONE_AFTER ? { set: op.set.negate(), atEnd: true, depth: 0 } : firstOf(op.next, depth);
      case 'peek':
        return op.step > 0 && !op.negated ? own : firstOf(op.next, depth);
      case 'look':
        return (op.negated ? undefined : firstOf(op.other, depth)) ?? firstOf(op.next, depth);
      case 'backreference':
      case 'done':
        return undefined;
      default:
        return firstOf(op.next, depth);
    }
  }

  function attach(op: Op): void {
    const first = op.firstSet ? undefined : firstOf(op);
    if (first) op.firstSet = firstSetOf(first, unicode);
  }

  for (const op of ops) {
    if (op.other !== op) attach(op.other);
    if (op.kind === 'fork' || op.kind === 'repeat' || op.kind === 'run') attach(op.next);
    if (op.kind === 'fork' && op.next.kind === 'fork' && op.other.kind === 'fork') op.jumps = [];
    if (op.kind !== 'run' || op.step < 0 || !isQuickToList(op.set)) continue;
    const after = op.next.firstSet?.set ?? ANY;
    if (!isQuickToList(after)) continue;
    // Where a run cannot take what has to follow it, it can only end where its characters do.
    op.possessive = op.set.intersect(after).bounds.length === 0;
    op.lazy &&= !op.possessive;
  }
  attach(start);
}

/** Where a unit leads from a fork, past all the forks below it whose first sets leave one way. Gives nothing if that is none. */
export function jumpFrom(fork: Op, unit: number): Op | undefined {
  if (!(unit < 128)) return undefined;
  const jumps = fork.jumps!;
  if (jumps.length === 0) jumps.length = 128;
  let op = jumps[unit];
  if (!op) {
    const refuses = ({ firstSet }: Op): boolean => firstSet !== undefined && !firstSet.test.has(unit);
    op = fork;
    while (op.kind === 'fork' && (refuses(op.next) || refuses(op.other))) {
      op = refuses(op.next) ? op.other : op.next;
      // The memo has to see every join.
      if (op.joins) break;
    }
    jumps[unit] = op;
  }
  return op === fork ? undefined : op;
}

/** A first set is asked about units, so in Unicode mode it lets every surrogate by. */
function firstSetOf({ set, atEnd }: First, unicode: boolean): FirstSet {
  let test = unicode ? unicodeTests.get(set) : testOf(set);
  if (!test) unicodeTests.set(set, (test = new CharTest((unit) => isSurrogate(unit) || set.hasCode(unit))));
  return { set, test, atEnd };
}

function either(a: First | undefined, b: First | undefined): First | undefined {
  if (!a || !b || Math.max(a.depth, b.depth) >= MAX_DEPTH) return undefined;
  const set = a.set === b.set ? a.set : a.set.union(b.set);
  return { set, atEnd: a.atEnd || b.atEnd, depth: set.lazy ? Math.max(a.depth, b.depth) + 1 : 0 };
}
