import type { Meter } from '../meter.js';

/** A page holds 32 words of 32 bits. */
const PAGE_BYTES = 320;

/** The bytes by which an array grows when an index is set. The runtime leaves out a gap only if it is long. */
export function growthOf(array: readonly unknown[], index: number): number {
  return index < array.length ? 0 : 128 + 12 * Math.min(index - array.length, 1024);
}

/** A growing set of offsets that takes memory only where it has members, and jumps over a run of them at once. */
export class PositionSet {
  readonly #pages: (number[] | undefined)[] = [];
  /** The words that are full. Being a set of the same kind, it has a summary of its own. */
  #full: PositionSet | undefined;
  /** The last run of members that was asked about, since the next question is most often about the same. */
  #runStart = 0;
  #runEnd = 0;

  constructor(private readonly meter: Pick<Meter, 'take'>) {}

  has(position: number): boolean {
    return ((this.#word(position >> 5) >> position) & 1) === 1;
  }

  add(position: number): void {
    let page = this.#pages[position >> 10];
    if (!page) {
      this.meter.take(PAGE_BYTES + growthOf(this.#pages, position >> 10));
      page = this.#pages[position >> 10] = Array<number>(32).fill(0);
    }
    const word = (page[(position >> 5) & 31]! |= 1 << position);
    if (word === -1) (this.#full ??= new PositionSet(this.meter)).add(position >> 5);
  }

  /** The first offset that is no member, going from `position` by `step`, which is 1 or -1. It may be -1. */
  firstMissing(position: number, step: number): number {
    const isInRun = this.#runStart <= position && position < this.#runEnd;
    if (!isInRun && !this.has(position)) return position;
    if (!isInRun) this.#runEnd = (this.#runStart = position) + 1;
    if (step > 0) return (this.#runEnd = this.#seek(this.#runEnd, step));
    return (this.#runStart = this.#seek(this.#runStart - 1, step) + 1) - 1;
  }

  #seek(position: number, step: number): number {
    let index = position >> 5;
    let holes = ~this.#word(index) & (step > 0 ? -1 << position : -1 >>> (31 - (position & 31)));
    if (holes === 0) {
      index = this.#full ? this.#full.firstMissing(index + step, step) : index + step;
      holes = ~this.#word(index);
    }
    return 32 * index + 31 - Math.clz32(step > 0 ? holes & -holes : holes);
  }

  #word(index: number): number {
    return index < 0 ? 0 : (this.#pages[index >> 5]?.[index & 31] ?? 0);
  }
}
