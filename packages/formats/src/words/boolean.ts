import { anyOf, describedAs, expectKnownOptions, withValue, type Rule, type Valued } from '@heddle/core';
import { caseless } from '../grammar.js';

/** Which answer a rule allows. */
export interface BooleanOptions {
  /** Allows only this one. `true` is for "I agree". */
  readonly must?: boolean;
}

/** The types of the options, for the function and for its spec. */
export const BOOLEAN_OPTIONS = { must: 'boolean' } as const;

const YES = ['true', 'yes', 'y', 'on', '1'];
const NO = ['false', 'no', 'n', 'off', '0'];

/**
 * A rule for true and false, yes and no, y and n, on and off, or 1 and 0, in any case. Its value is a boolean.
 *
 * @example
 * fields({ news: boolean() }, { convert: true }).parse({ news: 'Off' }).value; // => { news: false }
 * fields({ terms: boolean({ must: true }) }).test({ terms: false }); // => false
 */
export function boolean(options: BooleanOptions = {}): Rule & Valued<boolean> {
  expectKnownOptions(options, BOOLEAN_OPTIONS);
  const { must } = options;
  const words = [...(must === false ? [] : YES), ...(must === true ? [] : NO)];
  const rule = withValue(anyOf(...words.map(caseless)), { read: (text) => YES.includes(text.toLowerCase()) });
  return describedAs(rule, { call: ['boolean', { ...options }], code: 'boolean', params: { must } });
}
