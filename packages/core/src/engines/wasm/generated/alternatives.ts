// Which choices the next character settles.
import { isQuickToList } from '../../../chars/char-set.js';
import type { FirstSet, Op } from '../../nfa/op.js';

/** With fewer alternatives, asking each is as fast as a table. */
const MIN_FOR_TABLE = 4;

/** Whether no character, and not the end, gives both ways a chance. */
export function areDisjoint(a: FirstSet | undefined, b: FirstSet | undefined): boolean {
  if (!a || !b || (a.atEnd && b.atEnd)) return false;
  return isQuickToList(a.set) && isQuickToList(b.set) && a.set.intersect(b.set).size === 0;
}

/**
 * The ways from a fork, past those below it, and for each ASCII character the number of the one that it may begin, or -1.
 * There is no table if a character may begin two, or one beyond ASCII any. `isOwn` tells the forks that nothing else leads to.
 */
export function jumpTableOf(fork: Op, isOwn: (op: Op) => boolean): { ways: Op[]; table: number[] } | undefined {
  const waysFrom = (op: Op): Op[] =>
    [op.next, op.other].flatMap((way) => (way.kind === 'fork' && isOwn(way) ? waysFrom(way) : way));
  const ways = areDisjoint(fork.next.firstSet, fork.other.firstSet) ? waysFrom(fork) : [];
  if (ways.length < MIN_FOR_TABLE) return undefined;
  const table = Array<number>(128).fill(-1);
  for (const [number, { firstSet }] of ways.entries()) {
    if (!firstSet || firstSet.atEnd || !isQuickToList(firstSet.set) || firstSet.set.bounds.at(-1)! > 128)
      return undefined;
    for (const [first, last] of firstSet.set.ranges()) {
      if (table.slice(first, last + 1).some((other) => other >= 0)) return undefined;
      table.fill(number, first, last + 1);
    }
  }
  return { ways, table };
}
