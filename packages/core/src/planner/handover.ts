import { safeLengthByPaths } from '../engines/native/judge.js';
import { switches } from '../engines/switches.js';
import { Throttle } from '../engines/throttle.js';
import type { Node } from '../syntax/tree.js';

/** The proof waits until our own engines have taken about as long as it would. */
const STEPS_BEFORE_PROOF = 50_000;

/**
 * The only way by which a user's pattern reaches the runtime's engine. That engine is several times faster than ours,
 * and gets a text only if it is proved that the work on any text of that length is linear or small.
 */
export class Handover {
  /** The longest text that the runtime may have. */
  #safeLength = -1;
  #regexp: RegExp | undefined;
  #isSettled = switches.shortcut === 'off';
  readonly #earned = new Throttle(-STEPS_BEFORE_PROOF, Infinity, switches.shortcut);

  /**
   * @param treeOf - Gives the tree to prove, unless the runtime must never have it.
   * @param compile - Makes the runtime's regexp for it, and may throw.
   */
  constructor(
    private readonly treeOf: () => Node | undefined,
    private readonly compile: (root: Node) => RegExp,
  ) {}

  /** The runtime's own regexp, if it is safe on a text of this length. */
  regexpFor(length: number): RegExp | undefined {
    if (length > this.#safeLength && !this.#isSettled && this.#earned.balance + length >= 0) {
      this.prove(safeLengthByPaths);
      this.#isSettled = true;
    }
    return length <= this.#safeLength ? this.#regexp : undefined;
  }

  /** Tries one part of the proof now. */
  prove(safeLengthOf: (root: Node) => number): void {
    const root = this.#isSettled ? undefined : this.treeOf();
    const safeLength = root ? safeLengthOf(root) : -1;
    if (safeLength <= this.#safeLength) return;
    try {
      this.#regexp ??= this.compile(root!);
      this.#safeLength = safeLength;
    } catch {
      this.revoke();
    }
  }

  /** Counts the steps of our own engines. */
  earn(steps: number): void {
    if (!this.#isSettled) this.#earned.add(steps);
  }

  /** Takes the runtime off the job for good. It has overflowed its stack, or cannot take the pattern. */
  revoke(): void {
    this.#isSettled = true;
    this.#safeLength = -1;
  }
}
