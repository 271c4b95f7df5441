import { testOf } from '../../chars/char-test.js';
import { mayBeEmpty, type Look, type Loop as LoopNode, type Node, type Syntax } from '../../syntax/tree.js';
import { addGuards } from '../backtrack/guards.js';
import { Op, UNBOUNDED, type Bounds, type Condition, type Kind, type Loop } from './op.js';

/** A pattern as a graph of operations. */
export interface Program {
  readonly start: Op;
  /** By their `id`. */
  readonly ops: readonly Op[];
  /** Group `n` is held in registers `2n` and `2n + 1`. The registers of loops come after. */
  readonly registers: Int32Array;
  readonly unicode: boolean;
  readonly hasBackreferences: boolean;
}

/** Where an operation stands. */
interface Context {
  readonly step: number;
  readonly loop: Loop | undefined;
}

/** Compiles a pattern. Counts stay counts, so the program is as small as the pattern. */
export function compile({ root, names, unicode }: Syntax, bounds?: Bounds): Program {
  const ops: Op[] = [];
  let registers = 2 * (names.length + 1);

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
        return choice(node.parts, next, at);
      case 'capture': {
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
      case 'strings': {
        // The longest first.
        let entry = add('member', next, at, { members: node.members });
        for (let min = 1; min <= node.longest; min++)
          entry = add('fork', add('member', next, at, { members: node.members, min }), at, { other: entry });
        return entry;
      }
      case 'opaque':
        throw new Error('A regexp has no such part.');
      case 'backreference':
        return add('backreference', next, at, { groups: node.groups, ignoreCase: node.ignoreCase });
    }
  }

  /** A balanced tree of forks, so that guards lead to the right one of many alternatives in a few steps. */
  function choice(parts: readonly Node[], next: Op, at: Context): Op {
    if (parts.length === 1) return emit(parts[0]!, next, at);
    const half = parts.length >> 1;
    const other = choice(parts.slice(half), next, at);
    return add('fork', choice(parts.slice(0, half), next, at), at, { other });
  }

  function look({ body, behind, negated }: Look, next: Op, at: Context): Op {
    const inside = { step: behind ? -1 : 1, loop: undefined };
    if (body.kind === 'set') return add('peek', next, { ...at, step: inside.step }, { set: body.set, negated });
    return add('look', next, at, { other: emit(body, add('done', undefined, inside), inside), negated });
  }

  function loop(node: LoopNode, next: Op, at: Context): Op {
    const { body, lazy } = node;
    // Only the first rounds and the last can differ, so a count past any text's length stands for all such counts.
    const min = Math.min(node.min, UNBOUNDED >> 1);
    const max = node.max === Infinity ? UNBOUNDED : Math.min(min + (node.max - node.min), UNBOUNDED);
    if (max === 0) return next;
    if (body.kind === 'set') return add('run', next, at, { set: body.set, min, max, lazy });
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
  const checked = (condition: Condition | undefined, next: Op): Op =>
    condition ? add('condition', next, top, { condition }) : next;
  const done = add('done', undefined, top, { certain: true });
  const start = checked(bounds?.atStart, emit(root, checked(bounds?.atEnd, done), top));
  markPlaces(ops, start);
  addGuards(ops, start, unicode);
  const hasBackreferences = ops.some(({ kind }) => kind === 'backreference');
  return { start, ops, registers: new Int32Array(registers), unicode, hasBackreferences };
}

function markPlaces(ops: readonly Op[], start: Op): void {
  const entered = new Uint8Array(ops.length);
  const enter = (op: Op): void => {
    op.joins ||= entered[op.id] === 1 && op.kind !== 'done';
    entered[op.id] = 1;
  };
  enter(start);
  for (const op of ops) {
    enter(op.next);
    if (op.other !== op) enter(op.other);
    // A run can come to one place from many.
    if (op.kind === 'run' && op.min < op.max) enter(op.next);
    if (op.kind === 'save') op.certain = op.next.certain;
  }
}
