import type { CharSet } from '@heddle/core';
import { readBracket, type Dialect } from './bracket.js';
import { charOf, tooComplex, type Symbols } from './symbols.js';

const MAX_NESTING = 100;

/** One element of a glob without braces. */
export type Item =
  | { readonly kind: 'char'; readonly char: string }
  | { readonly kind: 'set'; readonly set: CharSet }
  | { readonly kind: 'one' | 'star' }
  | { readonly kind: 'group'; readonly operator: string; readonly alternatives: readonly (readonly Item[])[] };

/** How to read items. */
export interface Syntax extends Dialect {
  /** Whether `/` divides the pattern, and so cannot stand in a bracket. */
  readonly separators: boolean;
}

/** Whether two symbols open a group, such as `+(`. */
export function opensGroup(symbol: string | undefined, next: string | undefined): boolean {
  return next === '(' && symbol !== undefined && '?*+@!'.includes(symbol);
}

/** The item that a symbol is when it opens nothing. */
export function simpleItem(symbol: string): Item {
  return symbol === '*' ? { kind: 'star' } : symbol === '?' ? { kind: 'one' } : { kind: 'char', char: charOf(symbol) };
}

/** Reads the bracket or group at `start`, or gives `undefined` if there is none that is closed. */
export function readEnclosed(
  symbols: Symbols,
  start: number,
  syntax: Syntax,
  depth = 0,
): { item: Item; end: number } | undefined {
  if (symbols[start] === '[') {
    const bracket = readBracket(symbols, start, syntax);
    if (!bracket || (syntax.separators && depth === 0 && symbols.slice(start, bracket.end).includes('/')))
      return undefined;
    return { item: { kind: 'set', set: bracket.set }, end: bracket.end };
  }
  if (!opensGroup(symbols[start], symbols[start + 1])) return undefined;
  if (depth >= MAX_NESTING) throw tooComplex('groups inside each other', MAX_NESTING);

  const alternatives: Item[][] = [[]];
  // Bare parentheses are literal, but they pair up, and a `|` between them is literal too.
  let bare = 0;
  for (let i = start + 2; i < symbols.length;) {
    const symbol = symbols[i]!;
    const inner = readEnclosed(symbols, i, syntax, depth + 1);
    // If an inner bracket or group runs off the end, so does this one.
    if (!inner && (symbol === '[' || opensGroup(symbol, symbols[i + 1]))) return undefined;
    i = inner?.end ?? i + 1;
    if (symbol === ')' && bare === 0)
      return { item: { kind: 'group', operator: symbols[start]!, alternatives }, end: i };
    if (symbol === '|' && bare === 0) alternatives.push([]);
    else alternatives.at(-1)!.push(inner?.item ?? simpleItem(symbol));
    if (symbol === '(') bare++;
    if (symbol === ')') bare--;
  }
  return undefined;
}
