import type { Issue } from '../messages/issue.js';
import { asCheck, CodeCheck, type Check } from '../rules/check.js';
import type { FirstValued } from '../rules/values.js';
import { isStructure } from './structure.js';
import type { MayBeMissing, Optional, Structure } from './types.js';

/**
 * Fields or a list that may be missing. An object whose texts are all empty counts as missing.
 *
 * @example
 * fields({ home: optional(fields({ zip: regex('\\d+') })) }).test({ home: { zip: '' } }); // => true
 */
export function optional<Inner extends Structure & ({ readonly shape: object } | { readonly item: unknown })>(
  structure: Inner,
): Inner & MayBeMissing;
/**
 * A check that an empty text passes too. In `fields`, so does a missing value or null.
 *
 * @example
 * ['', 'a', 'ab'].map(optional(length({ min: 2 })).test); // => [true, false, true]
 */
export function optional<Inner extends Check>(check: Inner): Optional & FirstValued<[Inner]>;
export function optional(check: unknown): unknown {
  if (isStructure(check)) return check.worded({ ...check.wording, optional: true });
  const inner = asCheck(check as Check, 'check');
  const explain = (text: string): Issue[] => inner.check(text).issues;
  const wording = { call: ['optional', inner] as const, optional: inner, explain };
  return new CodeCheck((text) => text === '' || inner.test(text), wording, inner.depth + 1);
}
