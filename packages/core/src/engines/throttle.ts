/**
 * A token bucket, which tells whether a fast path still pays. Its user adds what the path saves or the text earns, and
 * takes away what the path costs. The path is in use while the bucket is not in debt.
 */
export class Throttle {
  /** @param balance - What may still be spent. `Infinity` holds the bucket open for good, and `-Infinity` shut. */
  constructor(
    public balance: number,
    private readonly burst = Infinity,
  ) {}

  get isOpen(): boolean {
    return this.balance >= 0;
  }

  add(tokens: number): void {
    this.balance = Math.min(this.balance + tokens, this.burst);
  }
}
