import type { Skipper } from '../engines/keywords/window-scanner.js';
import type { Throttle } from '../engines/throttle.js';
import type { RegExpPlan } from './regexp-plan.js';

/** A faster way to run a regexp that is in heavy use. It may always decline. */
export interface HotPath {
  /** Whether it expects to beat the runtime's engine on a text of this length. */
  beatsNative(length: number): boolean;
  /** Counts the steps of our other engines. */
  earn(steps: number): void;
  /**
   * The registers of the first match that starts from `from` to `last`; `null` if there is none, and `undefined` if it
   * declines. `fuel` is the caller's own, and keeps the work of all its searches in proportion to the text.
   */
  find(text: string, from: number, last: number, fuel: Throttle): Int32Array | null | undefined;
}

/** What rests on WebAssembly or on generated code. Only the entry for Node fills this in, so no browser bundle has it. */
export const nodeOnly: {
  hotPathFor?: (plan: RegExpPlan) => HotPath;
  skipperFor?: (words: readonly string[], ignoreCase: boolean) => Skipper | undefined;
} = {};
