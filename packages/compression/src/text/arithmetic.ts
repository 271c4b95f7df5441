import type { TokenReader } from '../token/token-reader.js';
import type { TokenWriter } from '../token/token-writer.js';
import { SCALE, type Model } from './model.js';

const PRECISION = 30;
const HALF = 2 ** (PRECISION - 1);
const QUARTER = HALF / 2;

/** The interval of an arithmetic code, from `low` up to but not including `high`. */
class Interval {
  low = 0;
  high = 2 * HALF;

  /** Where the part for a 0 ends and the part for a 1 begins. */
  split(model: Model): number {
    return this.high - Math.floor(((this.high - this.low) * model.chanceOfOne()) / SCALE);
  }

  /** Keeps one part, and then doubles it while it fits in a half. `zoomed` hears where each such half starts. */
  narrow(bit: number, split: number, zoomed: (start: number) => void): void {
    if (bit) this.low = split;
    else this.high = split;
    for (;;) {
      const start = this.high <= HALF ? 0 : this.low >= HALF ? HALF : QUARTER;
      if (this.low < start || this.high > start + HALF) return;
      this.low = 2 * (this.low - start);
      this.high = 2 * (this.high - start);
      zoomed(start);
    }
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
  const zoomed = (start: number): void => {
    if (start === QUARTER) {
      open++;
      return;
    }
    writer.bits(start / HALF, 1);
    for (; open > 0; open--) writer.bits(1 - start / HALF, 1);
  };
  for (const byte of bytes) {
    for (let shift = 7; shift >= 0; shift--) {
      const bit = (byte >> shift) & 1;
      interval.narrow(bit, interval.split(model), zoomed);
      model.learn(bit);
    }
  }
  open++;
  zoomed(interval.lastQuarter === 1 ? 0 : HALF);
}

/** Reads `count` bytes that `writeModelled` wrote. */
export function readModelled(reader: TokenReader, count: number, model: Model): Uint8Array {
  const interval = new Interval();
  let point = 0;
  for (let ahead = 0; ahead < PRECISION; ahead++) point = 2 * point + reader.peek(ahead);
  const zoomed = (start: number): void => {
    point = 2 * (point - start) + reader.peek(PRECISION);
    reader.bits(1);
  };
  const bytes = new Uint8Array(count);
  for (let i = 0; i < 8 * count; i++) {
    const split = interval.split(model);
    const bit = point >= split ? 1 : 0;
    interval.narrow(bit, split, zoomed);
    model.learn(bit);
    bytes[i >> 3] = 2 * bytes[i >> 3]! + bit;
  }
  reader.bits(2);
  if (Math.floor(point / QUARTER) !== interval.lastQuarter) throw reader.fault('is cut short or damaged');
  return bytes;
}
