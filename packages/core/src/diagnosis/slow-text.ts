import { expectCount, expectList } from '../errors/arguments.js';

/** The recipe for a text that makes a regexp slow: each prefix with its `repeat` many times, and then the suffix. */
export interface SlowExample {
  readonly parts: readonly { readonly prefix: string; readonly repeat: string }[];
  readonly suffix: string;
}

/**
 * The text of an example that `diagnose` gave, with each `repeat` so many times.
 *
 * @example
 * slowText({ parts: [{ prefix: 'x', repeat: ' ' }], suffix: '!' }, 3); // => 'x   !'
 */
export function slowText(example: SlowExample, times: number): string {
  expectCount(times, 'times');
  const parts = expectList((example as SlowExample | undefined)?.parts as SlowExample['parts'], 'example.parts');
  return parts.map(({ prefix, repeat }) => prefix + repeat.repeat(times)).join('') + example.suffix;
}
