import { readSequence, type Choices } from './sequences.js';
import { tooComplex, type Symbols } from './symbols.js';

const MAX_NESTING = 100;

/**
 * A place in a pattern. Bash expands braces before it reads anything else, so a pattern is many texts. They are held
 * as a graph in which the branches of a brace join again, and are never listed. `undefined` is the end.
 */
export type Place =
  | { readonly symbol: string; readonly next: Place }
  | { readonly choices: Choices; readonly next: Place }
  | { readonly branches: readonly Place[] }
  | undefined;

/** A place that is no fork. */
export type Stop = Exclude<Place, { branches: unknown }>;

/** By the index of each `}` that closes a brace: the indices of its `{`, its own commas and itself. */
function matchBraces(symbols: Symbols): Map<number, number[]> {
  const cuts = new Map<number, number[]>();
  const open: number[][] = [];
  symbols.forEach((symbol, i) => {
    if (symbol === '{') open.push([i]);
    else if (symbol === ',') open.at(-1)?.push(i);
    else if (symbol === '}' && open.length > 0) cuts.set(i, [...open.pop()!, i]);
  });
  return cuts;
}

function plainChoices(symbols: Symbols, cuts: readonly number[]): Choices | undefined {
  const texts = cuts.slice(1).map((end, k) => symbols.slice(cuts[k]! + 1, end).join(''));
  return texts.every((text) => /^(?!\.)[^*?+@![\]()|{}/\\]+$/.test(text)) ? { texts: () => texts } : undefined;
}

/** The start of a pattern's graph. A brace with neither a comma nor a sequence is literal. */
export function readBraces(symbols: Symbols): Place {
  const braces = matchBraces(symbols);
  const link = (from: number, to: number, next: Place, depth: number): Place => {
    if (depth > MAX_NESTING) throw tooComplex('braces inside each other', MAX_NESTING);
    for (let i = to - 1; i >= from; i--) {
      const cuts = braces.get(i) ?? [];
      const [start = i] = cuts;
      const isList = cuts.length > 2;
      const choices = isList
        ? plainChoices(symbols, cuts)
        : cuts.length === 2 && i - start < 200
          ? readSequence(symbols.slice(start + 1, i).join(''))
          : undefined;
      const after = next;
      if (choices) next = { choices, next };
      else if (isList) next = { branches: cuts.slice(1).map((end, k) => link(cuts[k]! + 1, end, after, depth + 1)) };
      else next = { symbol: symbols[i]!, next };
      if (choices ?? isList) i = start;
    }
    return next;
  };
  return link(0, symbols.length, undefined, 0);
}

/** The places that can come next, looking through forks. */
export function stopsAt(places: Iterable<Place>): Stop[] {
  const reached = new Set(places);
  const stops: Stop[] = [];
  for (const place of reached) {
    if (place && 'branches' in place) for (const branch of place.branches) reached.add(branch);
    else stops.push(place);
  }
  return stops;
}

/** The symbol at a place, if it is one. */
export function symbolAt(place: Place): string | undefined {
  return place && 'symbol' in place ? place.symbol : undefined;
}
