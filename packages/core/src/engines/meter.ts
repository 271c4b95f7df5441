import { HeddleError } from '../errors/heddle-error.js';

/** Hears of what an engine uses, and throws `LIMIT` when that is too much. */
export interface Meter {
  /** How many more steps are sure to be allowed. */
  readonly left: number;
  /** Counts work. A step is some tens of nanoseconds. */
  spend(steps: number): void;
  /** Counts memory that is kept. A number below 0 gives it back. */
  take(bytes: number): void;
  /** Hears of the start of an attempt that has backtracked enough to need a memo. */
  overran?(start: number): void;
}

/** The error for a match that would use too much. */
export const needsMore = (amount: string, advice: string): HeddleError =>
  new HeddleError('LIMIT', `The match needs more than ${amount}. ${advice}.`);
