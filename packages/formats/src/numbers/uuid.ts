import { chars, describedAs, expectCount, expectKnownOptions, HEX_DIGIT, sequence, type Rule } from '@heddle/core';
import { times } from '../grammar.js';

/** Which UUIDs a rule allows. */
export interface UuidOptions {
  /** From 1 to 8, with RFC 9562's variant. The default is any 32 hexadecimal digits, the nil UUID included. */
  readonly version?: number;
}

/** The types of the options, for the function and for its spec. */
export const UUID_OPTIONS = { version: 'number' } as const;

/**
 * A rule for UUIDs with their hyphens, in either case.
 *
 * @example
 * uuid({ version: 4 }).next('f81d4fae-7dec-').toString(); // => '[4]'
 */
export function uuid(options: UuidOptions = {}): Rule {
  expectKnownOptions(options, UUID_OPTIONS);
  const { version } = options;
  if (version !== undefined) expectCount(version, 'version', 1, 8);
  const hex = (count: number): Rule => times(HEX_DIGIT, count);
  const [kind, variant] = version === undefined ? [HEX_DIGIT, HEX_DIGIT] : [String(version), chars('89abAB')];
  const rule = sequence(hex(8), '-', hex(4), '-', kind, hex(3), '-', variant, hex(3), '-', hex(12));
  return describedAs(rule, { call: ['uuid', { ...options }], code: 'uuid', params: { version } });
}
