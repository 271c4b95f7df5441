// Counting sets. Inside a counted loop, a thread holds every count that it could have, in place of one thread for each.
// The counts are those of the rounds that may still come: a loop begins with `min` to `max`, each round takes one off,
// and it may end at 0. They are immutable and share their parts.

/** A merge of more intervals than this gives bits. */
const MAX_MERGED = 24;
/** Every runtime's `BigInt` holds twice as many bits. */
const MAX_BITS = 2 ** 19;
const PIECE_BYTES = 80;

/** The work and the memory that went into counts, for their users to read and reset. */
export const ledger = { steps: 0, bytes: 0 };

/** An interval of counts, on a list from the highest down. */
export interface Piece {
  readonly low: number;
  readonly high: number;
  /** The counts of the loop around this one that go with these. */
  readonly outer: Counts;
  readonly below: Piece | undefined;
  /** Further down, placed so that any piece is a logarithmic number of steps away. */
  readonly jump: Piece | undefined;
  readonly depth: number;
}

/** A set of counts, never empty. Scattered ones in an outermost loop are `bits`, and all others are intervals. */
export class Counts {
  /**
   * @param top - The highest interval. With `bits`, it only bounds them, and bit 0 stands for its `low`.
   * @param shift - How much higher than the counts the intervals are, so that a round changes only this.
   * @param span - How far apart two counts can be.
   */
  constructor(
    readonly top: Piece,
    readonly shift: number,
    readonly span: number,
    readonly bits?: bigint,
  ) {}
}

/** What a thread holds outside any counted loop. */
export const NO_LOOP: Counts = /* @__PURE__ */ new Counts(undefined as never, 0, 0);

function piece(low: number, high: number, outer: Counts, below?: Piece): Piece {
  const far = below?.jump;
  const jump = far?.jump && below!.depth - far.depth === far.depth - far.jump.depth ? far.jump : below;
  ledger.steps++;
  ledger.bytes += PIECE_BYTES;
  return { low, high, outer, below, jump, depth: below ? below.depth + 1 : 1 };
}

/** The counts from `low` to `high`. */
export const interval = (low: number, high: number, outer: Counts, span: number): Counts =>
  new Counts(piece(low, high, outer), 0, span);

/** The counts after a round, if any is left. */
export const afterRound = ({ top, shift, span, bits }: Counts): Counts | undefined =>
  top.high > shift ? new Counts(top, shift + 1, span, bits) : undefined;

/** The outer counts that go with the lowest count from `low` to `high`, if there is one. */
export function between({ top, shift, bits }: Counts, low: number, high: number): Counts | undefined {
  low += shift;
  if (top.high < low) return undefined;
  while (top.below && top.below.high >= low) top = top.jump!.high >= low ? top.jump! : top.below;
  if (top.low > high + shift) return undefined;
  if (bits === undefined) return top.outer;
  const [from, to] = [Math.max(low - top.low, 0), Math.min(high + shift, top.high) - top.low];
  ledger.steps += 2 + (to >> 11);
  return BigInt.asUintN(to + 1, bits) >> BigInt(from) ? NO_LOOP : undefined;
}

/** The counts after any number of empty rounds. */
export function afterEmptyRounds(counts: Counts): Counts {
  const { shift, span } = counts;
  let all: Counts | undefined;
  for (let at: Piece | undefined = counts.top; at && at.high >= shift; at = at.below) {
    const lower = interval(0, at.high - shift, at.outer, span);
    all = all ? union(all, lower) : lower;
    if (at.outer === NO_LOOP) break;
  }
  return all!;
}

/** The counts in either. It is `a` itself if `b` adds nothing. */
export function union(a: Counts, b: Counts): Counts {
  if (a === b || covers(a, b)) return a;
  if (covers(b, a)) return b;
  if (a.bits !== undefined || b.bits !== undefined) return mergeBits(a, b);
  return stacked(a, b) ?? stacked(b, a) ?? mergeIntervals(a, b);
}

/** A quick look, which knows only of one interval inside the highest of another. */
function covers(a: Counts, b: Counts): boolean {
  if (a === NO_LOOP) return true;
  const [whole, part] = [a.top, b.top];
  if (a.bits !== undefined || (part.below && part.below.high >= b.shift)) return false;
  const fits = whole.high - a.shift >= part.high - b.shift && whole.low - a.shift <= Math.max(part.low - b.shift, 0);
  return fits && covers(whole.outer, part.outer);
}

const isSame = (a: Counts, b: Counts): boolean => a === b || (covers(a, b) && covers(b, a));

/** The most common union, of a loop that has begun anew with the rounds under way: one interval that tops the rest. */
function stacked({ top, shift, span }: Counts, { top: added, shift: addedShift }: Counts): Counts | undefined {
  const low = added.low - addedShift + shift;
  const high = added.high - addedShift + shift;
  if (added.below || (low < top.low && top.below) || high <= top.high || top.depth > 2 * span) return undefined;
  const joins = low <= top.high + 1 && isSame(top.outer, added.outer);
  if (joins) return new Counts(piece(Math.min(low, top.low), high, top.outer, top.below), shift, span);
  return low > top.high ? new Counts(piece(low, high, added.outer, top), shift, span) : undefined;
}

/** Goes down both lists until one ends, and shares the rest of the other. */
function mergeIntervals(a: Counts, b: Counts): Counts {
  const merged: { low: number; high: number; outer: Counts }[] = [];
  let p: Piece | undefined = a.top;
  let q: Piece | undefined = b.top;
  let hasGrown = false;
  let last: (typeof merged)[number] | undefined;
  // A list is copied whole now and then, to let go of the counts that have run out.
  const isCopied = Math.max(a.top.depth, b.top.depth) > 2 * a.span;
  for (let at = 2 ** 30 - 1; ; ledger.steps += 3) {
    if (p && p.low - a.shift > at) p = p.below;
    if (q && q.low - b.shift > at) q = q.below;
    const highA = p ? Math.min(p.high - a.shift, at) : -1;
    const highB = q ? Math.min(q.high - b.shift, at) : -1;
    const high = Math.max(highA, highB);
    if (high < 0) return hasGrown ? onTopOf(undefined, a, merged) : a;
    const rest = highA === high ? p! : q!;
    const own = highA === high ? a : b;
    const outer = highA === highB ? union(p!.outer, q!.outer) : rest.outer;
    const joins = last !== undefined && high === at && isSame(last.outer, outer);
    hasGrown ||= highA < high || outer !== p!.outer;
    const mayShare = !isCopied && Math.min(highA, highB) < 0 && rest.high - own.shift === high;
    if (mayShare && !joins) return hasGrown ? onTopOf(rest, own, merged) : a;
    const lowA = highA === high ? p!.low - a.shift : highA + 1;
    const low = Math.max(lowA, highB === high ? q!.low - b.shift : highB + 1, 0);
    if (joins) last!.low = low;
    else merged.push((last = { low, high, outer }));
    if (merged.length > MAX_MERGED && highA >= 0 && highB >= 0 && outer === NO_LOOP && a.span <= MAX_BITS)
      return mergeBits(a, b);
    at = low - 1;
  }
}

function onTopOf(below: Piece | undefined, { shift, span }: Counts, pieces: Pick<Piece, 'low' | 'high' | 'outer'>[]) {
  for (const { low, high, outer } of pieces.reverse()) below = piece(low + shift, high + shift, outer, below);
  return new Counts(below!, shift, span);
}

function mergeBits(a: Counts, b: Counts): Counts {
  const low = Math.max(Math.min(lowest(a), lowest(b)), 0);
  const high = Math.max(a.top.high - a.shift, b.top.high - b.shift);
  const own = bitsFrom(a, low);
  const bits = own | bitsFrom(b, low);
  ledger.steps += 6 + ((high - low) >> 10);
  ledger.bytes += (high - low) >> 3;
  return bits === own ? a : new Counts(piece(low, high, NO_LOOP), 0, a.span, bits);
}

function lowest({ top, shift }: Counts): number {
  while (top.jump) top = top.jump;
  return top.low - shift;
}

/** The counts as bits, of which the first stands for `base`. */
function bitsFrom({ top, shift, bits }: Counts, base: number): bigint {
  base += shift;
  if (bits !== undefined) return top.low === base ? bits : bits << BigInt(top.low - base);
  let all = 0n;
  for (let at: Piece | undefined = top; at && at.high >= base; at = at.below) {
    const low = Math.max(at.low, base);
    all |= BigInt.asUintN(at.high - low + 1, -1n) << BigInt(low - base);
    ledger.steps += 4 + ((top.high - base) >> 10);
  }
  return all;
}

/** At most the memory that a set takes, as a guess from its highest interval. */
export function bytesOf(counts: Counts): number {
  if (counts === NO_LOOP) return 0;
  const { top, bits } = counts;
  return top.depth * (PIECE_BYTES + (bits === undefined ? bytesOf(top.outer) : (top.high - top.low) >> 3));
}
