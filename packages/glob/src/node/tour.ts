import { excerpt, HeddleError } from '@heddle/core';
import { Failure, Folder, type Item } from './folder.js';
import type { Plan } from './options.js';

/** Goes through the items of a tree, depth first. Whoever drives it reads the folders. */
export class Tour {
  /** What is still to come, the next last. */
  readonly #pending: Item[];
  readonly #failures: string[] = [];

  constructor(private readonly plan: Plan) {
    this.#pending = [new Folder(plan)];
  }

  /** The next path; or a folder, whose items must be given to `enter` first; or `undefined` at the end. */
  next(): string | Folder | undefined {
    const { signal, onError, root } = this.plan;
    for (;;) {
      signal?.throwIfAborted();
      const item = this.#pending.pop();
      if (item === undefined) this.#finish();
      if (!(item instanceof Failure)) return item;
      const path = item.path || root.slice(0, -1) || root;
      if (onError) onError(item.error, path);
      else
        this.#failures.push(`${excerpt(path)} (${(item.error as NodeJS.ErrnoException).code ?? item.error.message})`);
    }
  }

  enter(items: readonly Item[]): void {
    for (let i = items.length - 1; i >= 0; i--) this.#pending.push(items[i]!);
  }

  #finish(): void {
    const failures = this.#failures;
    if (failures.length === 0) return;
    const more = failures.length > 3 ? ` and ${failures.length - 3} more` : '';
    throw new HeddleError(
      'INVALID_INPUT',
      `Could not read ${failures.slice(0, 3).join(', ')}${more}. Check the path and its permissions, or pass onError.`,
    );
  }
}
