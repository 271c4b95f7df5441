import { utf8 } from '@heddle/codec';
import { PRIMER } from './primer.generated.js';
import { Tallies } from './tallies.js';

/** Chances are out of this. */
export const SCALE = 65_536;

/** How many of the bytes before it a bit is judged by, at most. */
const MAX_ORDER = 3;
/** How many sightings the guess of a shorter context is worth. */
const TRUST = 10;
/** How many sightings a bit of the text itself is worth, against one of the primer. */
const OWN_WEIGHT = 4;
/** Tallies that have grown past so many numbers are let go, and primed anew. */
const MAX_KEPT = 2 ** 21;

let primed: Tallies | undefined;

/**
 * Predicts the bits of a text from the bytes before them. Each context counts the bits that have followed it, and
 * refines the guess of the next shorter one. All arithmetic is exact, so every runtime predicts alike.
 */
export class Model {
  /** For each order, the block of the present half of a byte. */
  readonly #blocks = new Int32Array(MAX_ORDER + 1);
  /** The last bytes, the latest lowest. */
  #history = 0;
  /** A 1, then the first half of the present byte if that is known. */
  #firstHalf = 1;
  /** A 1, then the bits of the present half so far. */
  #partial = 1;

  private constructor(
    private readonly tallies: Tallies,
    private readonly weight: number,
  ) {
    this.#findBlocks();
  }

  /** A model that has read the primer and then the dictionary. It is good until the next one is made. */
  static after(dictionary: Uint8Array): Model {
    if (!primed || primed.weights.length > MAX_KEPT) {
      primed = new Model(new Tallies(), 1).#reading(utf8.encode(PRIMER)).tallies;
      primed.keep();
    }
    primed.forget(OWN_WEIGHT);
    return new Model(primed, OWN_WEIGHT).#reading(dictionary);
  }

  /** The chance that the next bit is 1: never 0 and never certain. */
  chanceOfOne(): number {
    const { weights } = this.tallies;
    const blocks = this.#blocks;
    const offset = 2 * this.#partial;
    let chance = SCALE / 2;
    for (let order = 0; order <= MAX_ORDER; order++) {
      const ones = weights[blocks[order]! + offset + 1]!;
      const seen = weights[blocks[order]! + offset]! + ones;
      // A longer context has seen no more than this one.
      if (seen === 0) break;
      chance = ((ones * SCALE + TRUST * chance) / (seen + TRUST)) | 0;
    }
    return Math.min(Math.max(chance, 32), SCALE - 32);
  }

  /** No bit of half a byte is judged by another's weights, so they are all counted at its end. */
  learn(bit: number): void {
    if ((this.#partial = 2 * this.#partial + bit) >= 16) this.#learnHalf(this.#partial - 16);
  }

  #learnHalf(half: number): void {
    for (let order = 0; order <= MAX_ORDER; order++) this.tallies.learn(this.#blocks[order]!, half, this.weight);
    const isSecond = this.#firstHalf > 1;
    if (isSecond) this.#history = ((this.#history & 0xffff) << 8) | ((this.#firstHalf - 16) << 4) | half;
    this.#firstHalf = isSecond ? 1 : 16 + half;
    this.#partial = 1;
    this.#findBlocks();
  }

  #findBlocks(): void {
    for (let order = 0; order <= MAX_ORDER; order++) {
      const bytes = this.#history & ((1 << (8 * order)) - 1);
      this.#blocks[order] = this.tallies.blockOf((bytes << 7) | (order << 5) | this.#firstHalf);
    }
  }

  #reading(bytes: Uint8Array): this {
    for (const byte of bytes) for (let shift = 7; shift >= 0; shift--) this.learn((byte >> shift) & 1);
    this.#history = 0;
    this.#findBlocks();
    return this;
  }
}
