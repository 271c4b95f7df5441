/** Sorts runs of items by a byte each, stably, and lists the bytes that occur. */
export class RunSorter {
  readonly keys: Uint8Array;
  readonly labels = new Uint8Array(256);
  readonly #places = new Int32Array(256);
  readonly #spare: Int32Array;

  constructor(size: number) {
    this.keys = new Uint8Array(size);
    this.#spare = new Int32Array(size);
  }

  /** Sorts `items` and `keys` together from `from` to `to`, and gives the number of `labels`. */
  sort(items: Int32Array, from: number, to: number): number {
    const { keys, labels } = this;
    if (to - from > 48) this.#byCounting(items, from, to);
    else this.#byInsertion(items, from, to);
    let count = 0;
    for (let i = from; i < to; i++) if (i === from || keys[i] !== keys[i - 1]) labels[count++] = keys[i]!;
    return count;
  }

  #byInsertion(items: Int32Array, from: number, to: number): void {
    const { keys } = this;
    for (let i = from + 1; i < to; i++) {
      const key = keys[i]!;
      const item = items[i]!;
      let j = i;
      for (; j > from && keys[j - 1]! > key; j--) {
        keys[j] = keys[j - 1]!;
        items[j] = items[j - 1]!;
      }
      keys[j] = key;
      items[j] = item;
    }
  }

  #byCounting(items: Int32Array, from: number, to: number): void {
    const { keys } = this;
    const places = this.#places.fill(0);
    for (let i = from; i < to; i++) places[keys[i]!]!++;
    for (let key = 0, place = from; key < 256; key++) {
      const size = places[key]!;
      places[key] = place;
      place += size;
    }
    for (let i = from; i < to; i++) this.#spare[places[keys[i]!]!++] = items[i]!;
    for (let i = from, key = 0; i < to; i++) {
      while (places[key]! <= i) key++;
      keys[i] = key;
      items[i] = this.#spare[i]!;
    }
  }
}
