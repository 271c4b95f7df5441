/** Sorts runs of keywords by one of their bytes, stably, and lists the bytes that occur. */
export class RunSorter {
  /** The keywords' indices. */
  readonly order: Int32Array;
  /** The byte of each keyword in `order`, or -1 if it has ended. */
  readonly keys: Int16Array;
  readonly labels = new Uint8Array(256);
  readonly #places = new Int32Array(258);
  readonly #spare: Int32Array;

  /** Keyword `i` is `bytes` from `starts[i]` to `starts[i + 1]`. */
  constructor(
    private readonly bytes: Uint8Array,
    private readonly starts: Int32Array,
  ) {
    const count = starts.length - 1;
    this.order = identity(count);
    this.keys = new Int16Array(count);
    this.#spare = new Int32Array(count);
  }

  /** Sorts `order` from `from` to `to` by the byte at `depth`, and gives the number of `labels`. */
  sort(from: number, to: number, depth: number): number {
    if (!this.#readKeys(from, to, depth)) {
      if (to - from > 48) this.#byCounting(from, to);
      else this.#byInsertion(from, to);
    }
    const { keys, labels } = this;
    let count = 0;
    for (let i = from, last = -1; i < to; i++) if (keys[i] !== last) labels[count++] = last = keys[i]!;
    return count;
  }

  /** Whether they are in order already. */
  #readKeys(from: number, to: number, depth: number): boolean {
    const { bytes, starts, order, keys } = this;
    let isSorted = true;
    for (let i = from, last = -1; i < to; i++) {
      const at = starts[order[i]!]! + depth;
      const key = at < starts[order[i]! + 1]! ? bytes[at]! : -1;
      if (key < last) isSorted = false;
      keys[i] = last = key;
    }
    return isSorted;
  }

  #byInsertion(from: number, to: number): void {
    const { keys, order } = this;
    for (let i = from + 1; i < to; i++) {
      const key = keys[i]!;
      const item = order[i]!;
      let j = i;
      for (; j > from && keys[j - 1]! > key; j--) {
        keys[j] = keys[j - 1]!;
        order[j] = order[j - 1]!;
      }
      keys[j] = key;
      order[j] = item;
    }
  }

  #byCounting(from: number, to: number): void {
    const { keys, order } = this;
    const places = this.#places.fill(0);
    this.#tally(from, to);
    places[0] = from;
    for (let slot = 1; slot < places.length; slot++) places[slot]! += places[slot - 1]!;
    this.#scatter(from, to);
    order.set(this.#spare.subarray(from, to), from);
    for (let key = -1, start = from; start < to; start = places[++key]!) {
      if (places[key + 1]! > start) keys.fill(key, start, places[key + 1]);
    }
  }

  // A long loop gets a method of its own. V8 compiles it while it runs, and would then keep undoing the code after it.

  #tally(from: number, to: number): void {
    for (let i = from; i < to; i++) this.#places[this.keys[i]! + 2]!++;
  }

  #scatter(from: number, to: number): void {
    for (let i = from; i < to; i++) this.#spare[this.#places[this.keys[i]! + 1]!++] = this.order[i]!;
  }
}

function identity(count: number): Int32Array {
  const order = new Int32Array(count);
  for (let i = 0; i < count; i++) order[i] = i;
  return order;
}
