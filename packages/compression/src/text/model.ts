import { utf8 } from '@heddle/codec';
import { PRIMER } from './primer.generated.js';

/** Chances are out of this. */
export const SCALE = 65_536;

/** How many of the bytes before it a bit is judged by, at most. */
const MAX_ORDER = 3;
/** How many sightings the guess of a shorter context is worth. */
const TRUST = 10;
/** How many sightings a bit of the text itself is worth, against one of the primer. */
const OWN_WEIGHT = 4;
/** A tally is the weight of its zeros times this, plus the weight of its ones. */
const ZERO = 2 ** 24;

type Tallies = Map<number, number>[];

let primed: Tallies | undefined;

/**
 * Predicts the bits of a text from the bytes before them. Each context counts the bits that have followed it, and
 * refines the guess of the next shorter one. All arithmetic is exact, so every runtime predicts alike.
 */
export class Model {
  readonly #own: Tallies = Array.from({ length: MAX_ORDER + 1 }, () => new Map<number, number>());
  /** The last bytes, the latest lowest. */
  #history = 0;
  /** A 1, then the bits of the present byte so far. */
  #partial = 1;

  private constructor(
    private readonly base: Tallies,
    private readonly weight: number,
  ) {}

  /** A model that has read the primer and then the dictionary. */
  static after(dictionary: Uint8Array): Model {
    primed ??= new Model([], 1).#reading(utf8.encode(PRIMER)).#own;
    return new Model(primed, OWN_WEIGHT).#reading(dictionary);
  }

  /** The chance that the next bit is 1: never 0 and never certain. */
  chanceOfOne(): number {
    let chance = SCALE / 2;
    for (let order = 0; order <= MAX_ORDER; order++) {
      const context = this.#context(order);
      const tally = (this.base[order]!.get(context) ?? 0) + (this.#own[order]!.get(context) ?? 0);
      const ones = tally % ZERO;
      chance = Math.floor((ones * SCALE + TRUST * chance) / (Math.floor(tally / ZERO) + ones + TRUST));
    }
    return Math.min(Math.max(chance, 32), SCALE - 32);
  }

  learn(bit: number): void {
    this.#own.forEach((tallies, order) => {
      const context = this.#context(order);
      tallies.set(context, (tallies.get(context) ?? 0) + this.weight * (bit ? 1 : ZERO));
    });
    this.#partial = 2 * this.#partial + bit;
    if (this.#partial < 256) return;
    this.#history = (this.#history << 8) | (this.#partial - 256);
    this.#partial = 1;
  }

  #context(order: number): number {
    return ((this.#history & ((1 << (8 * order)) - 1)) << 8) | this.#partial;
  }

  #reading(bytes: Uint8Array): this {
    for (const byte of bytes) for (let shift = 7; shift >= 0; shift--) this.learn((byte >> shift) & 1);
    this.#history = 0;
    return this;
  }
}
