/**
 * The leftmost-longest matches so far, in order, which a longer or earlier match may still displace. Keeping them all
 * is what spares a scanner from going back over the text when such a match fails to come.
 */
export class Candidates {
  /** Start, end and pattern of each; those from `#head` to `#tail` are in use. */
  readonly #items: number[] = [];
  #head = 0;
  #tail = 0;

  /** The start of the first, or `Infinity` if there is none. */
  get firstStart(): number {
    return this.#head < this.#tail ? this.#items[this.#head]! : Infinity;
  }

  get firstEnd(): number {
    return this.#items[this.#head + 1]!;
  }

  get firstPattern(): number {
    return this.#items[this.#head + 2]!;
  }

  dropFirst(): void {
    this.#head += 3;
    if (this.#head === this.#tail) this.clear();
  }

  clear(): void {
    this.#head = this.#tail = 0;
  }

  /** Adds a match that ends after all the others, in place of those that start with or after it. */
  add(start: number, end: number, pattern: number): void {
    let tail = this.#tail;
    while (tail > this.#head && this.#items[tail - 3]! >= start) tail -= 3;
    if (2 * this.#head > tail) {
      this.#items.copyWithin(0, this.#head, tail);
      [this.#head, tail] = [0, tail - this.#head];
    }
    this.#items[tail] = start;
    this.#items[tail + 1] = end;
    this.#items[tail + 2] = pattern;
    this.#tail = tail + 3;
  }

  /** The first position from `start` on that is not strictly inside a candidate. */
  firstFreeFrom(start: number): number {
    let low = this.#head / 3;
    for (let high = this.#tail / 3; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.#items[3 * middle]! < start) low = middle + 1;
      else high = middle;
    }
    return 3 * low > this.#head ? Math.max(start, this.#items[3 * low - 2]!) : start;
  }

  /** Moves every position back. */
  shift(distance: number): void {
    for (let i = this.#head; i < this.#tail; i += 3) {
      this.#items[i]! -= distance;
      this.#items[i + 1]! -= distance;
    }
  }
}
