import type { TokenReader } from '../token/token-reader.js';
import type { TokenWriter } from '../token/token-writer.js';
import { SCALE, type Model } from './model.js';

const PRECISION = 30;
const HALF = 1 << (PRECISION - 1);
const QUARTER = HALF >> 1;
/** A power of two, so multiplying by it is exact. */
const PER_CHANCE = 1 / SCALE;

/** The interval of an arithmetic code, from `low` up to but not including `high`. */
class Interval {
  low = 0;
  high = 2 * HALF;

  /** Where the part for a 0 ends and the part for a 1 begins. */
  split(model: Model): number {
    return this.high - (((this.high - this.low) * model.chanceOfOne() * PER_CHANCE) | 0);
  }

  /** Keeps the part for a bit. */
  narrow(bit: number, split: number): void {
    if (bit) this.low = split;
    else this.high = split;
  }

  /** If the interval fits in a half, doubles it and gives where that half starts. If not, gives -1. */
  zoom(): number {
    const { low, high } = this;
    const start = high <= HALF ? 0 : low >= HALF ? HALF : QUARTER;
    if (low < start || high > start + HALF) return -1;
    this.low = (low - start) << 1;
    this.high = (high - start) << 1;
    return start;
  }

  /** Which of the two middle quarters lies wholly inside: 1 or 2. Ending there keeps the code free of prefixes. */
  get lastQuarter(): number {
    return this.low < QUARTER ? 1 : 2;
  }
}

/** Writes bytes in about as many bits as the model is surprised by them. */
export function writeModelled(writer: TokenWriter, bytes: Uint8Array, model: Model): void {
  const interval = new Interval();
  // Zooming on the middle leaves a bit open: it will be the opposite of the next one that is settled.
  let open = 0;
  for (let i = 0; i < 8 * bytes.length; i++) {
    const bit = (bytes[i >> 3]! >> (7 - (i & 7))) & 1;
    interval.narrow(bit, interval.split(model));
    model.learn(bit);
    for (let start; (start = interval.zoom()) >= 0;) open = start === QUARTER ? open + 1 : settle(writer, start, open);
  }
  settle(writer, interval.lastQuarter === 1 ? 0 : HALF, open + 1);
}

/** Writes the bit for a half, and the ones that were left open. Gives how many are open now: none. */
function settle(writer: TokenWriter, start: number, open: number): number {
  const opposite = start === 0 ? -1 : 0;
  writer.bits(~opposite, 1);
  for (; open > 0; open -= 24) writer.bits(opposite, Math.min(open, 24));
  return 0;
}

/** Reads `count` bytes that `writeModelled` wrote. */
export function readModelled(reader: TokenReader, count: number, model: Model): Uint8Array {
  const interval = new Interval();
  let point = 0;
  for (let ahead = 0; ahead < PRECISION; ahead++) point = 2 * point + reader.peek(ahead);
  let used = 0;
  const bytes = new Uint8Array(count);
  for (let i = 0; i < 8 * count; i++) {
    const split = interval.split(model);
    const bit = point >= split ? 1 : 0;
    interval.narrow(bit, split);
    for (let start; (start = interval.zoom()) >= 0;) point = ((point - start) << 1) | reader.peek(PRECISION + used++);
    model.learn(bit);
    bytes[i >> 3] = 2 * bytes[i >> 3]! + bit;
  }
  reader.skip(used + 2);
  if (Math.floor(point / QUARTER) !== interval.lastQuarter) throw reader.fault('is cut short or damaged');
  return bytes;
}
