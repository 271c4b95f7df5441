// The types of a form's spec, and the types that its fields get. They also suit an imported JSON file, in which every
// text has the type `string`.
import type { FieldsOf, FieldsOptions, List, MayBeMissing, FieldRelation, Shape } from '../forms/types.js';
import type { Check } from '../rules/check.js';
import type { Valued, ValueOf } from '../rules/values.js';
import type { Plugin } from './plugin.js';
import type { Entries, RuleSpec } from './spec-types.js';

/** A form with its options, as JSON. */
export interface FormSpec<P extends Plugin> extends Omit<FieldsOptions, 'where'> {
  /** A spec for each key. */
  readonly fields: Readonly<Record<string, FieldSpec<P, string>>>;
  /** What must hold between them. */
  readonly where?: readonly Omit<FieldRelation, 'test'>[];
}

/** A spec for each key. */
export type ShapeSpec<P extends Plugin> = Readonly<Record<string, FieldSpec<P, never>>>;

type FieldSpec<P extends Plugin, Name> =
  | Name
  | RuleSpec<P>
  | FormSpec<P>
  | { readonly optional: FieldSpec<P, Name>; readonly label?: string }
  | {
      readonly list: {
        readonly of: FieldSpec<P, Name>;
        readonly min?: number;
        readonly max?: number;
        readonly distinct?: boolean | string;
      };
    };

/** The form that a spec builds. */
export type FormFrom<S, P extends Plugin> = S extends { readonly fields: infer Specs }
  ? { [Key in keyof Specs]: FieldFrom<Specs[Key], P> } extends infer Built extends Shape
    ? FieldsOf<Built, Omit<S, 'fields'>>
    : never
  : never;

type FieldFrom<S, P extends Plugin> = S extends { readonly optional: infer Inner }
  ? FieldFrom<Inner, P> & MayBeMissing
  : S extends { readonly fields: object }
    ? FormFrom<S, P>
    : S extends { readonly list: { readonly of: infer Item } }
      ? List<FieldFrom<Item, P>>
      : Check & Marked<ValuesIn<S, P>>;

type Marked<Boxed> = [Boxed] extends [never] ? unknown : [Boxed] extends [[infer Value]] ? Valued<Value> : unknown;

/** The value of a rule's spec in a box, or `never` if it has none. */
type ValuesIn<S, P extends Plugin> = S extends string
  ? string extends S
    ? [unknown]
    : ValuesOfEntry<S, P>
  : S extends { readonly oneOf: readonly (infer Choice)[] }
    ? [Choice]
    : S extends { readonly allOf: infer Parts }
      ? FirstIn<Parts, P>
      : S extends { readonly withLimits: { readonly rule: infer Inner } }
        ? ValuesIn<Inner, P>
        : ValuesOfEntry<{ [Key in keyof S]-?: undefined extends S[Key] ? never : Key }[keyof S], P>;

type FirstIn<Parts, P extends Plugin> = Parts extends readonly [infer First, ...infer Rest]
  ? [ValuesIn<First, P>] extends [never]
    ? FirstIn<Rest, P>
    : ValuesIn<First, P>
  : Parts extends readonly (infer Part)[]
    ? ValuesIn<Part, P>
    : never;

type ValuesOfEntry<Name, P extends Plugin> = Boxed<Extract<Entries<P, 'rules'>, [Name, unknown, unknown]>>;

type Boxed<Entry> = Entry extends [unknown, unknown, infer Result]
  ? '~value' extends keyof Result
    ? [ValueOf<Result>]
    : never
  : never;
