import type { SlowSearch, Unproved } from './events.js';

/** How the guard of a realm behaves, and what it has seen. Later versions of this package may only add to it. */
export interface Settings {
  /** `off` while only `protect` uses the methods, and `frozen` if the built-ins could not be replaced. */
  state: 'off' | 'on' | 'frozen';
  /** If false, Heddle's engine only watches, and the runtime gives every answer. */
  protects: boolean;
  throwOnLimit: boolean;
  slowSearches: number;
  /** Says something at once. */
  warn: (message: string) => void;
  /** A listener that is added again under its key replaces itself. */
  readonly onSlow: Map<unknown, (event: SlowSearch) => void>;
  /** These are called at once. While there is one, each new pattern is proved as it first runs. */
  readonly onUnproved: Map<unknown, (pattern: Unproved) => void>;
}

/** The settings of this copy of the guard. They count only if it is the realm's. */
export const settings: Settings = {
  state: 'off',
  protects: true,
  throwOnLimit: false,
  slowSearches: 0,
  warn(message) {
    console.warn(`heddle guard: ${message}`);
  },
  onSlow: new Map(),
  onUnproved: new Map(),
};
