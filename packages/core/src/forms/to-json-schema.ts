import type { JsonSchema } from '../graphs/json-schema.js';
import { asCheck, type Check } from '../rules/check.js';
import { isFields, type Fields } from './fields.js';

/**
 * A JSON Schema that accepts exactly the strings that a check does, for any draft and for OpenAPI. For `fields` it is an
 * object of such strings. A check that is not regular throws `UNSUPPORTED`.
 *
 * @example
 * toJsonSchema(allOf(length({ max: 9 }), regex('\\d+'))); // => { type: 'string', maxLength: 9, pattern: '^[0-9]+$' }
 * toJsonSchema(unique()); // throws UNSUPPORTED
 */
export function toJsonSchema(check: Check | Fields<unknown>): JsonSchema {
  return isFields(check) ? check.schema() : { type: 'string', ...asCheck(check as Check, 'check').keywords() };
}
