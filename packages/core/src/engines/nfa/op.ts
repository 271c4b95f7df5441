import { ANY, type CharSet } from '../../chars/char-set.js';
import { testOf, type CharTest } from '../../chars/char-test.js';
import type { Condition } from '../../syntax/tree.js';
import type { Accelerator } from '../backtrack/accelerator.js';

/**
 * What an operation does. Each goes on to `next`, unless it fails.
 *
 * | Kind            | Does                                                                                   |
 * | --------------- | -------------------------------------------------------------------------------------- |
 * | `char`          | takes a character of `set`                                                             |
 * | `run`           | takes `min` to `max` of them: as many as it can first, or as few if `lazy`             |
 * | `fork`          | tries `next`, and then `other`                                                         |
 * | `save`          | writes the position to `register`                                                      |
 * | `clear`         | unsets the registers from `min` up to `max`                                            |
 * | `edge`          | asks `set` about the units on both sides,  and looks the answers up in `min`           |
 * | `peek`          | looks for one character of `set`; `negated` turns the answer round                     |
 * | `look`          | runs `other` as a match of its own, likewise                                           |
 * | `backreference` | takes again what one of `groups` captured                                              |
 * | `enter`         | starts counting the rounds of `loop`                                                   |
 * | `repeat`        | begins another round at `next`, leaves by `other`, or tries both, as the count allows  |
 * | `round`         | counts a round of `loop`, and notes where it began                                     |
 * | `progress`      | fails if a round that was not owed has taken nothing                                   |
 * | `condition`     | asks `condition` about the place                                                       |
 * | `done`          | ends a match of the pattern numbered `min`, or the body of a lookaround                |
 */
export type Kind =
  | 'char'
  | 'run'
  | 'fork'
  | 'save'
  | 'clear'
  | 'edge'
  | 'peek'
  | 'look'
  | 'backreference'
  | 'enter'
  | 'repeat'
  | 'round'
  | 'progress'
  | 'condition'
  | 'done';

/** Stands for no upper bound. No string is this long, and it is still a small integer. */
export const UNBOUNDED = 2 ** 30 - 1;

/** A loop that needs registers. What happens inside it depends on them, so they are part of a state. */
export interface Loop {
  readonly min: number;
  readonly max: number;
  /** The register that counts rounds, or -1 if the count never matters. */
  readonly counter: number;
  /** The register that holds the start of a round that must not stay empty, or -1 if none can. */
  readonly start: number;
  readonly outer: Loop | undefined;
}

/** What must come next for an operation to have a chance. */
export interface FirstSet {
  readonly set: CharSet;
  /** The test of `set` for a UTF-16 unit. */
  readonly test: CharTest;
  /** Whether the op has a chance at the end of the text. */
  readonly atEnd: boolean;
}

/** One step of a program. All kinds share one shape, to keep the loop that runs them monomorphic. */
export class Op {
  other: Op = this;
  set = ANY;
  test = testOf(ANY);
  /** For a run, once it has met a long one: passes over what it takes without a thought of ending. */
  accelerator: Accelerator | undefined = undefined;
  /** For a fork with many ways: where each ASCII character leads, as far as that has been asked. */
  jumps: (Op | undefined)[] | undefined = undefined;
  firstSet: FirstSet | undefined = undefined;
  condition: Condition | undefined = undefined;
  groups: readonly number[] | undefined = undefined;
  /** The groups whose captures can still decide the match from here. */
  live: number[] | undefined = undefined;
  register = 0;
  min = 0;
  max = 0;
  lazy = false;
  /** For a run: whether giving anything back would be in vain. */
  possessive = false;
  negated = false;
  ignoreCase = false;
  /** For a lookaround: whether it leaves captures behind. */
  captures = false;
  /** Whether there is more than one way to get here. Only such places need to be remembered. */
  joins = false;
  /** Whether the whole match is sure to succeed from here. */
  certain = false;
  next: Op;

  /**
   * @param step - 1, or -1 inside a lookbehind.
   * @param loop - The innermost loop with registers around it, within its lookaround.
   */
  constructor(
    readonly id: number,
    readonly kind: Kind,
    next: Op | undefined,
    readonly step: number,
    readonly loop: Loop | undefined,
  ) {
    this.next = next ?? this;
  }
}
