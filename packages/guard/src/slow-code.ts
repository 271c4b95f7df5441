import type { Growth, SlowExample } from '@heddle/core';

/** So many repeats take the runtime's engine a second or more. */
const TIMES: Record<Growth, number> = { exponential: 40, polynomial: 3000, quadratic: 50_000 };

const quoted = (text: string): string =>
  JSON.stringify(text).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/**
 * A slow text as an expression to paste, for what `diagnose` has found.
 *
 * @example
 * slowTextCode({ growth: 'quadratic', example: { parts: [{ prefix: '', repeat: '0' }], suffix: 'a' } }); // => '"0".repeat(50000) + "a"'
 */
export function slowTextCode({ growth, example }: { readonly growth: Growth; readonly example: SlowExample }): string {
  const pieces = example.parts.flatMap(({ prefix, repeat }) => [
    prefix && quoted(prefix),
    `${quoted(repeat)}.repeat(${TIMES[growth]})`,
  ]);
  return [...pieces, example.suffix && quoted(example.suffix)].filter(Boolean).join(' + ');
}
