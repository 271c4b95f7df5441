// The tables of search.wat for some needles.
import { LAYOUT, type Kernel } from '../kernel.js';

/** A needle: for each offset, the bytes that may stand there. */
export type ByteRun = readonly (readonly number[])[];

/** With more needles than this, each bucket lets too much through. */
export const MAX_RUNS = 64;
/** The longest needle that the tables have room for. */
export const MAX_RUN = 32;
const BUCKETS = 8;
const ANY_BYTE = [...Array(256).keys()];
/** Further probes are added while more than one place in `places` is expected to pass. */
const PROBES = { least: 2, most: 8, places: 2000 };
/** The probes are chosen by a sample of so many bytes, and chosen anew after `stretch` more. */
const SAMPLE = { size: 4096, stretch: 2 ** 24 };

/** Searches the kernel's memory for any of some needles. It may report a place that has none, and never misses one. */
export class Teddy {
  readonly #tables: Uint8Array;
  readonly #length: number;
  readonly #shortest: number;
  /** For each offset: the two tables of a probe there. */
  readonly #halves: Uint8Array[];
  /** How many more bytes the present probes serve for. */
  #untilTuning = 0;

  constructor(runs: readonly ByteRun[]) {
    // With no needle, one offset allows no byte.
    const lengths = runs.length > 0 ? runs.map((run) => run.length) : [1];
    this.#length = Math.min(Math.max(...lengths), MAX_RUN);
    this.#shortest = Math.min(...lengths, MAX_RUN);
    this.#tables = new Uint8Array(LAYOUT.exact + 256 * this.#length);
    // Needles that begin alike share a bucket, where they let the least through.
    const sorted = runs.toSorted((a, b) => a[0]![0]! - b[0]![0]!);
    sorted.forEach((run, i) => {
      const bucket = 1 << Math.floor((i * BUCKETS) / Math.max(runs.length, BUCKETS));
      for (let offset = 0; offset < this.#length; offset++) {
        const exact = this.#exactAt(offset);
        // Past its end, a needle allows anything.
        for (const byte of run[offset] ?? ANY_BYTE) exact[byte]! |= bucket;
      }
    });
    this.#halves = Array.from({ length: this.#shortest }, (_, offset) => this.#halvesAt(offset));
  }

  /** Must follow each copy of so many bytes into the kernel's memory. */
  tune(kernel: Kernel, length: number): void {
    if ((this.#untilTuning -= length) >= 0) return;
    // A small sample serves only until there is a larger one.
    this.#untilTuning = length < SAMPLE.size ? 16 * SAMPLE.size : SAMPLE.stretch;
    this.#chooseProbes(kernel.bytes.subarray(LAYOUT.text, LAYOUT.text + Math.min(length, SAMPLE.size)));
    kernel.tables = undefined;
  }

  /** Puts the tables into the kernel's memory. */
  prepare(kernel: Kernel): void {
    if (kernel.tables === this.#tables) return;
    kernel.bytes.set(this.#tables);
    kernel.tables = this.#tables;
  }

  #exactAt(offset: number): Uint8Array {
    return this.#tables.subarray(LAYOUT.exact + 256 * offset, LAYOUT.exact + 256 * (offset + 1));
  }

  /** The tables of a probe, for the low half of a byte and then for the high. */
  #halvesAt(offset: number): Uint8Array {
    const halves = new Uint8Array(32);
    this.#exactAt(offset).forEach((buckets, byte) => {
      halves[byte & 15]! |= buckets;
      halves[16 + (byte >> 4)]! |= buckets;
    });
    return halves;
  }

  /** The bits that all bytes at an offset share, and their values, if that lets at most one other byte through. */
  #bitsAt(offset: number): [mask: number, bits: number] | undefined {
    const exact = this.#exactAt(offset);
    const bytes = [...exact.keys()].filter((byte) => exact[byte]);
    const differing = bytes.reduce((all, byte) => all | (byte ^ bytes[0]!), 0);
    return bytes.length > 0 && (differing & (differing - 1)) === 0
      ? [255 ^ differing, bytes[0]! & ~differing]
      : undefined;
  }

  /** Chooses each probe in turn as the one that is expected to leave the fewest places, by the bytes of a sample. */
  #chooseProbes(sample: Uint8Array): void {
    const counts = new Uint16Array(256);
    for (let i = 0; i < sample.length; i++) counts[sample[i]!]!++;
    const probes = this.#halves.map((halves, offset) => ({
      offset,
      halves,
      shares: sharesOf(halves, counts, sample.length),
      cost: 0,
    }));
    const left = Array<number>(BUCKETS).fill(1);
    const offsets: number[] = [];
    let [places, hasBits] = [1, true];
    while (
      offsets.length < PROBES.least ||
      (offsets.length < Math.min(this.#shortest, PROBES.most) && places * PROBES.places > 1)
    ) {
      for (const probe of probes) {
        // Neighbouring letters go together, so one beside an earlier probe tells less.
        const isBeside = offsets.some((other) => Math.abs(other - probe.offset) === 1);
        probe.cost = left.reduce((sum, share, bucket) => sum + share * probe.shares[bucket]!, 0) * (isBeside ? 3 : 1);
      }
      probes.sort((a, b) => b.cost - a.cost);
      const { offset, halves, shares, cost } = probes.length > 1 ? probes.pop()! : probes[0]!;
      shares.forEach((share, bucket) => (left[bucket]! *= share));
      const bits = offsets.length < 2 ? this.#bitsAt(offset) : [];
      [places, hasBits] = [cost, hasBits && bits !== undefined];
      this.#tables.set([...halves, offset, 0, 0, 0, ...(bits ?? [])], LAYOUT.probeSize * (offsets.push(offset) - 1));
    }
    const view = new DataView(this.#tables.buffer);
    view.setInt32(LAYOUT.hasBits, Number(hasBits), true);
    view.setInt32(LAYOUT.endOfProbes, offsets.length * LAYOUT.probeSize, true);
    view.setInt32(LAYOUT.sizeOfExact, 256 * this.#length, true);
  }
}

/** For each bucket, the share of a sample's bytes that a probe lets through. A byte that the sample lacks is only rare. */
function sharesOf(halves: Uint8Array, counts: Uint16Array, size: number): number[] {
  const shares = Array<number>(BUCKETS).fill(0);
  for (let byte = 0; byte < 256; byte++)
    for (let buckets = halves[byte & 15]! & halves[16 + (byte >> 4)]!; buckets !== 0; buckets &= buckets - 1)
      shares[31 - Math.clz32(buckets & -buckets)]! += (counts[byte]! + 0.5) / (size + 1);
  return shares;
}
