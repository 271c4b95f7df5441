import type { StandardSchemaV1 } from '@standard-schema/spec';
import { expectOptions } from '../errors/arguments.js';
import { excerpt } from '../errors/excerpt.js';
import { KIND, kindOf, type Kind } from '../errors/kinds.js';
import type { JsonSchema } from '../graphs/json-schema.js';
import { printCall } from '../messages/calls.js';
import { issueOf } from '../messages/english.js';
import { factOf, type Issue, type Messages } from '../messages/issue.js';
import { amended, translated } from '../messages/rewording.js';
import {
  asCheck,
  CodeCheck,
  standardOf,
  type BaseCheck,
  type Check,
  type CheckResult,
  type StandardProps,
} from '../rules/check.js';

/** A check that an empty value passes too, and in `fields` a missing one. */
export interface Optional extends Check {
  /** Exists only in the types. */
  readonly '~optional': true;
}

/** The checks of an object's fields. */
export type Shape = Readonly<Record<string, Check | Fields<unknown>>>;

type ValueOf<Field> = Field extends Fields<infer Value> ? Value : string;

/** The object that a shape describes. */
export type ObjectOf<S> = {
  -readonly [Key in keyof S as S[Key] extends Optional ? never : Key]: ValueOf<S[Key]>;
} & { -readonly [Key in keyof S as S[Key] extends Optional ? Key : never]?: string | null } extends infer Whole
  ? { [Key in keyof Whole]: Whole[Key] }
  : never;

/** An issue in an object. */
export interface FieldIssue extends Issue {
  /** The keys that lead to the field. Empty if the value is no object at all. */
  readonly path: readonly string[];
}

/** Judges an object, field by field. It is also a Standard Schema, and its methods work when detached. */
export interface Fields<Value = Record<string, unknown>> extends StandardSchemaV1<Value> {
  /**
   * Whether every field passes.
   *
   * @example
   * fields({ zip: regex('\\d{5}') }).test({ zip: 12345, other: true }); // => true
   */
  test(value: unknown): boolean;

  /**
   * The issues of every field, in the order of the shape.
   *
   * @example
   * fields({ zip: regex('\\d{5}') }).check({}).issues.map(({ path, code }) => [path, code]); // => [[['zip'], 'required']]
   */
  check(value: unknown): CheckResult<FieldIssue>;

  /** The checks that it was made of. */
  readonly shape: Shape;
  /** For libraries. */
  readonly '~standard': StandardProps<Value>;
}

/** The one implementation of `Fields`. */
export class ObjectCheck implements Fields {
  readonly #fields: [string, BaseCheck | ObjectCheck][];

  constructor(
    readonly shape: Shape,
    readonly wording: { readonly messages?: Messages } = {},
  ) {
    this.#fields = Object.entries(shape).map(([key, field]) => [
      key,
      isFields(field) ? field : asCheck(field as Check, `the field ${excerpt(key)}`),
    ]);
  }

  get [KIND](): Kind {
    return 'fields';
  }

  readonly test = (value: unknown): boolean =>
    isRecord(value) &&
    this.#fields.every(([key, field]) => {
      const own = fieldOf(value, key);
      if (isFields(field)) return field.test(own);
      const text = textOf(own);
      return text === '' ? field.wording.optional !== undefined : text !== undefined && field.test(text);
    });

  readonly check = (value: unknown): CheckResult<FieldIssue> => {
    const found = isRecord(value)
      ? this.#fields.flatMap(([key, field]) =>
          issuesOf(field, fieldOf(value, key)).map((issue) =>
            amended(issue, { path: [key, ...((issue as Partial<FieldIssue>).path ?? [])] }),
          ),
        )
      : [{ ...issueOf(factOf('type', { type: 'object' }), 0), path: [] }];
    return { ok: found.length === 0, issues: found.map((issue) => translated(issue, this.wording.messages)) };
  };

  schema(): JsonSchema {
    const isRequired = (field: BaseCheck | ObjectCheck): boolean => isFields(field) || !field.wording.optional;
    const schemaOf = (field: BaseCheck | ObjectCheck): JsonSchema => {
      if (isFields(field)) return field.schema();
      const keywords = field.keywords();
      return { type: 'string', ...(isRequired(field) && field.test('') && { minLength: 1 }), ...keywords };
    };
    const required = this.#fields.flatMap(([key, field]) => (isRequired(field) ? [key] : []));
    const properties = Object.fromEntries(this.#fields.map(([key, field]) => [key, schemaOf(field)]));
    return { type: 'object', properties, ...(required.length > 0 && { required }) };
  }

  toString(): string {
    const { messages } = this.wording;
    return messages
      ? printCall('withMessages', [new ObjectCheck(this.shape), messages])
      : printCall('fields', [this.shape]);
  }

  get '~standard'(): StandardProps<Record<string, unknown>> {
    return standardOf(
      (value) => this.check(value).issues,
      () => this.schema(),
    );
  }
}

/** Whether a value is what `fields` gives, in any copy of this package. */
export function isFields(value: unknown): value is ObjectCheck {
  return kindOf(value) === 'fields';
}

/** Lists, and collections such as `Map` and `FormData`, do not hold their values as properties. */
function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !(Symbol.iterator in value);
}

/** What every object inherits, such as `constructor`, is not a value that it has. */
function fieldOf(object: Record<string, unknown>, key: string): unknown {
  return key in Object.prototype && !Object.hasOwn(object, key) ? undefined : object[key];
}

/** A value as it is judged: empty if it is missing, and `undefined` if it has no spelling. */
function textOf(value: unknown): string | undefined {
  if (value === undefined || value === null) return '';
  if (typeof value === 'number') return Number.isFinite(value) ? JSON.stringify(value) : undefined;
  return typeof value === 'string'
    ? value
    : typeof value === 'boolean' || typeof value === 'bigint'
      ? String(value)
      : undefined;
}

function issuesOf(field: BaseCheck | ObjectCheck, value: unknown): Issue[] {
  const text = textOf(value);
  if (isFields(field))
    return text === ''
      ? [translated(issueOf(factOf('required'), 0), field.wording.messages)]
      : field.check(value).issues;
  if (text === undefined) return [field.refusal(factOf('type', { type: 'string' }))];
  return text === '' && !field.wording.optional ? [field.refusal(factOf('required'))] : field.check(text).issues;
}

/**
 * Judges an object. A value that is missing, null or empty is the issue `required`, unless its field is `optional`. A
 * number or a boolean is judged by its JSON spelling, and other keys pass through.
 *
 * @example
 * const signUp = fields({ name: length({ max: 20 }), pin: optional(only(DIGIT)) });
 * signUp.check({ pin: '1x' }).issues.map(({ path, message }) => `${path} ${message}`); // => ['name is required', 'pin must contain only digits']
 */
export function fields<S extends Shape>(shape: S): Fields<ObjectOf<S>> {
  expectOptions(shape, 'shape');
  return new ObjectCheck(Object.freeze({ ...shape })) as Fields<unknown> as Fields<ObjectOf<S>>;
}

/**
 * A check that an empty text passes too. In `fields`, so does a missing value or null.
 *
 * @example
 * ['', 'a', 'ab'].map(optional(length({ min: 2 })).test); // => [true, false, true]
 */
export function optional(check: Check): Optional {
  const inner = asCheck(check, 'check');
  const explain = (text: string): Issue[] => inner.check(text).issues;
  const wording = { call: ['optional', inner] as const, optional: inner, explain };
  return new CodeCheck((text) => text === '' || inner.test(text), wording, inner.depth + 1) as Check as Optional;
}
