import type { Loop } from '../syntax/tree.js';

/** The least part of a source that holds some loops, and both ends of each group that it touches. */
export function spanOf(source: string, loops: readonly Loop[]): [start: number, end: number] {
  if (loops.length === 0) return [0, source.length];
  let start = Math.min(...loops.map(({ place }) => place!.index));
  let end = Math.max(...loops.map(({ place }) => place!.index + place!.raw.length));
  const opens: number[] = [];
  for (let i = 0, isInClass = false; i < source.length; i++) {
    const char = source[i];
    if (char === '\\') i++;
    else if (char === '[' || char === ']') isInClass = char === '[';
    else if (char === '(' && !isInClass) opens.push(i);
    else if (char === ')' && !isInClass) {
      const open = opens.pop()!;
      if (open < start && i >= start && i < end) start = open;
      if (open >= start && open < end && i >= end) end = i + 1;
    }
  }
  return [start, end];
}
