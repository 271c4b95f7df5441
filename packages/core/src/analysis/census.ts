import { resolveLimits, tooManyStates } from '../engines/dfa/limits.js';
import type { ExprRule } from '../rules/rule.js';
import { graphOf, type Graph } from '../graphs/graph.js';

/** The tables may take this much memory for each state of the budget. */
const BYTES_PER_STATE = 1280;
const BYTES_PER_ENTRY = 80;
const BYTES_PER_ROW = 240;

/** Consecutive characters, from `start` up to but not including `end`, that lead to one state. */
export interface Run {
  readonly start: number;
  readonly end: number;
  readonly target: number;
}

/** For one length: at each depth, in how many ways each state there can be finished. States with none are left out. */
export type Completions = readonly ReadonlyMap<number, bigint>[];

function bytesOf(row: ReadonlyMap<number, bigint>): number {
  let largest = 0n;
  for (const count of row.values()) if (count > largest) largest = count;
  return BYTES_PER_ROW + row.size * (BYTES_PER_ENTRY + (largest.toString(16).length >> 1));
}

/**
 * Counts a graph's strings by length, as far as it is asked to. Only the states that can stand at a depth are counted
 * there, so `.{1,1000}` needs a thousand numbers and not a million. Whether a length is within the budget never
 * depends on what was asked before.
 */
export class Census {
  /** The states at each depth. */
  readonly #layers: number[][] = [];
  /** At `n`, how many strings are shorter than `n`. */
  readonly #shorter = [0n];
  /** In how many ways each state of the next layer is reached. */
  #frontier: Map<number, bigint>;
  #layerBytes = 0;
  readonly #completions = new Map<number, Completions>();
  #completionBytes = 0;
  readonly #runs = new Map<number, Run[]>();

  /** With `exact` off, any count above 0 is 1, which is all that listing needs. */
  constructor(
    readonly graph: Graph,
    private readonly maxStates: number,
    private readonly exact = true,
  ) {
    this.#frontier = new Map(graph.length > 0 ? [[0, 1n]] : []);
  }

  /** How many strings are shorter than `length`. */
  countShorter(length: number): bigint {
    while (this.#layers.length < length && this.#frontier.size > 0) this.#addLayer();
    return this.#shorter[Math.min(length, this.#layers.length)]!;
  }

  /** The length of the string with this rank, or `undefined` if there are too few strings. */
  lengthAt(rank: bigint): number | undefined {
    while (this.#shorter.at(-1)! <= rank) {
      if (this.#frontier.size === 0) return undefined;
      this.#addLayer();
    }
    let low = 0;
    for (let high = this.#layers.length - 1; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.#shorter[middle + 1]! <= rank) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The table for a length that some string has. */
  completions(length: number): Completions {
    const known = this.#completions.get(length);
    if (known) return known;
    this.countShorter(length + 1);
    const rows = [new Map(this.#layers[length]!.filter((id) => this.graph[id]!.accepts).map((id) => [id, 1n]))];
    let bytes = 0;
    for (let depth = length - 1; depth >= 0; depth--) {
      const [below, row] = [rows.at(-1)!, new Map<number, bigint>()];
      for (const id of this.#layers[depth]!) {
        let count = 0n;
        for (const { target, size } of this.graph[id]!.edges) count += size * (below.get(target) ?? 0n);
        if (count > 0n) row.set(id, this.exact ? count : 1n);
      }
      rows.push(row);
      this.#afford((bytes += bytesOf(row)));
    }
    // Tables are kept for the next string of their length, while together they are small.
    if ((this.#completionBytes += bytes) > (this.maxStates * BYTES_PER_STATE) / 4) {
      this.#completions.clear();
      this.#completionBytes = bytes;
    }
    this.#completions.set(length, rows.reverse());
    return rows;
  }

  /** A state's edges in code point order. */
  runsOf(id: number): readonly Run[] {
    let runs = this.#runs.get(id);
    if (!runs) {
      runs = this.graph[id]!.edges.flatMap(({ set, target }) =>
        set.ranges().map(([start, last]) => ({ start, end: last + 1, target })),
      ).sort((a, b) => a.start - b.start);
      this.#runs.set(id, runs);
    }
    return runs;
  }

  /** The string with this rank, or `undefined` if there are too few. */
  stringAt(rank: bigint): string | undefined {
    const length = this.lengthAt(rank);
    if (length === undefined) return undefined;
    let rest = rank - this.countShorter(length);
    let text = '';
    let id = 0;
    for (const row of this.completions(length).slice(1)) {
      for (const { start, end, target } of this.runsOf(id)) {
        const each = row.get(target);
        if (each === undefined) continue;
        const all = each * BigInt(end - start);
        if (rest < all) {
          const skipped = rest / each;
          text += String.fromCodePoint(start + Number(skipped));
          rest -= skipped * each;
          id = target;
          break;
        }
        rest -= all;
      }
    }
    return text;
  }

  /** The rank of a string of the graph. */
  rankOf(text: string): bigint {
    const codes = Array.from(text, (char) => char.codePointAt(0)!);
    const rows = this.completions(codes.length);
    let rank = this.countShorter(codes.length);
    let id = 0;
    codes.forEach((code, depth) => {
      for (const { start, end, target } of this.runsOf(id)) {
        rank += BigInt(Math.min(code, end) - start) * (rows[depth + 1]!.get(target) ?? 0n);
        id = target;
        if (code < end) break;
      }
    });
    return rank;
  }

  #addLayer(): void {
    const bytes = this.#layerBytes + bytesOf(this.#frontier);
    this.#afford(bytes);
    this.#layerBytes = bytes;
    const next = new Map<number, bigint>();
    let count = this.#shorter.at(-1)!;
    for (const [id, ways] of this.#frontier) {
      const { accepts, edges } = this.graph[id]!;
      if (accepts) count += ways;
      for (const { target, size } of edges) next.set(target, this.exact ? (next.get(target) ?? 0n) + ways * size : 1n);
    }
    this.#layers.push([...this.#frontier.keys()]);
    this.#shorter.push(count);
    this.#frontier = next;
  }

  #afford(bytes: number): void {
    if (bytes > Math.max(this.maxStates, 1000) * BYTES_PER_STATE)
      throw tooManyStates(this.maxStates, 'Strings this long need');
  }
}

const censuses = /* @__PURE__ */ new WeakMap<ExprRule, Census>();

/** The census of a rule, kept for as long as the rule is. */
export function censusOf(rule: ExprRule): Census {
  let census = censuses.get(rule);
  if (!census) censuses.set(rule, (census = new Census(graphOf(rule), resolveLimits(rule.limits).maxStates)));
  return census;
}
