import type { Setting } from './switches.js';

/**
 * A token bucket, which tells whether a fast path still pays. Its user adds what the path saves or the text earns, and
 * takes away what the path costs. The path is in use while the bucket is not in debt.
 */
export class Throttle {
  /** What may still be spent. Only `add` and `reset` change it. */
  balance = 0;
  readonly #floor: number;
  readonly #burst: number;

  /**
   * @param start - The first balance. Below 0, the path has to be earned before it is used at all.
   * @param burst - The most that can be saved up.
   * @param setting - May hold it open or shut for good.
   */
  constructor(
    private readonly start: number,
    burst = Infinity,
    setting: Setting = 'auto',
  ) {
    this.#floor = setting === 'on' ? 0 : -Infinity;
    this.#burst = setting === 'off' ? -1 : burst;
    this.reset();
  }

  get isOpen(): boolean {
    return this.balance >= 0;
  }

  add(tokens: number): void {
    const balance = this.balance + tokens;
    this.balance = balance > this.#burst ? this.#burst : balance < this.#floor ? this.#floor : balance;
  }

  /** Goes back to the first balance. */
  reset(): void {
    this.balance = 0;
    this.add(this.start);
  }
}
