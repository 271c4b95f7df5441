import type { CharSet } from '../../chars/char-set.js';
import type { Node } from '../../syntax/tree.js';

/** A text to put in place of a part of a pattern's source. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** A loop over one character, as the user wrote it. */
export interface Run {
  readonly set: CharSet;
  /** The source of the character, such as `\d`. */
  readonly atom: string;
  readonly min: number;
  readonly max: number;
  readonly lazy: boolean;
  readonly start: number;
  readonly end: number;
}

/** The run that a node is. `(?:\d+)?` counts as `\d*`. */
export function runOf(node: Node | undefined): Run | undefined {
  if (node?.kind !== 'loop' || !node.place) return undefined;
  const { body, min, max, lazy, place } = node;
  const [start, end] = [place.index, place.index + place.raw.length];
  if (body.kind === 'set') {
    const counted = lazy ? place.raw.slice(0, -1) : place.raw;
    const atom = counted.slice(0, counted.endsWith('}') ? counted.lastIndexOf('{') : -1);
    return { set: body.set, atom, min, max, lazy, start, end };
  }
  const inner = min === 0 && max === 1 && !lazy ? runOf(body) : undefined;
  return inner && isOpenEnded(inner) && place.raw.startsWith('(?:') && inner.start === start + 3
    ? { ...inner, min: 0, start, end }
    : undefined;
}

/** Whether a run is written `*` or `+`, or means the same. */
export const isOpenEnded = (run: Run): boolean => run.min <= 1 && run.max === Infinity && !run.lazy;

/** Whether every member of one set is in another. */
export const isWithin = (set: CharSet, other: CharSet): boolean => set === other || set.minus(other).size === 0;

/** Whether two sets share no member. */
export const areDisjoint = (set: CharSet, other: CharSet): boolean => set.intersect(other).size === 0;
