import { ANY, type CharSet } from '../../chars/char-set.js';
import type { AnyTree } from '../../syntax/any-tree.js';
import { switches } from '../switches.js';
import { either, unitsOf, type Units } from './units.js';

const MAX_LENGTH = 16;
const MAX_CHOICES = 12;
/** A list of words may be much longer, with only the start of each. */
const MAX_WORDS = 400;
const WORD_START = 5;
/** How many places in a sequence are tried as the start of a needle. */
const MAX_STARTS = 32;
/** Trees may be huge and share their parts, so the walk is bounded. */
const MAX_VISITS = 6000;

// Rough times in nanoseconds, by which needles are compared.
const READING = 5;
const SCAN_BY_PATTERN = 0.8;
const STOP_AT_FIRST_UNIT = 10;

/**
 * What a needle is for: to `skip` to, or to `filter` whole texts, where each one that is found costs a whole match. One to
 * `watch` by lies so near the start of a match that the attempts which it spares would all have failed at once.
 */
export type Use = 'skip' | 'watch' | 'filter';
const HIT = { skip: 50, watch: 50, filter: 2000 };
const MAX_WATCHED_GAP = 8;

/** Units in a row. */
export type Run = readonly Units[];

/** What may stand between the start of a match and its needle. */
export interface Gap {
  /** Bounds on its length, in units. */
  readonly min: number;
  readonly max: number;
  /** Each of its characters is in one of these, or in one of theirs. */
  readonly sets: readonly (CharSet | Gap)[];
}

/** Something that every match contains or looks ahead to: one of a few runs, none empty, after a gap. */
export interface Needle {
  readonly runs: readonly Run[];
  readonly gap: Gap;
}

/** The start of a match, as far as it is known. It goes on with whatever comes next while it has room. */
interface Head {
  readonly run: Run;
  readonly room: number;
}

const NO_GAP: Gap = { min: 0, max: 0, sets: [] };
const ANY_GAP: Gap = { min: 0, max: Infinity, sets: [ANY] };

/** The needle that promises the fastest search, if any beats reading every character. With `always`, any will do. */
export function needleOf(
  root: AnyTree,
  unicode: boolean,
  use: Use,
  always = switches.prefilter === 'on',
): Needle | undefined {
  if (switches[use === 'filter' ? use : 'prefilter'] === 'off') return undefined;
  let [visits, gapVisits] = [0, 0];

  function bestIn(tree: AnyTree): Needle | undefined {
    if (++visits > MAX_VISITS) return undefined;
    if (tree.kind === 'seq') return bestInSequence(flatten(tree.parts));
    if (tree.kind === 'and') return cheapest(tree.parts.map(bestIn));
    if (tree.kind === 'or' && tree.parts.length > MAX_CHOICES) return wordStarts(tree.parts);
    if (tree.kind === 'or') return cheapest([leading([tree], 0, NO_GAP), inEach(tree.parts)]);
    if (tree.kind === 'loop') return cheapest([leading([tree], 0, NO_GAP), tree.min ? bestIn(tree.body) : undefined]);
    return 'body' in tree && isWrapper(tree) ? bestIn(tree.body) : leading([tree], 0, NO_GAP);
  }

  function bestInSequence(parts: readonly AnyTree[]): Needle | undefined {
    const needles: (Needle | undefined)[] = [];
    let gap = NO_GAP;
    for (let i = 0; i < parts.length && i < MAX_STARTS; i++) {
      const part = parts[i]!;
      needles.push(leading(parts, i, gap));
      // A needle need not be part of the match.
      if (part.kind === 'look' && !part.behind && !part.negated) needles.push(leading([part.body], 0, gap));
      const inner = part.kind === 'set' ? undefined : bestIn(part);
      if (inner) needles.push({ runs: inner.runs, gap: joined(gap, inner.gap) });
      gap = joined(gap, gapOf(part));
    }
    return cheapest(needles);
  }

  function inEach(parts: readonly AnyTree[]): Needle | undefined {
    const needles = parts.map(bestIn);
    if (needles.length === 0 || !needles.every((needle) => needle !== undefined)) return undefined;
    const runs = needles.flatMap((needle) => needle.runs);
    return { runs: runs.length > MAX_WORDS ? [blend(runs)] : runs, gap: widest(needles.map(({ gap }) => gap)) };
  }

  function wordStarts(parts: readonly AnyTree[]): Needle | undefined {
    if (parts.length > MAX_WORDS) return undefined;
    const runs = parts.flatMap((part) => extend([{ run: [], room: WORD_START }], part).map(({ run }) => run));
    if (runs.length === 0 || runs.some((run) => run.length === 0)) return undefined;
    return cheapest([runs, [blend(runs)]].map((choices) => ({ runs: choices, gap: NO_GAP })));
  }

  /** The needle with which the parts from `first` on begin. */
  function leading(parts: readonly AnyTree[], first: number, gap: Gap): Needle | undefined {
    const runs = extendBy([{ run: [], room: MAX_LENGTH }], parts, first).map(({ run }) => run);
    if (runs.length === 0 || runs.some((run) => run.length === 0)) return undefined;
    const plain = runs.length > 1 ? 0 : runs[0]!.findIndex((units) => !isLiteral([[units]]));
    return cheapest([{ runs, gap }, plain > 0 ? { runs: [runs[0]!.slice(0, plain)], gap } : undefined]);
  }

  function extendBy(heads: Head[], parts: readonly AnyTree[], first = 0): Head[] {
    for (let i = first; i < parts.length && heads.some(isOpen); i++) heads = extend(heads, parts[i]!);
    return heads;
  }

  function extend(heads: Head[], tree: AnyTree): Head[] {
    if (++visits > MAX_VISITS) return closed(heads);
    switch (tree.kind) {
      case 'set': {
        const units = unitsOf(tree.set, unicode);
        return heads.map(({ run, room }) =>
          room ? { run: [...run, units], room: units.wide ? 0 : room - 1 } : { run, room },
        );
      }
      case 'seq':
        return extendBy(heads, tree.parts);
      case 'or':
        if (tree.parts.length > 2 * MAX_CHOICES) return closed(heads);
        return branch(heads, (open) => tree.parts.flatMap((part) => extend(open, part)));
      case 'loop': {
        const { body, min, max } = tree;
        const after = extendBy(heads, Array<AnyTree>(Math.min(min, MAX_LENGTH)).fill(body));
        if (min > 0 || max === 0) return min === max && min <= MAX_LENGTH ? after : closed(after);
        return branch(heads, (open) => [...open, ...(max > 1 ? closed(extend(open, body)) : extend(open, body))]);
      }
      default:
        if (isWrapper(tree)) return extend(heads, tree.body);
        return takesNothing(tree) ? heads : closed(heads);
    }
  }

  function gapOf(tree: AnyTree): Gap {
    if (++gapVisits > MAX_VISITS) return ANY_GAP;
    switch (tree.kind) {
      case 'set':
        return { min: 1, max: unitsOf(tree.set, unicode).wide ? 2 : 1, sets: [tree.set] };
      case 'seq':
        return tree.parts.map(gapOf).reduce(joined, NO_GAP);
      case 'or':
        return tree.parts.length > 0 ? widest(tree.parts.map(gapOf)) : NO_GAP;
      case 'loop': {
        const { min, max, sets } = gapOf(tree.body);
        return { min: Math.min(min * tree.min, 2 ** 30) || 0, max: max * tree.max || 0, sets };
      }
      default:
        return isWrapper(tree) ? gapOf(tree.body) : takesNothing(tree) ? NO_GAP : ANY_GAP;
    }
  }

  function cheapest(needles: readonly (Needle | undefined)[]): Needle | undefined {
    let [best, lowest] = [undefined as Needle | undefined, Infinity];
    for (const needle of needles) {
      const cost = needle && (use !== 'watch' || needle.gap.max <= MAX_WATCHED_GAP) ? costOf(needle, use) : Infinity;
      if (cost < lowest) [best, lowest] = [needle, cost];
    }
    return best;
  }

  const needle = bestIn(root);
  return needle && (always || costOf(needle, use) < READING) ? needle : undefined;
}

/** Whether a needle is one plain text, which `indexOf` can find. */
export function isLiteral(runs: readonly Run[]): boolean {
  return runs.length === 1 && runs[0]!.every(({ ranges }) => ranges.length === 2 && ranges[1] === ranges[0]! + 1);
}

/** A guess at the time for each character of a text. */
function costOf({ runs, gap }: Needle, use: Use): number {
  const sum = (share: (run: Run) => number): number => runs.reduce((total, run) => total + share(run), 0);
  // Nothing that a pattern names is really rare.
  const hits =
    1e-4 + sum((run) => run.reduce((chance, units, i) => chance * (i > 0 ? units.laterShare : units.share), 1));
  const stops = sum(([first]) => first!.share);
  const scan = isLiteral(runs)
    ? stops * STOP_AT_FIRST_UNIT
    : SCAN_BY_PATTERN + (use === 'skip' ? Math.min(stops, 1) : 0);
  return scan + hits * (HIT[use] + 2 * READING * Math.min(gap.max - gap.min, 10) + Math.min(gap.min, 1));
}

const isWrapper = (tree: AnyTree): tree is AnyTree & { kind: 'capture' | 'scope' | 'tag' } =>
  tree.kind === 'capture' || tree.kind === 'scope' || tree.kind === 'tag';

const takesNothing = ({ kind }: AnyTree): boolean =>
  kind === 'edge' || kind === 'look' || kind === 'ahead' || kind === 'behind' || kind === 'condition';

/** The parts of a sequence, with those of the sequences and wrappers near its start spliced in. */
function flatten(parts: readonly AnyTree[], into: AnyTree[] = []): AnyTree[] {
  for (const part of parts) {
    if (into.length > MAX_STARTS + MAX_LENGTH) into.push(part);
    else if (part.kind === 'seq' && part.parts.length > 0) flatten(part.parts, into);
    else if (isWrapper(part)) flatten([part.body], into);
    else into.push(part);
  }
  return into;
}

const closed = (heads: readonly Head[]): Head[] => heads.map(({ run }) => ({ run, room: 0 }));
const isOpen = ({ room }: Head): boolean => room > 0;

/** Replaces the open heads by the ways in which they go on. Too many are blended into one. */
function branch(heads: Head[], goOn: (open: Head[]) => Head[]): Head[] {
  const all = [...heads.filter((head) => !isOpen(head)), ...goOn(heads.filter(isOpen))];
  if (all.length <= MAX_CHOICES) return all;
  if (heads.every(({ run }) => run.length > 2)) return closed(heads);
  const run = blend(all.map((head) => head.run));
  return [{ run, room: Math.min(...all.map((head) => (head.run.length === run.length ? head.room : 0))) }];
}

/** One run that is found wherever any of these is. */
function blend(runs: readonly Run[]): Run {
  return runs.reduce((a, b) => a.slice(0, b.length).map((units, i) => either(units, b[i]!)));
}

function joined(a: Gap, b: Gap): Gap {
  return { min: a.min + b.min, max: a.max + b.max, sets: [a, b] };
}

function widest(gaps: readonly Gap[]): Gap {
  const min = gaps.reduce((least, gap) => Math.min(least, gap.min), Infinity);
  return { min, max: gaps.reduce((most, gap) => Math.max(most, gap.max), 0), sets: gaps };
}

/** The sets of a gap, each once. */
export function setsOf(gap: Gap): CharSet[] {
  const all = new Set(gap.sets);
  for (const part of all) if ('sets' in part) for (const inner of part.sets) all.add(inner);
  return [...all].filter((part): part is CharSet => !('sets' in part));
}
