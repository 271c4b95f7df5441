// The public types of forms, and how the types of their values follow from a shape.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Issue, Message, Messages } from '../messages/issue.js';
import type { Check, CheckResult, StandardProps } from '../rules/check.js';
import type { ValueOf } from '../rules/values.js';

/** Marks a field that may be left out. */
export interface MayBeMissing {
  /** Exists only in the types. */
  readonly '~optional': true;
}

/** A check that an empty value passes too, and in `fields` a missing one. */
export interface Optional extends Check, MayBeMissing {}

/** An issue in an object or a list. */
export interface FieldIssue<Key = string> extends Issue {
  /** The keys that lead to the field, and in a list the index. Empty if the fault is in the value as a whole. */
  readonly path: readonly Key[];
}

/** The value that was read, or why there is none. */
export type Parsed<Value, Key = string> =
  | { readonly ok: true; readonly value: Value; readonly issues?: undefined }
  | { readonly ok: false; readonly issues: FieldIssue<Key>[]; readonly value?: undefined };

/** Judges an object or a list. It is also a Standard Schema, and its methods work when detached. */
export interface Structure<Value = unknown, Input = Value, Key = string | number> extends StandardSchemaV1<
  Input,
  Value
> {
  /**
   * Whether everything passes.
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
  check(value: unknown): CheckResult<FieldIssue<Key>>;

  /**
   * The value after `trim` and `convert`, or the issues. What was given is never changed. An object with getters is copied,
   * so that the value holds what was checked.
   *
   * @example
   * fields({ age: integer() }, { trim: true, convert: true }).parse({ age: ' 42' }); // => { ok: true, value: { age: 42 } }
   */
  parse(value: unknown): Parsed<Value, Key>;

  /** What `withMessages` has given it, if anything. */
  readonly messages?: Messages | undefined;

  /** For libraries. */
  readonly '~standard': StandardProps<Input, Value>;
}

/** What a form takes, as the type for a form library's default values. */
export type InputOf<Form extends StandardSchemaV1> = StandardSchemaV1.InferInput<Form>;

/** What a form gives. */
export type OutputOf<Form extends StandardSchemaV1> = StandardSchemaV1.InferOutput<Form>;

/** The checks of an object's fields. */
export type Shape = Readonly<Record<string, Check | Structure>>;

/** Judges an object, field by field. */
export interface Fields<Value = Record<string, unknown>, Input = Value, Key = string> extends Structure<
  Value,
  Input,
  Key
> {
  /** The checks that it was made of. */
  readonly shape: Shape;
}

/** What `fields` gives for a shape and some options. */
export interface FieldsOf<S extends Shape, Options = object> extends Fields<
  ObjectOf<S, Converts<Options, false>>,
  InputObject<S, Converts<Options, false>>,
  KeyIn<S[keyof S]>
> {
  /** The checks that it was made of. */
  readonly shape: S;
  /** The options that it was made with. */
  readonly options: Options;
}

/** Judges an array, item by item. */
export interface List<Item> extends Structure<FieldOutput<Item, false>[], FieldInput<Item, false>[]> {
  /** The check of each item. */
  readonly item: Item;
}

/** The options of `fields`. `trim` and `convert` also hold for the lists and fields inside, unless those set their own. */
export interface FieldsOptions<Values = Record<string, unknown>, Name = keyof Values> {
  /** Drops white space around each text first, except in the fields that are named. */
  readonly trim?: boolean | { readonly except: readonly Name[] };
  /** Gives values in place of texts, and takes a number, a boolean or a `Date` by its value. */
  readonly convert?: boolean;
  /** What must hold between fields. */
  readonly where?: readonly FieldRelation<Values, Name>[];
}

/** What must hold between a field and others. It has one key besides `field` and `label`. */
export interface FieldRelation<Values = Record<string, unknown>, Name = keyof Values> {
  /** The field that gets the issue. */
  readonly field: Name;
  /** Another field, whose value this one must have too. */
  readonly equals?: Name;
  /** Another field, which this one must not be below or before. */
  readonly atLeast?: Name;
  /** Another field, which this one must not be above or after. */
  readonly atMost?: Name;
  /** Another field, which this one must be above or after. */
  readonly above?: Name;
  /** Another field, which this one must be below or before. */
  readonly below?: Name;
  /** An optional field must be given if each of these has this value, or one of these values. */
  readonly requiredIf?: { readonly [Other in Name & string]?: Given | readonly Given[] };
  /** Any test. It is passed over if it reads a field that has failed. */
  readonly test?: (values: Values) => boolean;
  /** The message. */
  readonly label?: Message;
}

type Given = string | number | boolean;

/** JSON gives `true` the type `boolean`, so anything but `false` counts. */
export type Converts<Options, Inherited> = Options extends { readonly convert: infer Convert }
  ? [Convert] extends [false]
    ? false
    : true
  : Inherited;

type KeyIn<Field> = Field extends Structure<unknown, unknown, infer Key> ? Key | string : string;

type Flat<Whole> = { [Key in keyof Whole]: Whole[Key] } & {};
type Needed<S> = { [Key in keyof S]: S[Key] extends MayBeMissing ? never : Key }[keyof S];

type FieldOutput<Field, Convert> = Field extends { readonly shape: infer S; readonly options: infer Options }
  ? ObjectOf<S, Converts<Options, Convert>>
  : Field extends { readonly item: infer Item }
    ? (
        | FieldOutput<Item, Convert>
        | (Item extends MayBeMissing ? undefined | (Convert extends true ? never : null) : never)
      )[]
    : Field extends Structure<infer Value, unknown>
      ? Value
      : Convert extends true
        ? ValueOf<Field>
        : string;

/** The object that a shape describes, with texts or with values. */
export type ObjectOf<S, Convert = false> = Flat<
  { -readonly [Key in keyof S as Key extends Needed<S> ? Key : never]: FieldOutput<S[Key], Convert> } & {
    -readonly [Key in keyof S as Key extends Needed<S> ? never : Key]?:
      FieldOutput<S[Key], Convert> | (Convert extends true ? never : null);
  }
>;

type FieldInput<Field, Convert> = Field extends { readonly shape: infer S; readonly options: infer Options }
  ? InputObject<S, Converts<Options, Convert>>
  : Field extends { readonly item: infer Item }
    ? FieldInput<Item, Convert>[]
    : Field extends Structure<unknown, infer Input>
      ? Input
      : Convert extends true
        ? string | InPlaceOfText<Field>
        : string;

/** Dates and times have a plain `string` for their value, and only they are marked so. */
type InPlaceOfText<Field> = '~value' extends keyof Field
  ? string extends ValueOf<Field>
    ? Date
    : Extract<ValueOf<Field>, number | bigint | boolean | Date>
  : never;

type InputObject<S, Convert> = Flat<
  { -readonly [Key in keyof S as Key extends Needed<S> ? Key : never]: FieldInput<S[Key], Convert> } & {
    -readonly [Key in keyof S as Key extends Needed<S> ? never : Key]?: FieldInput<S[Key], Convert> | null;
  }
>;
