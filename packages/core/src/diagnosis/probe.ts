import { Backtracker, GaveUp } from '../engines/backtrack/backtracker.js';
import type { Program } from '../engines/backtrack/program.js';
import { trail } from '../engines/backtrack/trail.js';
import type { Meter } from '../engines/meter.js';

/** One start in so many is tried. The number is prime, so that no short repeat in a text hides between the samples. */
const STRIDE = 61;
/** A search is slow past these steps: some milliseconds of the runtime's time, and a microsecond for every few characters. */
const SLOW = { steps: 4_000_000, perCharacter: 250 };
/** One attempt is slow far sooner than a whole search, since reading the text again from each start is common. */
const WEIGHT_OF_SUSPECT = 16;

const UNMETERED: Meter = { left: Infinity, spend: () => undefined, take: () => undefined };

/**
 * Estimates the work of a backtracker that has no memo and skips no start, by running a sample of its attempts on one
 * text. It stops as soon as the estimate is slow, so its own work is linear.
 */
export class Probe extends Backtracker {
  isSlow = false;
  #estimate = 0;
  #weight = 0;
  /** How many starts are still to be passed over before the next sample. */
  #gap = STRIDE >> 1;

  constructor(program: Program, text: string) {
    super(program, text, false, UNMETERED);
  }

  /** Counts the attempt at a start that is likelier than others to be slow. */
  suspect(start: number): void {
    this.#count(start, WEIGHT_OF_SUSPECT);
  }

  /** Counts the attempts that begin from one place to another. */
  sample(first: number, last: number): void {
    let start = first + this.#gap;
    for (; start <= last && !this.isSlow; start += STRIDE) this.#count(start, STRIDE);
    this.#gap = start - last - 1;
  }

  protected override report(): void {
    this.#estimate += this.#weight * this.steps;
    this.steps = 0;
    if (this.#estimate > SLOW.steps + SLOW.perCharacter * this.text.length) throw new GaveUp();
  }

  #count(start: number, weight: number): void {
    if (this.isSlow || !this.admits(this.program.start.firstSet, start)) return;
    this.#weight = weight;
    this.begin(start);
    trail.begin(this.program.registers);
    try {
      this.attempt(start);
      this.report();
    } catch (error) {
      if (!(error instanceof GaveUp)) throw error;
      this.isSlow = true;
    } finally {
      trail.release();
    }
  }
}
