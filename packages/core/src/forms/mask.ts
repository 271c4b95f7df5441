import type { Automaton } from '../engines/dfa/automaton.js';
import { automatonOf } from '../engines/dfa/compile.js';
import type { Expr } from '../syntax/expr.js';
import { resolveLimits, type Limits } from '../engines/dfa/limits.js';
import { livenessOf } from '../engines/dfa/liveness.js';
import type { Term } from '../engines/dfa/term.js';
import { inRanges, type Ranges } from '../chars/ranges.js';

/** How many ways are followed at once, and how many characters may be inserted in a row. No field's mask needs more. */
const MAX_WAYS = 400;
const MAX_INSERTED = 32;
const SEPARATOR = /[\p{P}\p{S}\p{Zs}]/u;
/** Where a rule leaves the choice of a separator open, the first of these that it takes. */
const PREFERRED = ' -./:,_()+';

/** A character of the result, and the offset at which it was typed; -1 if it was inserted. */
export interface Placed {
  readonly char: string;
  readonly typedAt: number;
}

/** One way to deal with what has been typed so far. */
interface Way {
  readonly state: Term;
  /** How many were dropped, apart from separators that an edit has pushed out of place. */
  readonly lost: number;
  readonly dropped: number;
  readonly recased: number;
  readonly inserted: number;
  /** Lower for a way that has kept earlier characters. */
  rank: number;
  readonly last?: Placed & { readonly before: Way['last'] };
}

const byCost = (a: Way, b: Way): number =>
  a.lost - b.lost || a.dropped - b.dropped || a.recased - b.recased || a.inserted - b.inserted || a.rank - b.rank;

/** Fits typed text to a rule. For each state it keeps only the cheapest way there, since all have the same future. */
export class Mask {
  readonly #automaton: Automaton;
  readonly #limits: ReturnType<typeof resolveLimits>;
  /** One that may be inserted for each class of characters that has any. */
  readonly #separators: string[];
  /** The live state after a character, or `undefined` if it is dead. */
  readonly #steps = new Map<Term, Map<string, Term | undefined>>();

  constructor(expr: Expr, limits: Limits) {
    this.#automaton = automatonOf(expr);
    this.#limits = resolveLimits(limits);
    const order = (char: string): number => (PREFERRED + char).indexOf(char);
    const classes = this.#automaton.alphabet.partition();
    this.#separators = classes.flatMap(({ ranges }) => separatorIn(ranges) ?? []).sort((a, b) => order(a) - order(b));
  }

  /** Whether it has built more states than the rule may keep. */
  get isFull(): boolean {
    return this.#automaton.terms.bytes + 200 * this.#steps.size > this.#limits.cacheBytes;
  }

  /** The characters of the nearest live prefix. */
  fit(text: string, caret: number): Placed[] {
    const isLive = livenessOf(this.#automaton, this.#limits.maxStates);
    // Most input loses few characters, and allowing only a few keeps the ways few.
    let best: Way | undefined;
    for (let maxLost = 1; !best; maxLost *= 4) best = this.#cheapest(text, caret, maxLost, isLive);
    const placed: Placed[] = [];
    for (let { last } = best; last; last = last.before) placed.push(last);
    return placed.reverse();
  }

  #cheapest(text: string, caret: number, maxLost: number, isLive: (state: Term) => boolean): Way | undefined {
    let ways: Way[] = [{ state: this.#automaton.start, lost: 0, dropped: 0, recased: 0, inserted: 0, rank: 0 }];
    let typedAt = 0;
    for (const typed of text) {
      const next = new Map<Term, Way>();
      const spellings = [...new Set([typed, typed.toUpperCase(), typed.toLowerCase()])].filter(
        (char) => Array.from(char).length === 1,
      );
      for (const way of this.#withInsertions(ways, isLive)) {
        for (const char of spellings) {
          const state = this.#step(way.state, char, isLive);
          const recased = way.recased + (char === typed ? 0 : 1);
          if (state)
            offer(next, { ...way, state, recased, rank: 2 * way.rank, last: { char, typedAt, before: way.last } });
        }
      }
      const mayHaveMoved = typedAt >= caret && SEPARATOR.test(typed);
      for (const way of ways) {
        const lost = way.lost + (mayHaveMoved && !this.#step(way.state, typed, isLive) ? 0 : 1);
        if (lost <= maxLost) offer(next, { ...way, lost, dropped: way.dropped + 1, rank: 2 * way.rank + 1 });
      }
      ways = [...next.values()].sort(byCost).slice(0, MAX_WAYS);
      if (ways.length === 0) return undefined;
      const ranks = [...new Set(ways.map(({ rank }) => rank))].sort((a, b) => a - b);
      for (const way of ways) way.rank = ranks.indexOf(way.rank);
      typedAt += typed.length;
    }
    return ways[0];
  }

  /** The ways, and those that insert something after them. */
  #withInsertions(ways: readonly Way[], isLive: (state: Term) => boolean): Iterable<Way> {
    const all = new Map(ways.map((way) => [way.state, way]));
    let fresh = ways;
    for (let count = 0; count < MAX_INSERTED && fresh.length > 0 && all.size < 4 * MAX_WAYS; count++) {
      fresh = fresh.flatMap((way) =>
        this.#separators.flatMap((char) => {
          const state = this.#step(way.state, char, isLive);
          const longer = state && {
            ...way,
            state,
            inserted: way.inserted + 1,
            last: { char, typedAt: -1, before: way.last },
          };
          return longer && offer(all, longer) ? longer : [];
        }),
      );
    }
    return all.values();
  }

  #step(state: Term, char: string, isLive: (state: Term) => boolean): Term | undefined {
    const known = this.#steps.get(state) ?? this.#steps.set(state, new Map()).get(state)!;
    if (!known.has(char)) {
      const next = this.#automaton.step(state, char.codePointAt(0)!);
      known.set(char, isLive(next) ? next : undefined);
    }
    return known.get(char);
  }
}

/** Keeps a way if it is the cheapest to its state so far, and tells whether it did. */
function offer(ways: Map<Term, Way>, way: Way): boolean {
  const rival = ways.get(way.state);
  const isCheaper = !rival || byCost(way, rival) < 0;
  if (isCheaper) ways.set(way.state, way);
  return isCheaper;
}

/** The most ordinary member that is neither letter nor digit. */
function separatorIn(ranges: Ranges): string | undefined {
  const usual = Array.from(PREFERRED).find((char) => inRanges(ranges, char.charCodeAt(0)));
  if (usual) return usual;
  let control: string | undefined;
  for (let i = 0; i < ranges.length; i += 2) {
    for (let code = ranges[i]!; code < Math.min(ranges[i + 1]!, ranges[i]! + 64); code++) {
      const char = String.fromCodePoint(code);
      if (SEPARATOR.test(char)) return char;
      if (/[\p{Cc}\p{Cf}]/u.test(char)) control ??= char;
    }
  }
  return control;
}
