import type { Layout, Spelt } from './layout.js';

/** Up to this many links between two groups of positions are made one by one. More go through a hub. */
const MAX_DIRECT = 6;
const MAX_WORK = 8_000_000;

/**
 * Which positions may follow which, while each assertion has a fixed answer. Positions are bits in words of 32.
 * Neighbours are mostly a fixed distance apart, so that one shift moves a whole word of them.
 */
export interface Wiring {
  /** For each word, pairs of a mask and a distance in bits. */
  readonly shifts: readonly (readonly number[])[];
  /** For each word, pairs of a mask and the hub that any of those bits fires. Hub 0 is the end of a match. */
  readonly feeds: readonly (readonly number[])[];
  /** For each hub, pairs of a word and the bits that it sets there. */
  readonly hubs: readonly (readonly number[])[];
}

/** The positions with which a part may begin and end, and whether it may be empty. */
interface Ends {
  first: number[];
  last: number[];
  empty: boolean;
}

/** Wires a layout, given the answers of its assertions as bits. Gives `undefined` if that takes too long. */
export function wiringOf({ root, sets }: Layout, answers: number): Wiring | undefined {
  const perWord = (): number[][] => Array.from({ length: (sets.length + 31) >> 5 }, () => []);
  const [shifts, feeds, hubs] = [perWord(), perWord(), [[]] as number[][]];
  let work = 0;

  function mark(pairs: number[], position: number, key: number): void {
    let i = pairs.length - 2;
    while (i >= 0 && pairs[i + 1] !== key) i -= 2;
    if (i < 0) pairs.push(1 << position, key);
    else pairs[i]! |= 1 << position;
  }

  function link(from: readonly number[], to: readonly number[]): void {
    if ((work += from.length + to.length) > MAX_WORK) return;
    if (from.length * to.length <= MAX_DIRECT) {
      for (const source of from) for (const target of to) mark(shifts[source >> 5]!, source, target - source);
      return;
    }
    const targets: number[] = [];
    for (const target of to) {
      if (targets.at(-2) !== target >> 5) targets.push(target >> 5, 0);
      targets[targets.length - 1]! |= 1 << target;
    }
    for (const source of from) mark(feeds[source >> 5]!, source, hubs.length);
    hubs.push(targets);
  }

  function endsOf(spelt: Spelt): Ends {
    if (spelt.kind === 'position') return { first: [spelt.index], last: [spelt.index], empty: false };
    if (spelt.kind === 'assertion') return { first: [], last: [], empty: ((answers >> spelt.index) & 1) === 1 };
    const all: Ends = { first: [], last: [], empty: spelt.kind !== 'or' };
    let previous: Ends | undefined;
    for (const part of spelt.parts) {
      const ends = endsOf(part);
      if (spelt.kind === 'seq') link(all.last, ends.first);
      // An empty round is as good as none, so each leads only to the next.
      else if (spelt.kind === 'rounds' && previous) link(previous.last, ends.first);
      const mayBegin = spelt.kind === 'or' || (spelt.kind === 'seq' ? all.empty : !previous);
      if (mayBegin) for (const position of ends.first) all.first.push(position);
      if (spelt.kind === 'seq' && !ends.empty) all.last = [];
      for (const position of ends.last) all.last.push(position);
      all.empty = spelt.kind === 'seq' ? all.empty && ends.empty : all.empty || ends.empty;
      previous = ends;
    }
    if (spelt.kind === 'rounds' && spelt.again && previous) link(previous.last, previous.first);
    return all;
  }

  const { first, last, empty } = endsOf(root);
  link([0], first);
  for (const position of empty ? [0, ...last] : last) mark(feeds[position >> 5]!, position, 0);
  return work > MAX_WORK ? undefined : { shifts, feeds, hubs };
}
