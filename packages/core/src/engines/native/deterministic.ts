import { isQuickToList } from '../../chars/char-set.js';
import { combineRanges, type Ranges } from '../../chars/ranges.js';
import { unitsOf } from '../prefilter/units.js';
import type { Expr } from '../../syntax/expr.js';
import { withoutOuterAnchors } from '../../syntax/assertions.js';

const MAX_VISITS = 300;

/** A part as the source of a pattern, with the units that it may begin with. */
interface Printed {
  readonly source: string;
  readonly first: Ranges;
  readonly optional: boolean;
}

const union = (a: Ranges, b: Ranges): Ranges => combineRanges(a, b, (inA, inB) => inA || inB);
const overlap = (a: Ranges, b: Ranges): boolean => combineRanges(a, b, (inA, inB) => inA && inB).length > 0;

/**
 * A small tree as a pattern for Unicode mode, if the next character always settles which way to go on. A backtracker
 * then has one path through any text, so each attempt is linear, and the first match that it finds is the longest.
 */
export function deterministicSource(root: Expr): string | undefined {
  let visits = 0;

  /** @param next - The units that may follow the part. */
  function print(expr: Expr, next: Ranges): Printed | undefined {
    if (++visits > MAX_VISITS) return undefined;
    if (expr.kind === 'set') {
      const { set } = expr;
      if (!isQuickToList(set) && !set.lazy?.source) return undefined;
      // Without brackets, the runtime sees a plain text for what it is.
      return {
        source: set.toString().replace(/^\[([^$*+.?])\]$/u, '$1'),
        first: unitsOf(set, true).ranges,
        optional: false,
      };
    }
    if (expr.kind === 'loop') return loop(expr, next);
    if (expr.kind !== 'seq' && expr.kind !== 'or' && expr.kind !== 'scope') return undefined;
    const isChoice = expr.kind === 'or';
    const sources: string[] = [];
    let [first, optional] = [[] as Ranges, !isChoice];
    for (const part of (expr.kind === 'scope' ? withoutOuterAnchors(expr.body) : expr.parts).toReversed()) {
      const one = print(part, isChoice ? next : optional ? union(first, next) : first);
      if (!one || (isChoice && (one.optional || overlap(one.first, first)))) return undefined;
      sources.unshift(one.source);
      first = isChoice || one.optional ? union(first, one.first) : one.first;
      optional &&= one.optional;
    }
    return { source: isChoice ? `(?:${sources.join('|') || '[]'})` : sources.join(''), first, optional };
  }

  function loop({ body, min, max }: Expr & { kind: 'loop' }, next: Ranges): Printed | undefined {
    const once = print(body, next);
    if (!once || once.optional || min > 1000 || (min < max && overlap(once.first, next))) return undefined;
    if (max > 1 && !print(body, union(once.first, next))) return undefined;
    // The runtime is faster on a short count that is spelt out.
    const spelt = body.kind === 'set' && min <= 16 ? min : 0;
    const rest = max > spelt ? `(?:${once.source}){${min - spelt},${max < 2 ** 30 ? max - spelt : ''}}` : '';
    return { source: once.source.repeat(spelt) + rest, first: once.first, optional: min === 0 };
  }

  return print(root, [])?.source;
}
