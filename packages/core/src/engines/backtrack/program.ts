import { ANY } from '../../chars/char-set.js';
import { widthOf } from '../../chars/code-points.js';
import { factored } from '../../syntax/factor.js';
import { listNode, loopNode, mapNodes, mayBeEmpty, NONE_BEFORE, type Node, type Syntax } from '../../syntax/tree.js';
import { compile } from '../nfa/compile.js';
import { UNBOUNDED, type Op } from '../nfa/op.js';
import { Accelerator } from './accelerator.js';
import { addFirstSets } from './first-sets.js';

/** An NFA that is ready for the backtracker. */
export interface Program {
  readonly start: Op;
  /** By their `id`. */
  readonly ops: readonly Op[];
  /** Group `n` is held in registers `2n` and `2n + 1`. The registers of loops come after. */
  readonly registers: Int32Array;
  readonly unicode: boolean;
  readonly hasBackreferences: boolean;
  /** Whether a group has a count, such as `(?:ab){2,5}`. */
  readonly hasCounts: boolean;
  /** Whether a match can start only where the text does. */
  readonly anchored: boolean;
  /** If it can start only where a line does: passes over the rest of one. */
  readonly line: Accelerator | undefined;
  /** An edge that every match begins with, such as `\b`. */
  readonly leadingEdge: Op | undefined;
  /** An unbounded run that every match begins with. Where it fails, it fails from the rest of that run too. */
  readonly leadingRun: Op | undefined;
}

/** The program of a regexp. One that is to be guided has no runs, since a guide is asked about each character. */
export function programOf({ root, names, unicode }: Syntax, isGuided: boolean): Program {
  const { start, ops, registers } = compile([factored(mapNodes(root, withoutStrings))], names.length, !isGuided)!;
  markJoins(ops, start);
  addFirstSets(ops, start, unicode);
  const hasBackreferences = markReferences(ops);
  let first = start;
  while (first.kind === 'save') first = first.next;
  const isCaret = first.kind === 'edge' && first.min === NONE_BEFORE;
  const anchored = isCaret && first.set === ANY;
  const leads = first.kind === 'run' && first.max === UNBOUNDED && !hasBackreferences;
  return {
    start,
    ops,
    registers: new Int32Array(registers),
    unicode,
    hasBackreferences,
    hasCounts: ops.some(({ loop }) => loop && (loop.max < UNBOUNDED ? loop.max : loop.min) > 1),
    anchored,
    line: isCaret && !anchored ? new Accelerator(first.set) : undefined,
    leadingEdge: first.kind === 'edge' && !isCaret ? first : undefined,
    leadingRun: leads && (first.min > 0 || !unicode) ? first : undefined,
  };
}

/** A property of strings as a choice of lengths, the longest first. The runtime is asked about each. */
function withoutStrings(node: Node): Node {
  if (node.kind !== 'strings') return node;
  const ofLength = (count: number): Node => {
    const holds = (text: string, start: number): boolean => {
      let end = start;
      for (let i = 0; i < count; i++, end += widthOf(text.codePointAt(end)!)) if (end >= text.length) return true;
      return node.members.test(text.slice(start, end));
    };
    return listNode('seq', [{ kind: 'condition', holds }, loopNode({ kind: 'set', set: node.set }, count, count)]);
  };
  const choices = Array.from({ length: node.longest + +mayBeEmpty(node) }, (_, i) => ofLength(node.longest - i));
  return listNode('or', choices);
}

function markJoins(ops: readonly Op[], start: Op): void {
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

/** Gives each operation the groups whose captures a backreference may still read, and tells whether there are any. */
function markReferences(ops: readonly Op[]): boolean {
  const references = ops.filter(({ kind }) => kind === 'backreference');
  if (references.length === 0) return false;
  const earlier = ops.map((): Op[] => []);
  for (const op of ops) for (const later of [op.next, op.other]) earlier[later.id]!.push(op);
  for (const group of new Set(references.flatMap(({ groups }) => groups!))) {
    const live = new Set(references.filter(({ groups }) => groups!.includes(group)));
    for (const op of live) {
      (op.live ??= []).push(group);
      const opens = op.kind === 'save' && op.register === 2 * group + (op.step > 0 ? 0 : 1);
      if (!opens) for (const one of earlier[op.id]!) live.add(one);
    }
  }
  return true;
}
