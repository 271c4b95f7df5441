import { ANY, type CharSet } from '../../chars/char-set.js';
import type { Shape } from '../../syntax/shape.js';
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

/** What a needle is for: to `skip` to, or to `filter` whole texts, where each one that is found costs a whole match. */
export type Use = 'skip' | 'filter';
const HIT = { skip: 50, filter: 2000 };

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
export function needleOf(root: Shape, unicode: boolean, use: Use, always: boolean): Needle | undefined {
  let [visits, gapVisits] = [0, 0];

  function bestIn(shape: Shape): Needle | undefined {
    if (++visits > MAX_VISITS) return undefined;
    if (shape.kind === 'seq') return bestInSequence(flatten(shape.parts));
    if (shape.kind === 'and') return cheapest(shape.parts.map(bestIn));
    if (shape.kind === 'or' && shape.parts.length > MAX_CHOICES) return wordStarts(shape.parts);
    if (shape.kind === 'or') return cheapest([leading([shape], 0, NO_GAP), inEach(shape.parts)]);
    if (shape.kind === 'loop')
      return cheapest([leading([shape], 0, NO_GAP), shape.min ? bestIn(shape.body) : undefined]);
    return 'body' in shape && isWrapper(shape) ? bestIn(shape.body) : leading([shape], 0, NO_GAP);
  }

  function bestInSequence(parts: readonly Shape[]): Needle | undefined {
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

  function inEach(parts: readonly Shape[]): Needle | undefined {
    const needles = parts.map(bestIn);
    if (needles.length === 0 || !needles.every((needle) => needle !== undefined)) return undefined;
    const runs = needles.flatMap((needle) => needle.runs);
    return { runs: runs.length > MAX_WORDS ? [blend(runs)] : runs, gap: widest(needles.map(({ gap }) => gap)) };
  }

  function wordStarts(parts: readonly Shape[]): Needle | undefined {
    if (parts.length > MAX_WORDS) return undefined;
    const runs = parts.flatMap((part) => extend([{ run: [], room: WORD_START }], part).map(({ run }) => run));
    if (runs.length === 0 || runs.some((run) => run.length === 0)) return undefined;
    return cheapest([runs, [blend(runs)]].map((choices) => ({ runs: choices, gap: NO_GAP })));
  }

  /** The needle with which the parts from `first` on begin. */
  function leading(parts: readonly Shape[], first: number, gap: Gap): Needle | undefined {
    const runs = extendBy([{ run: [], room: MAX_LENGTH }], parts, first).map(({ run }) => run);
    if (runs.length === 0 || runs.some((run) => run.length === 0)) return undefined;
    const plain = runs.length > 1 ? 0 : runs[0]!.findIndex((units) => !isLiteral([[units]]));
    return cheapest([{ runs, gap }, plain > 0 ? { runs: [runs[0]!.slice(0, plain)], gap } : undefined]);
  }

  function extendBy(heads: Head[], parts: readonly Shape[], first = 0): Head[] {
    for (let i = first; i < parts.length && heads.some(isOpen); i++) heads = extend(heads, parts[i]!);
    return heads;
  }

  function extend(heads: Head[], shape: Shape): Head[] {
    if (++visits > MAX_VISITS) return closed(heads);
    switch (shape.kind) {
      case 'set': {
        const units = unitsOf(shape.set, unicode);
        return heads.map(({ run, room }) =>
          room ? { run: [...run, units], room: units.wide ? 0 : room - 1 } : { run, room },
        );
      }
      case 'seq':
        return extendBy(heads, shape.parts);
      case 'or':
        if (shape.parts.length > 2 * MAX_CHOICES) return closed(heads);
        return branch(heads, (open) => shape.parts.flatMap((part) => extend(open, part)));
      case 'loop': {
        const { body, min, max } = shape;
        const after = extendBy(heads, Array<Shape>(Math.min(min, MAX_LENGTH)).fill(body));
        if (min > 0 || max === 0) return min === max && min <= MAX_LENGTH ? after : closed(after);
        return branch(heads, (open) => [...open, ...(max > 1 ? closed(extend(open, body)) : extend(open, body))]);
      }
      default:
        if (isWrapper(shape)) return extend(heads, shape.body);
        return takesNothing(shape) ? heads : closed(heads);
    }
  }

  function gapOf(shape: Shape): Gap {
    if (++gapVisits > MAX_VISITS) return ANY_GAP;
    switch (shape.kind) {
      case 'set':
        return { min: 1, max: unitsOf(shape.set, unicode).wide ? 2 : 1, sets: [shape.set] };
      case 'seq':
        return shape.parts.map(gapOf).reduce(joined, NO_GAP);
      case 'or':
        return shape.parts.length > 0 ? widest(shape.parts.map(gapOf)) : NO_GAP;
      case 'loop': {
        const { min, max, sets } = gapOf(shape.body);
        return { min: Math.min(min * shape.min, 2 ** 30) || 0, max: max * shape.max || 0, sets };
      }
      default:
        return isWrapper(shape) ? gapOf(shape.body) : takesNothing(shape) ? NO_GAP : ANY_GAP;
    }
  }

  function cheapest(needles: readonly (Needle | undefined)[]): Needle | undefined {
    let [best, lowest] = [undefined as Needle | undefined, Infinity];
    for (const needle of needles) {
      const cost = needle ? costOf(needle, use) : Infinity;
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

const isWrapper = (shape: Shape): shape is Shape & { kind: 'capture' | 'scope' | 'tag' } =>
  shape.kind === 'capture' || shape.kind === 'scope' || shape.kind === 'tag';

const takesNothing = ({ kind }: Shape): boolean =>
  kind === 'edge' || kind === 'look' || kind === 'ahead' || kind === 'behind' || kind === 'condition';

/** The parts of a sequence, with those of the sequences and wrappers near its start spliced in. */
function flatten(parts: readonly Shape[], into: Shape[] = []): Shape[] {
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
