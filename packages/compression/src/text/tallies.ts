/** A block holds its key and, for each of the 15 ways to be partway through half a byte, the weights of 0 and of 1. */
const BLOCK = 32;

/**
 * Blocks of weights by context, in a hash table with open addressing. One lookup serves four bits. What is learnt after
 * `keep` can be taken back, which is much faster than giving each text a copy.
 */
export class Tallies {
  /** It is replaced when it grows. Block 0 is never used. */
  weights = new Int32Array(1024 * BLOCK);
  #used = BLOCK;
  #kept = BLOCK;
  /** The offsets of blocks, or 0. */
  #slots = new Int32Array(4096);
  /** Each block that has learnt something since, plus the half of a byte that it learnt. */
  #lessons: number[] = [];
  #lessonCount = 0;

  /** The offset of a context's block, which is made if need be. */
  blockOf(context: number): number {
    const slot = this.#slotOf(context);
    const known = this.#slots[slot]!;
    if (known !== 0) return known;
    const block = (this.#slots[slot] = this.#used);
    this.weights[block] = context;
    this.#used += BLOCK;
    if (this.#used === this.weights.length) this.#grow();
    return block;
  }

  /** Adds a weight to the four bits of half a byte. */
  learn(block: number, half: number, weight: number): void {
    this.#lessons[this.#lessonCount++] = block + half;
    add(this.weights, block, half, weight);
  }

  /** Makes all that is there permanent. */
  keep(): void {
    this.#kept = this.#used;
    [this.#lessons, this.#lessonCount] = [[], 0];
  }

  /** Takes back the lessons since `keep`, which all had this weight. */
  forget(weight: number): void {
    const { weights } = this;
    const lessons = this.#lessons;
    for (let i = 0; i < this.#lessonCount; i++) add(weights, lessons[i]! & -BLOCK, lessons[i]! & 15, -weight);
    this.#lessonCount = 0;
    // The newest first, so that no search for an older one meets a gap.
    while (this.#used > this.#kept) this.#slots[this.#slotOf(weights[(this.#used -= BLOCK)]!)] = 0;
  }

  /** The slot that has a context, or the free one where it belongs. */
  #slotOf(context: number): number {
    const { weights } = this;
    const slots = this.#slots;
    const mask = slots.length - 1;
    for (let slot = (Math.imul(context, 0x9e3779b1) >>> 10) & mask; ; slot = (slot + 1) & mask) {
      const block = slots[slot]!;
      if (block === 0 || weights[block] === context) return slot;
    }
  }

  #grow(): void {
    const old = this.weights;
    (this.weights = new Int32Array(2 * old.length)).set(old);
    this.#slots = new Int32Array(2 * this.#slots.length);
    for (let block = BLOCK; block < old.length; block += BLOCK) this.#slots[this.#slotOf(old[block]!)] = block;
  }
}

function add(weights: Int32Array, block: number, half: number, weight: number): void {
  const path = 16 + half;
  weights[block + (path >> 3)]! += weight;
  weights[block + (path >> 2)]! += weight;
  weights[block + (path >> 1)]! += weight;
  weights[block + path]! += weight;
}
