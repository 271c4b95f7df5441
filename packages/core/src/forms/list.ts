import { expectCount, expectKnownOptions, wrongType } from '../errors/arguments.js';
import { excerpt } from '../errors/excerpt.js';
import { HeddleError } from '../errors/heddle-error.js';
import type { JsonSchema, SchemaTarget } from '../graphs/json-schema.js';
import { printCall } from '../messages/calls.js';
import { duplicateFact, itemsFact } from '../messages/form-english.js';
import { factOf } from '../messages/issue.js';
import type { Check } from '../rules/check.js';
import { conversionOf } from '../rules/values.js';
import { asField, placeUnder, rankerOf, readerOf, schemaOf, type Field } from './field.js';
import type { ObjectCheck } from './fields.js';
import { fieldNamed, keyOf } from './relations.js';
import { shortKeys } from './short-keys.js';
import {
  BaseStructure,
  fail,
  FAILED,
  hasGetter,
  isMissing,
  isStructure,
  type Mode,
  type Reader,
  type Wrapping,
} from './structure.js';
import type { List, Structure } from './types.js';

/** What a list must be like. */
export interface ListOptions {
  /** The fewest items. The default is 0. */
  readonly min?: number;
  /** The most items. The default is no bound. */
  readonly max?: number;
  /** No two items may have the same value. Where they are `fields`, this may name the one field that must differ. */
  readonly distinct?: boolean | string;
}

const isObjectCheck = (field: Field): field is ObjectCheck => 'shape' in field;

/** Gives what two values of a field share if they are the same, or `undefined` for an empty one. */
function identifierOf(field: Field, outer: Mode, only?: string): (output: unknown) => unknown {
  if (!isStructure(field)) {
    const rankOf = rankerOf(field, outer.convert);
    return (output) => {
      const rank = rankOf(output);
      return rank === FAILED ? [output] : rank;
    };
  }
  if (!isObjectCheck(field)) {
    const identify = identifierOf((field as ListCheck).item, outer);
    return (output) => (isMissing(output) ? undefined : (output as unknown[]).map(identify));
  }
  const parts = [...field.fields]
    .filter(([key]) => key === (only ?? key))
    .map(([key, part]) => [key, identifierOf(part, field.modeIn(outer))] as const);
  return (output) => {
    const ranks = isMissing(output)
      ? []
      : parts.map(([key, identify]) => identify((output as Record<string, unknown>)[key]));
    return ranks.some((rank) => rank !== undefined) ? ranks : undefined;
  };
}

/** The one implementation of `List`. */
class ListCheck extends BaseStructure {
  constructor(
    readonly item: Field,
    private readonly bounds: ListOptions,
    wording: Wrapping = {},
  ) {
    super(wording, [item]);
  }

  worded(wording: Wrapping): ListCheck {
    return new ListCheck(this.item, this.bounds, wording);
  }

  schema(target: SchemaTarget): JsonSchema {
    const { item } = this;
    const { min = 0, max = Infinity, distinct = false } = this.bounds;
    if (distinct !== false && (isStructure(item) || item.wording.optional || conversionOf(item)?.scale))
      throw new HeddleError(
        'UNSUPPORTED',
        `JSON Schema tells items apart by their spelling, so it cannot say that those of ${excerpt(String(this))} are distinct.`,
      );
    const counts = { ...(min > 0 && { minItems: min }), ...(max < Infinity && { maxItems: max }) };
    const filled = {
      type: 'array',
      items: schemaOf(item, target),
      ...counts,
      ...(distinct !== false && { uniqueItems: true }),
    };
    return this.wording.optional && min > 0 ? { anyOf: [filled, { type: 'array', items: {}, maxItems: 0 }] } : filled;
  }

  protected get call(): string {
    return printCall('list', [this.item, Object.keys(this.bounds).length > 0 ? this.bounds : undefined]);
  }

  /** A form holds an empty array for a list that has not been begun. */
  protected isBlank(value: unknown): boolean {
    return Array.isArray(value) && value.length === 0 && (this.bounds.min ?? 0) > 0;
  }

  protected readerOfContents(mode: Mode): Reader {
    const { min = 0, max = Infinity, distinct = false } = this.bounds;
    const read = readerOf(this.item, mode);
    const only = typeof distinct === 'string' ? distinct : undefined;
    const identify = distinct === false ? undefined : identifierOf(this.item, mode, only);
    return (input, found) => {
      if (!Array.isArray(input)) return fail(found, factOf('type', { type: 'list' }));
      let values = input as unknown[];
      let passes = input.length >= min && input.length <= max;
      if (!passes) fail(found, itemsFact(min, max < Infinity ? max : undefined));
      const seen = identify && new Map<string | number, number>();
      const shorten = identify && shortKeys();
      for (let index = 0; index < input.length && (passes || found); index++) {
        const before = found?.length ?? 0;
        const given = values[index];
        let value = read(given, found);
        const identity = value === FAILED ? undefined : identify?.(value);
        if (identity !== undefined) {
          const key = shorten!(keyOf(identity));
          if (seen!.has(key)) value = fail(found, duplicateFact(seen!.get(key)!));
          else seen!.set(key, index);
          if (found && only !== undefined) placeUnder(only, found, before);
        }
        if (value === FAILED) passes = false;
        else if (value !== given || (values === input && hasGetter(input, index)))
          (values = values === input ? Array.from(values) : values)[index] = value;
        if (found) placeUnder(index, found, before);
      }
      return passes ? values : FAILED;
    };
  }
}

/**
 * Judges an array whose items are texts or objects. In `fields`, it trims and converts as they do.
 *
 * @example
 * const tags = list(regex('[a-z]+'), { max: 5, distinct: true });
 * tags.check(['a', 'B', 'a']).issues.map(({ path, code }) => [path, code]); // => [[[1], 'unexpected'], [[2], 'duplicate']]
 */
export function list<Item extends Check | Structure>(item: Item, options: ListOptions = {}): List<Item> {
  const own = asField(item, 'item');
  expectKnownOptions(options, { min: 'number', max: 'number', distinct: 'any' });
  const { min = 0, max = Infinity, distinct = false } = options;
  expectCount(min, 'min');
  expectCount(max, 'max', min, Infinity);
  if (typeof distinct === 'string' && isObjectCheck(own)) fieldNamed(own.fields, distinct, 'distinct');
  else if (typeof distinct !== 'boolean')
    throw wrongType('distinct', 'a boolean, or the name of a field of the items', distinct);
  return new ListCheck(own, { ...options }) as never;
}
