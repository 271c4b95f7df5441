import { expectKnownOptions } from '../errors/arguments.js';
import { knownTarget, type JsonSchema, type SchemaTarget } from '../graphs/json-schema.js';
import type { Check } from '../rules/check.js';
import { asField } from './field.js';
import { isStructure } from './structure.js';
import type { Structure } from './types.js';

/** Whom a schema is for. */
export interface JsonSchemaOptions {
  /** The default is `draft-2020-12`. `openapi-3.0` also suits a validator that does not use the `u` flag. */
  readonly target?: SchemaTarget;
}

/**
 * A JSON Schema that accepts exactly the strings that a check does, or objects and arrays of such strings. What no schema
 * can say throws `UNSUPPORTED`: a check that is not regular, and the options of `fields`.
 *
 * @example
 * toJsonSchema(allOf(length({ max: 9 }), regex('\\d+'))); // => { type: 'string', maxLength: 9, pattern: '^[0-9]+$' }
 * toJsonSchema(unique()); // throws UNSUPPORTED
 */
export function toJsonSchema(check: Check | Structure, given?: JsonSchemaOptions | number): JsonSchema {
  // As the callback of `map`, it gets an index.
  const options = given === undefined || typeof given === 'number' ? {} : given;
  expectKnownOptions(options, { target: 'string' });
  const target = knownTarget(options.target ?? 'draft-2020-12');
  const field = asField(check, 'check');
  return isStructure(field) ? field.schema(target) : { type: 'string', ...field.keywords(target) };
}
