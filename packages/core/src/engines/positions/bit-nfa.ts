import type { Counter, Layout } from './layout.js';
import { wiringOf, type Wiring } from './wiring.js';

/** How many sets of answers to the assertions may each have a wiring. */
const MAX_WIRINGS = 64;
/** How many words may be kept in masks of characters. */
const MAX_MASK_WORDS = 4_000_000;

/** The times at which a counter was entered, and has taken every character since. The oldest come first. */
interface Queue extends Counter {
  times: number[];
  head: number;
}

/** Follows every position of a layout at once, as bits. A character costs a few operations for each word in use. */
export class BitNfa {
  /** The work done, in words. */
  work = 0;
  /** The positions that have just taken a character, and those that may take the next. */
  readonly #taken: Int32Array;
  readonly #ready: Int32Array;
  /** The words of each that may have a bit set. */
  readonly #live: number[] = [];
  #liveCount = 0;
  readonly #touched: number[] = [];
  #touchedCount = 0;
  #queues: Queue[] = [];
  #time = 0;
  readonly #fired: number[] = [];
  readonly #wirings = new Map<number, Wiring | undefined>();
  /** The one for no assertions, which is nearly always the only one. */
  #plainWiring: Wiring | undefined;
  readonly #masks = new Map<number, Int32Array>();
  readonly #asciiMasks: (Int32Array | undefined)[] = Array<undefined>(128);

  constructor(readonly layout: Layout) {
    this.#taken = new Int32Array(((layout.sets.length + 31) >> 5) + 1);
    this.#ready = this.#taken.slice();
  }

  /** Forgets the last text. */
  reset(): void {
    this.#taken.fill(0);
    this.#ready.fill(0);
    this.#liveCount = this.#touchedCount = 0;
    this.#queues = this.layout.counters.map((counter) => ({ ...counter, times: [], head: 0 }));
  }

  /** Begins a match at this place. */
  enter(): void {
    this.#setTaken(0, 1);
  }

  /** The wiring for some answers to the assertions, unless it is too costly. */
  wiring(answers: number): Wiring | undefined {
    if (answers === 0 && this.#plainWiring) return this.#plainWiring;
    const wirings = this.#wirings;
    if (!wirings.has(answers) && wirings.size < MAX_WIRINGS) wirings.set(answers, wiringOf(this.layout, answers));
    this.#plainWiring = wirings.get(0);
    return wirings.get(answers);
  }

  /** Works out which positions may take the next character, and tells whether a match ends here. */
  spread({ shifts, feeds, hubs }: Wiring): boolean {
    const taken = this.#taken;
    const fired = this.#fired;
    const time = ++this.#time;
    for (let k = 0; k < this.#liveCount; k++) {
      const word = this.#live[k]!;
      const bits = taken[word]!;
      taken[word] = 0;
      const moves = shifts[word]!;
      for (let i = 0; i < moves.length; i += 2) {
        const moved = bits & moves[i]!;
        const distance = moves[i + 1]!;
        this.#setReady(word + (distance >> 5), moved << distance);
        this.#setReady(word + (distance >> 5) + 1, (moved >>> 1) >>> (31 - (distance & 31)));
      }
      const own = feeds[word]!;
      for (let i = 0; i < own.length; i += 2) {
        const hub = own[i + 1]!;
        if ((bits & own[i]!) === 0 || fired[hub] === time) continue;
        fired[hub] = time;
        const targets = hubs[hub]!;
        for (let j = 0; j < targets.length; j += 2) this.#setReady(targets[j]!, targets[j + 1]!);
        this.work += targets.length;
      }
      this.work += moves.length + own.length;
    }
    this.#liveCount = 0;
    return fired[0] === time;
  }

  /** After `spread`: whether a position may come next. */
  isReady(position: number): boolean {
    return ((this.#ready[position >> 5]! >> position) & 1) === 1;
  }

  /** After `spread`: takes a character, and tells whether any position did. */
  take(code: number): boolean {
    const ready = this.#ready;
    const mask = (code < 128 ? this.#asciiMasks[code] : this.#masks.get(code)) ?? this.#maskOf(code);
    let isCounting = false;
    for (const queue of this.#queues) if (this.#count(queue, mask)) isCounting = true;
    for (let k = 0; k < this.#touchedCount; k++) {
      const word = this.#touched[k]!;
      this.#setTaken(word, ready[word]! & mask[word]!);
      ready[word] = 0;
    }
    this.#touchedCount = 0;
    return isCounting || this.#liveCount > 0;
  }

  /** Moves a counter on. Its bit counts as taken only once its oldest entry has had enough. */
  #count(queue: Queue, mask: Int32Array): boolean {
    const { index, min, max, times } = queue;
    const [word, bit] = [index >> 5, 1 << index];
    // Without an upper bound, the oldest entry is the only one that matters.
    if (this.isReady(index) && (max < Infinity || queue.head === times.length)) times.push(this.#time);
    this.#ready[word]! &= ~bit;
    if ((mask[word]! & bit) === 0) queue.head = times.length;
    else if (queue.head < times.length && this.#time - times[queue.head]! >= max) queue.head++;
    this.work += 4;
    const isOpen = queue.head < times.length;
    if (isOpen && this.#time - times[queue.head]! + 1 >= min) this.#setTaken(word, bit);
    if (queue.head > 1024 && 2 * queue.head > times.length) [queue.times, queue.head] = [times.slice(queue.head), 0];
    return isOpen;
  }

  #setReady(word: number, bits: number): void {
    if (bits === 0) return;
    if (this.#ready[word] === 0) this.#touched[this.#touchedCount++] = word;
    this.#ready[word]! |= bits;
  }

  #setTaken(word: number, bits: number): void {
    if (bits === 0) return;
    if (this.#taken[word] === 0) this.#live[this.#liveCount++] = word;
    this.#taken[word]! |= bits;
  }

  #maskOf(code: number): Int32Array {
    const mask = new Int32Array(this.#taken.length);
    const answers = new Map<unknown, boolean>();
    this.layout.sets.forEach((set, position) => {
      if (set && (answers.get(set) ?? answers.set(set, set.hasCode(code)).get(set)))
        mask[position >> 5]! |= 1 << position;
    });
    this.work += this.layout.sets.length;
    if (this.#masks.size * (mask.length + 32) > MAX_MASK_WORDS) this.#masks.clear();
    if (code < 128) this.#asciiMasks[code] = mask;
    else this.#masks.set(code, mask);
    return mask;
  }
}
