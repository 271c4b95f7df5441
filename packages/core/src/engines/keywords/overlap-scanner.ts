import type { ByteWindow } from './byte-window.js';
import { follow, type DoubleArray } from './double-array.js';
import { BOUNDS, NO_BYTE, OUTPUT, ROOT } from './layout.js';
import { WindowScanner } from './window-scanner.js';

/** Finds every occurrence of every keyword, by plain Aho-Corasick. */
export class OverlapScanner extends WindowScanner {
  #state = ROOT;

  /** @param everyOneCounts - Whether no word boundary or fold can rule an occurrence out. */
  constructor(
    trie: DoubleArray,
    window: ByteWindow,
    private readonly everyOneCounts: boolean,
  ) {
    super(trie, window);
  }

  protected scan(from: number): void {
    const start = this.open === 0 ? ROOT : this.#state;
    this.#state =
      this.everyOneCounts && !this.collecting ? this.#countFrom(from, start) : this.#reportFrom(from, start);
    this.open = this.trie.link().depths[this.#state >> 2]!;
  }

  #countFrom(from: number, state: number): number {
    const { totals } = this.trie.link();
    const { cells } = this.trie;
    const { entries, symbols, size } = this.window;
    let count = 0;
    for (let i = from; i < size; i++) {
      const rank = entries[symbols[i]!]! & 0xff;
      state = rank === NO_BYTE ? ROOT : follow(cells, state, rank);
      count += totals[state >> 2]!;
    }
    this.count += count;
    return state;
  }

  #reportFrom(from: number, state: number): number {
    const { lengths, shorter } = this.trie.link();
    const { cells } = this.trie;
    const { entries, symbols, size } = this.window;
    for (let i = from; i < size; i++) {
      const entry = entries[symbols[i]!]!;
      const longest = entry & BOUNDS ? Math.abs(cells[state + OUTPUT]!) : 0;
      for (let output = longest; output !== 0; output = shorter[output]!) {
        const start = i - lengths[output]!;
        if (this.window.mayStartAt(start)) this.reportBytes(start, i, output);
      }
      state = (entry & 0xff) === NO_BYTE ? ROOT : follow(cells, state, entry & 0xff);
    }
    return state;
  }
}
