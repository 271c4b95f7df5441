import { ANY } from '../../chars/char-set.js';
import { testOf } from '../../chars/char-test.js';
import { mayBeEmpty, type Look, type Loop as LoopNode, type Node } from '../../syntax/tree.js';
import { Op, UNBOUNDED, type Kind, type Loop } from './op.js';

/** A pattern as a graph of operations. */
export interface Nfa {
  readonly start: Op;
  /** By their `id`. */
  readonly ops: readonly Op[];
  /** Group `n` is held in registers `2n` and `2n + 1`. The registers of loops come after. */
  readonly registers: number;
}

/** Where an operation stands. */
interface Context {
  readonly step: number;
  readonly loop: Loop | undefined;
}

/**
 * Compiles patterns into one Thompson NFA. Counts stay counts, so it is as small as they are. There is none if a part
 * is opaque.
 *
 * @param hasRuns - Whether a loop over one set becomes a `run`, which only the backtracker can follow.
 */
export function compile(roots: readonly Node[], groups = 0, hasRuns = false): Nfa | undefined {
  const ops: Op[] = [];
  let registers = 2 * (groups + 1);
  let isComplete = true as boolean;
  let saves = 0;

  function add(kind: Kind, next: Op | undefined, { step, loop }: Context, fields?: Partial<Op>): Op {
    const op = Object.assign(new Op(ops.length, kind, next, step, loop), fields);
    if (fields?.set) op.test = testOf(fields.set);
    ops.push(op);
    return op;
  }

  /** The entry to `node`, after which `next` follows. */
  function emit(node: Node, next: Op, at: Context): Op {
    switch (node.kind) {
      case 'set':
        return add('char', next, at, { set: node.set });
      case 'seq':
        return (at.step > 0 ? node.parts.toReversed() : node.parts).reduce((rest, part) => emit(part, rest, at), next);
      case 'or':
        return choice(node.parts, (part) => emit(part, next, at), at);
      case 'capture': {
        saves++;
        const first = 2 * node.group + (at.step > 0 ? 0 : 1);
        const body = emit(node.body, add('save', next, at, { register: first ^ 1 }), at);
        return add('save', body, at, { register: first });
      }
      case 'loop':
        return loop(node, next, at);
      case 'edge':
        return add('edge', next, at, { set: node.set, min: node.holds });
      case 'look':
        return look(node, next, at);
      case 'condition':
        return add('condition', next, at, { condition: node.holds });
      case 'backreference':
        return add('backreference', next, at, { groups: node.groups, ignoreCase: node.ignoreCase });
      default:
        isComplete = false;
        return next;
    }
  }

  /** A balanced tree of forks, so that first sets lead to the right one of many alternatives in a few steps. */
  function choice(parts: readonly Node[], entryTo: (part: Node, index: number) => Op, at: Context): Op {
    const between = (from: number, to: number): Op => {
      if (to - from === 1) return entryTo(parts[from]!, from);
      const half = (from + to) >> 1;
      const other = between(half, to);
      return add('fork', between(from, half), at, { other });
    };
    return parts.length > 0 ? between(0, parts.length) : add('char', undefined, at, { set: ANY.negate() });
  }

  function look({ body, behind, negated }: Look, next: Op, at: Context): Op {
    const inside = { step: behind ? -1 : 1, loop: undefined };
    if (body.kind === 'set') return add('peek', next, { ...at, step: inside.step }, { set: body.set, negated });
    const savesBefore = saves;
    const other = emit(body, add('done', undefined, inside), inside);
    return add('look', next, at, { other, negated, captures: !negated && saves > savesBefore });
  }

  function loop(node: LoopNode, next: Op, at: Context): Op {
    const { body, lazy } = node;
    // Only the first rounds and the last can differ, so a count past any text's length stands for all such counts.
    const min = Math.min(node.min, UNBOUNDED >> 1);
    const max = node.max === Infinity ? UNBOUNDED : Math.min(min + (node.max - node.min), UNBOUNDED);
    if (max === 0) return next;
    if (hasRuns && body.kind === 'set') return add('run', next, at, { set: body.set, min, max, lazy });
    if (min === 1 && max === 1) return emit(body, next, at);

    const empty = mayBeEmpty(body);
    const order = (again: Op) => (lazy ? { next, other: again } : { next: again, other: next });
    if (!empty && max === 1) return add('fork', next, at, order(emit(body, next, at)));
    if (!empty && min <= 1 && max === UNBOUNDED) {
      const head = add('fork', next, at);
      const again = round(node, head, at);
      Object.assign(head, order(again));
      return min === 0 ? head : again;
    }
    const counter = min > 0 || max < UNBOUNDED ? registers++ : -1;
    const inside = { ...at, loop: { min, max, counter, start: empty ? registers++ : -1, outer: at.loop } };
    const head = add('repeat', next, inside, { other: next, lazy });
    head.next = add('round', round(node, empty ? add('progress', head, inside) : head, inside), inside);
    return counter < 0 ? head : add('enter', head, at);
  }

  function round({ body, firstGroup, endGroup }: LoopNode, next: Op, at: Context): Op {
    const entry = emit(body, next, at);
    return firstGroup === endGroup ? entry : add('clear', entry, at, { min: 2 * firstGroup, max: 2 * endGroup });
  }

  const top = { step: 1, loop: undefined };
  const start = choice(roots, (root, min) => emit(root, add('done', undefined, top, { certain: true, min }), top), top);
  return isComplete ? { start, ops, registers } : undefined;
}
