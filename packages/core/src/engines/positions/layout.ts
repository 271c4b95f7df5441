import type { CharSet } from '../../chars/char-set.js';
import type { Expr } from '../../syntax/expr.js';
import { withoutOuterAnchors } from '../../syntax/assertions.js';

const MAX_POSITIONS = 500_000;
/** A longer run of one set is counted, and not spelt out. */
const MAX_SPELT_RUN = 256;

/** A tree with its counts spelt out and its characters numbered. Position 0 is the start. */
export type Spelt =
  | { readonly kind: 'position'; readonly index: number }
  | { readonly kind: 'assertion'; readonly index: number }
  | { readonly kind: 'seq' | 'or'; readonly parts: readonly Spelt[] }
  /** The first part, perhaps the second after it, and so on; perhaps none. With `again`, the last may repeat. */
  | { readonly kind: 'rounds'; readonly parts: readonly Spelt[]; readonly again: boolean };

/** A position that takes from `min` to `max` characters, at least one. */
export interface Counter {
  readonly index: number;
  readonly min: number;
  readonly max: number;
}

/** The positions of a tree. */
export interface Layout {
  readonly root: Spelt;
  /** What each position takes. One that stands for a tail takes nothing. */
  readonly sets: readonly (CharSet | undefined)[];
  readonly counters: readonly Counter[];
  /** The parts that have no positions and run to the end of the text, by the position that stands for each. */
  readonly tails: ReadonlyMap<number, Expr>;
  readonly assertions: readonly Expr[];
}

/** Lays a tree out for texts shorter than `bound`. There is no layout if it is too large, or has such a part midway. */
export function layoutOf(root: Expr, bound: number, backwards: boolean): Layout | undefined {
  const sets: (CharSet | undefined)[] = [undefined];
  const counters: Counter[] = [];
  const tails = new Map<number, Expr>();
  const assertions: Expr[] = [];
  let room = 2 * MAX_POSITIONS;
  const position = (set?: CharSet): Spelt => ({ kind: 'position', index: sets.push(set) - 1 });

  function spell(expr: Expr, isLast: boolean): Spelt {
    if (--room < 0) return { kind: 'or', parts: [] };
    switch (expr.kind) {
      case 'set':
        return position(expr.set);
      case 'seq':
      case 'or': {
        const parts = backwards ? expr.parts.toReversed() : expr.parts;
        const ends = (i: number): boolean => isLast && (expr.kind === 'or' || i === parts.length - 1);
        return { kind: expr.kind, parts: parts.map((part, i) => spell(part, ends(i))) };
      }
      case 'loop':
        return loop(expr.body, expr.min, expr.max);
      case 'ahead':
      case 'behind':
        if (!assertions.includes(expr)) assertions.push(expr);
        return { kind: 'assertion', index: assertions.indexOf(expr) };
      default: {
        const inside = expr.kind === 'scope' ? withoutOuterAnchors(expr.body) : undefined;
        if (inside?.every((part) => !looksAround(part))) return spell({ kind: 'seq', parts: inside, depth: 0 }, isLast);
        if (!isLast || backwards) room = -1;
        tails.set(sets.length, expr);
        return position();
      }
    }
  }

  function loop(body: Expr, least: number, most: number): Spelt {
    // No text has more rounds that are not empty.
    const min = isAlwaysOptional(body) ? 0 : Math.min(least, bound);
    const max = most >= bound ? Infinity : most;
    if (body.kind === 'set' && (max < Infinity ? max : min) > MAX_SPELT_RUN) {
      counters.push({ index: sets.length, min, max });
      const run = position(body.set);
      return min > 0 ? run : { kind: 'rounds', parts: [run], again: false };
    }
    const copies = (count: number): Spelt[] =>
      Array.from({ length: Math.min(count, room + 1) }, () => spell(body, false));
    const owed = copies(min);
    const rounds: Spelt = { kind: 'rounds', parts: copies(max < Infinity ? max - min : 1), again: max === Infinity };
    return { kind: 'seq', parts: [...owed, rounds] };
  }

  const spelt = spell(root, true);
  return room < 0 || assertions.length > 30 ? undefined : { root: spelt, sets, counters, tails, assertions };
}

/** A property of trees, worked out once for each node. */
function remembered(ask: (expr: Expr) => boolean): (expr: Expr) => boolean {
  const known = new WeakMap<Expr, boolean>();
  return (expr) => known.get(expr) ?? known.set(expr, ask(expr)).get(expr)!;
}

const looksAround: (expr: Expr) => boolean = /* @__PURE__ */ remembered((expr) => {
  if (expr.kind === 'ahead' || expr.kind === 'behind') return true;
  return 'parts' in expr ? expr.parts.some(looksAround) : expr.kind === 'loop' && looksAround(expr.body);
});

const isAlwaysOptional: (expr: Expr) => boolean = /* @__PURE__ */ remembered((expr) => {
  if (expr.kind === 'seq') return expr.parts.every(isAlwaysOptional);
  if (expr.kind === 'or') return expr.parts.some(isAlwaysOptional);
  if (expr.kind === 'scope') return isAlwaysOptional(expr.body);
  return expr.kind === 'loop' && (expr.min === 0 || isAlwaysOptional(expr.body));
});
