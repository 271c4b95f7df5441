import { Candidates } from '../candidates.js';
import { REREADS_PER_STEP, rereadThrottle } from '../scanner.js';
import { BASE, BEGINS, BOUNDS, FAIL, OUTPUT, PARENT, ROOT } from './layout.js';
import { WindowScanner } from './window-scanner.js';

/**
 * Finds the leftmost-longest keywords.
 *
 * It simply walks down the trie from each place where a match may start, which is fastest on real text. A walk that
 * fails has to be read again, and that can be quadratic. So once too much has been, it goes on by Aho-Corasick.
 */
export class LongestScanner extends WindowScanner {
  /** Once this throttle is shut, the failure links are in use. */
  #rereads = rereadThrottle();
  #state = ROOT;
  /** With positions in the window. */
  readonly #candidates = new Candidates();

  override begin(offset: number): void {
    super.begin(offset);
    this.#rereads = rereadThrottle();
    this.#state = ROOT;
    this.#candidates.clear();
  }

  protected override drop(count: number): void {
    super.drop(count);
    this.#candidates.shift(count);
  }

  protected scan(from: number): void {
    if (this.#rereads.isOpen) {
      this.#rereads.add(REREADS_PER_STEP * (this.window.size - from) - this.open);
      from = this.#walk(from - this.open);
      this.open = this.window.size - from;
      if (this.#rereads.balance >= 0) return;
    }
    this.#followLinks(from);
  }

  /** Gives the position of the first walk that is not finished. */
  #walk(start: number): number {
    const allowed = this.#rereads.balance;
    let reread = 0;
    let { cells } = this.trie;
    const { entries, symbols, size } = this.window;
    walks: while (start < size && reread <= allowed) {
      let entry = entries[symbols[start]!]!;
      // `FREES` is the bit above `BEGINS`, so one test covers both.
      for (let before = entries[symbols[start - 1]!]!; (entry & (before >> 1) & BEGINS) === 0;) {
        if (++start === size) break walks;
        before = entry;
        entry = entries[symbols[start]!]!;
      }
      let end = start + 1;
      let output = 0;
      let i = start;
      // The inner loop calls nothing, which lets the compiler keep the arrays in registers.
      steps: for (let state = ROOT; ; cells = this.trie.cells) {
        for (let base = cells[state + BASE]!; base !== 0; base = cells[state + BASE]!) {
          if ((entry & BOUNDS) !== 0 && cells[state + OUTPUT]! > 0) {
            output = cells[state + OUTPUT]!;
            end = i;
          }
          const child = base + ((entry & 0xff) << 2);
          if (cells[child + PARENT] !== state) break steps;
          if (++i === size) break walks;
          state = child;
          entry = entries[symbols[i]!]!;
        }
        this.trie.expand(state, i - start);
      }
      if (output !== 0) this.reportBytes(start, end, output);
      reread += i - end;
      start = end;
    }
    this.#rereads.add(-reread);
    return start;
  }

  /**
   * The state is always the earliest place where a match could still start. So a candidate that starts before the
   * state does is final, and that can only come about when a failure link is taken. Each byte deepens the state by one
   * and each link makes it shallower, which makes this linear.
   */
  #followLinks(from: number): void {
    const { depths } = this.trie.link();
    const { cells } = this.trie;
    const { entries, symbols, size } = this.window;
    let state = this.#state;
    for (let i = from; i < size; i++) {
      const entry = entries[symbols[i]!]!;
      if (state === ROOT) {
        if (!this.window.mayStartAt(i)) continue;
      } else if ((entry & BOUNDS) !== 0) {
        this.#offer(Math.abs(cells[state + OUTPUT]!), i);
      }
      const child = cells[state + BASE]! + ((entry & 0xff) << 2);
      state = cells[child + PARENT] === state ? child : this.#fallBack(state, i);
    }
    this.#state = state;
    this.open = depths[state >> 2]!;
  }

  /** Takes up the longest keyword that ends before position `end` and may compete. */
  #offer(output: number, end: number): void {
    const { lengths, shorter } = this.trie.link();
    const candidates = this.#candidates;
    for (let free = 0; output !== 0; output = shorter[output]!) {
      const start = end - lengths[output]!;
      if (start < free || !this.window.mayStartAt(start)) continue;
      if (start <= candidates.firstStart || start === (free = candidates.firstFreeFrom(start))) {
        candidates.add(start, end, output);
        return;
      }
    }
  }

  /** The state after the byte at `position`, for which `state` has no child. Reports the matches that this settles. */
  #fallBack(state: number, position: number): number {
    const { depths } = this.trie.link();
    const { cells } = this.trie;
    const { entries, symbols } = this.window;
    const candidates = this.#candidates;
    const step = (entries[symbols[position]!]! & 0xff) << 2;
    let free = 0;
    do {
      state = cells[state + FAIL]!;
      const start = position - depths[state >> 2]!;
      while (candidates.firstStart < start) {
        free = candidates.firstEnd;
        this.reportBytes(candidates.firstStart, free, candidates.firstPattern);
        candidates.dropFirst();
      }
      if (start >= free && this.window.mayStartAt(start)) {
        const child = cells[state + BASE]! + step;
        if (cells[child + PARENT] === state) return child;
      }
    } while (state !== ROOT);
    return ROOT;
  }
}
