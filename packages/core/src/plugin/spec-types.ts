import type { Rule } from '../rules/rule.js';
import type { NestedRule, NestedTransform, Plugin } from './plugin.js';

/** The entries of one kind that any of the plugins offers, each as `[name, argument, result]`. */
export type Entries<P, Kind extends string> = P extends { readonly [K in Kind]: infer Table }
  ? {
      [Name in keyof Table & string]: Table[Name] extends { create: (...args: infer Args) => infer Result }
        ? [Name, Args extends [] ? Record<string, never> | undefined : Args[0], Result]
        : never;
    }[keyof Table & string]
  : never;

/** An argument with its nested markers replaced by this host's specs. */
type Filled<Argument, P extends Plugin, Wanted> = Argument extends NestedRule
  ? RuleSpec<P, Wanted>
  : Argument extends NestedTransform
    ? TransformSpec<P> | readonly TransformSpec<P>[]
    : Argument extends Uint8Array
      ? Argument
      : Argument extends readonly (infer Item)[]
        ? readonly Filled<Item, P, Wanted>[]
        : Argument extends object
          ? { readonly [Key in keyof Argument]: Filled<Argument[Key], P, Wanted> }
          : Argument;

type SpecOf<Entry, P extends Plugin, Wanted, Extra> = Entry extends [infer Name extends string, infer Argument, Wanted]
  ? | ({ readonly [Key in Name]: Filled<Argument, P, Wanted> } & Extra & object)
    | (undefined extends Argument ? Name : never)
  : never;

/** A rule as JSON, for a host with the plugins `P`. With `Rule` as `Wanted`, only specs that are sure to give one. */
export type RuleSpec<P extends Plugin, Wanted = unknown> = SpecOf<
  Entries<P, 'rules'>,
  P,
  Wanted,
  { readonly label?: string }
>;

/** A spec that is sure to give a `Rule`, and not a mere `Check`. */
export type RegularSpec<P extends Plugin> = RuleSpec<P, Rule>;

/** The fields of an object as JSON. */
export type FieldsSpec<P extends Plugin> = Readonly<
  Record<string, RuleSpec<P> | { readonly optional: RuleSpec<P>; readonly label?: string }>
>;

/** One step of a transform as JSON. */
export type TransformSpec<P extends Plugin> = SpecOf<Entries<P, 'transforms'>, P, unknown, unknown>;

/** One step of a codec chain as JSON. */
export type CodecSpec<P extends Plugin> = SpecOf<Entries<P, 'codecs'>, P, unknown, unknown>;
