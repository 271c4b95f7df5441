import type { RegExpMatch } from '../types.js';

/** A match as an entry gives it. The list knows where the match starts, and of which pattern it is. */
export type Found = Pick<RegExpMatch, 'text' | 'captures' | 'groups'>;

/**
 * One pattern's way through one text. Finding where its next match starts is apart from taking that match, because it
 * may lose to another pattern's, and then its end may never have to be found.
 */
export interface Entry {
  /** No match of its own starts before this; `Infinity` if none is left. */
  readonly start: number;
  /** Moves `start` on to the next place where a match may start, or where more text may make one. */
  seek(): void;
  /** After `seek`: the match at `start`. Without one, `start` has moved on, or else it waits for more text. */
  take(): Found | undefined;
  /** Takes note that a match has ended here, so that the next starts no earlier. */
  pass(end: number): void;
}
