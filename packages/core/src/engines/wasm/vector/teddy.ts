// The tables of search.wat for some needles.
import { LAYOUT, type Kernel } from '../kernel.js';

/** A needle: for each offset, the bytes that may stand there. */
export type ByteRun = readonly (readonly number[])[];

/** With more needles than this, each bucket lets too much through. */
export const MAX_RUNS = 64;
/** The longest needle that the tables have room for. */
export const MAX_RUN = 32;
const BUCKETS = 8;
/** After so many, further probes are used only while many places are left. */
const PROBES = { least: 3, most: 8 };
/** The rarest offsets are judged by so many bytes. They are judged again each time that the work has grown 16-fold. */
const SAMPLE = 2048;
const FIRST_RETUNING = 2 ** 20;

/** Searches the kernel's memory for any of some needles. It may report a place that has none, and never misses one. */
export class Teddy {
  readonly #tables = new Uint8Array(LAYOUT.tables);
  readonly #length: number;
  readonly #shortest: number;
  #searched = 0;
  #nextTuning = 0;

  constructor(runs: readonly ByteRun[]) {
    // With no needle, one offset allows no byte.
    const lengths = runs.length > 0 ? runs.map((run) => run.length) : [1];
    this.#length = Math.min(Math.max(...lengths), MAX_RUN);
    this.#shortest = Math.min(...lengths, MAX_RUN);
    // Needles that begin alike share a bucket, where they let the least through.
    const sorted = runs.toSorted((a, b) => a[0]![0]! - b[0]![0]!);
    sorted.forEach((run, i) => {
      const bucket = 1 << Math.floor((i * BUCKETS) / Math.max(runs.length, BUCKETS));
      for (let offset = 0; offset < this.#length; offset++) {
        const exact = this.#exactAt(offset);
        // Past its end, a needle allows anything.
        for (const byte of run[offset] ?? exact.keys()) exact[byte]! |= bucket;
      }
    });
  }

  /** Readies the kernel for a search of the text that is in its memory. */
  prepare(kernel: Kernel, length: number): void {
    if (this.#searched >= this.#nextTuning) {
      this.#tune(kernel.bytes.subarray(LAYOUT.text, LAYOUT.text + Math.min(length, SAMPLE)));
      this.#nextTuning = Math.max(16 * this.#searched, length < SAMPLE / 2 ? 8 * SAMPLE : FIRST_RETUNING);
      kernel.tables = undefined;
    }
    this.#searched += length;
    if (kernel.tables === this.#tables) return;
    kernel.bytes.set(this.#tables.subarray(0, LAYOUT.exact + 256 * this.#length));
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

  /** Chooses each probe in turn as the one that leaves the fewest places in the sample, and among equals the rarest. */
  #tune(sample: Uint8Array): void {
    const probes = Array.from({ length: this.#shortest }, (_, offset) => {
      const halves = this.#halvesAt(offset);
      return { offset, halves, passes: sample.map((byte) => halves[byte & 15]! & halves[16 + (byte >> 4)]!), cost: 0 };
    });
    const left = new Uint8Array(Math.max(sample.length - this.#shortest, 0)).fill(255);
    const view = new DataView(this.#tables.buffer);
    let [count, hasBits] = [0, true];
    for (
      let places = Infinity;
      count < 2 || (count < Math.min(this.#shortest, PROBES.most) && (count < PROBES.least || places > 2));
      count++
    ) {
      for (const probe of probes) {
        probe.cost /= 16;
        for (let at = 0; at < left.length; at++) if (left[at]! & probe.passes[at + probe.offset]!) probe.cost++;
      }
      probes.sort((a, b) => b.cost - a.cost);
      const { offset, halves, passes, cost } = probes.length > 1 ? probes.pop()! : probes[0]!;
      for (let at = 0; at < left.length; at++) left[at]! &= passes[at + offset]!;
      const bits = this.#bitsAt(offset);
      [places, hasBits] = [cost, hasBits && (count >= 2 || bits !== undefined)];
      this.#tables.set([...halves, offset, 0, 0, 0, ...(bits ?? [])], count * LAYOUT.probeSize);
    }
    view.setInt32(LAYOUT.hasBits, Number(hasBits), true);
    view.setInt32(LAYOUT.endOfProbes, count * LAYOUT.probeSize, true);
    view.setInt32(LAYOUT.sizeOfExact, 256 * this.#length, true);
  }
}
