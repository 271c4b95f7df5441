import type { Scope } from 'eslint';
import type { Program } from 'estree';

/** A parsed file, from our parsers or from ESLint. */
export interface Script {
  readonly code: string;
  readonly program: Program;
  readonly comments: readonly { readonly value: string; readonly range?: [start: number, end: number] | undefined }[];
  /** This takes about as long as the parse, and most files never need it. */
  readonly analyzeScopes: () => readonly Scope.Scope[];
}

/** How many of some ascending offsets are below one. */
export function countBelow(offsets: readonly number[], offset: number): number {
  let [low, high] = [0, offsets.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (offsets[middle]! < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Gives the line and column of an offset in some code. Both count from 1. */
export function locatorOf(code: string): (offset: number) => { line: number; column: number } {
  let starts: number[] | undefined;
  return (offset) => {
    starts ??= [0, ...Array.from(code.matchAll(/\r\n?|[\n\u2028\u2029]/g), (end) => end.index + end[0].length)];
    const line = countBelow(starts, offset + 1);
    return { line, column: offset - starts[line - 1]! + 1 };
  };
}
