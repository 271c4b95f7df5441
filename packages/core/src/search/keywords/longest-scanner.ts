import { alignForward } from '../../chars/code-points.js';
import { Candidates } from '../candidates.js';
import { Scanner } from '../scanner.js';
import { MAY_END, MAY_START, type ByteWindow } from './byte-window.js';
import { BASE, FAIL, OUTPUT, PARENT, ROOT, type DoubleArray } from './double-array.js';

/** Small enough for the window to stay in the processor's cache. */
const BLOCK = 2048;

/**
 * Runs an Aho-Corasick automaton over a text.
 *
 * The state is always the earliest place where a match could still start. So a candidate that starts before the
 * state does is final, and that can only come about when a failure link is taken. Each byte deepens the state by one
 * and each link makes it shallower, which makes the scan linear.
 */
export class KeywordScanner extends Scanner {
  #state = ROOT;
  /** With positions in the window. */
  readonly #candidates = new Candidates();

  constructor(
    private readonly automaton: DoubleArray,
    private readonly window: ByteWindow,
    private readonly overlapping: boolean,
  ) {
    super();
  }

  begin(offset: number, previous: number): void {
    this.window.begin(offset, previous);
    this.#state = ROOT;
    this.#candidates.clear();
  }

  feed(text: string, from: number, to: number): void {
    const { window } = this;
    while (from < to) {
      const spent = window.size - this.automaton.depths[this.#state >> 2]!;
      if (2 * spent > window.size) {
        window.drop(spent);
        this.#candidates.shift(spent);
      }
      const scanned = window.size;
      const next = from + BLOCK < to ? alignForward(text, from + BLOCK) : to;
      window.append(text, from, next);
      this.#scan(scanned);
      from = next;
    }
  }

  finish(): void {
    this.window.appendEnd();
    this.#scan(this.window.size - 1);
  }

  settled(): number {
    const { offset, offsets, size } = this.window;
    return this.#state === ROOT ? offset : offsets[size - this.automaton.depths[this.#state >> 2]!]!;
  }

  #scan(from: number): void {
    const { cells } = this.automaton;
    const { bytes, size } = this.window;
    let state = this.#state;
    for (let i = from; i < size; i++) {
      const byte = bytes[i]!;
      if (state === ROOT) {
        if ((byte & MAY_START) === 0) continue;
      } else if ((byte & MAY_END) !== 0 && cells[state + OUTPUT] !== 0) {
        this.#offer(cells[state + OUTPUT]!, i);
      }
      const child = cells[state + BASE]! + ((byte & 0xff) << 2);
      if (cells[child + PARENT] === state) state = child;
      else if (state !== ROOT) state = this.#fallBack(state, i);
    }
    this.#state = state;
  }

  /** Takes up the keywords that end before position `end`, from the longest on. */
  #offer(output: number, end: number): void {
    const { lengths, shorter } = this.automaton;
    const { bytes, offsets } = this.window;
    const candidates = this.#candidates;
    for (let free = 0; output !== 0; output = shorter[output]!) {
      const start = end - lengths[output]!;
      if (start < free || (bytes[start]! & MAY_START) === 0) continue;
      if (this.overlapping) {
        this.report(offsets[start]!, offsets[end]!, output - 1);
      } else if (start <= candidates.firstStart || start === (free = candidates.firstFreeFrom(start))) {
        candidates.add(start, end, output - 1);
        return;
      }
    }
  }

  /** The state after the byte at `position`, for which `state` has no child. Reports the matches that this settles. */
  #fallBack(state: number, position: number): number {
    const { cells, depths } = this.automaton;
    const { bytes, offsets } = this.window;
    const candidates = this.#candidates;
    const step = (bytes[position]! & 0xff) << 2;
    let free = 0;
    do {
      state = cells[state + FAIL]!;
      const start = position - depths[state >> 2]!;
      while (candidates.firstStart < start) {
        free = candidates.firstEnd;
        this.report(offsets[candidates.firstStart]!, offsets[free]!, candidates.firstPattern);
        candidates.dropFirst();
      }
      if (start >= free && (bytes[start]! & MAY_START) !== 0) {
        const child = cells[state + BASE]! + step;
        if (cells[child + PARENT] === state) return child;
      }
    } while (state !== ROOT);
    return ROOT;
  }
}
