import { expectKnownOptions, wrongType } from '../errors/arguments.js';
import { asCheck, partsOf, type BaseCheck, type Check } from './check.js';
import type { Rule } from './rule.js';

/** Marks a check whose texts stand for values, which `convert` gives. */
export interface Valued<Value> {
  /** Exists only in the types. It names itself, so that checks with different values stay assignable to each other. */
  readonly '~value'?: Valued<Value>;
}

/** The value of a check under `convert`. */
export type ValueOf<Field> = '~value' extends keyof Field
  ? NonNullable<Field['~value']> extends Valued<infer Value>
    ? Value
    : never
  : string;

/** The mark of the first of some checks that has a value. */
export type FirstValued<Parts> = Parts extends readonly [infer First, ...infer Rest]
  ? '~value' extends keyof First
    ? Valued<ValueOf<First>>
    : FirstValued<Rest>
  : unknown;

/** How the texts of a check stand for values. */
export interface Conversion<Value> {
  /** The value of a text that passes, or `undefined` if it has no one exact value. That is the issue `inexact`. */
  readonly read: (text: string) => Value | undefined;
  /** What the values measure, such as `number` or `day`. Only fields on the same scale can be put in order. */
  readonly scale?: string;
  /** What to compare in place of a value, where `<` and `===` would be wrong. */
  rank?(value: Value): number | bigint | string;
  /** The text for a number that is given in its place. The default is its JSON spelling. */
  readonly fromNumber?: (value: number | bigint) => string | undefined;
  /** The text for a `Date`, or `undefined` if some of it would be lost. Without this, a `Date` is of the wrong type. */
  readonly fromDate?: (value: Date) => string | undefined;
}

/** The conversion of a check, or of the first check inside it that has one. */
export function conversionOf(check: BaseCheck): Conversion<unknown> | undefined {
  return (check.wording.value as Conversion<unknown> | undefined) ?? partsOf(check).map(conversionOf).find(Boolean);
}

/**
 * A copy of a check whose texts have values, for `fields` to give under `convert` and to compare under `where`. The
 * value is kept by `label`, `withMessages`, `withLimits`, `optional` and `allOf`.
 *
 * @example
 * const tags = withValue(regex('\\w+(,\\w+)*'), (text) => text.split(','));
 * fields({ tags }, { convert: true }).parse({ tags: 'a,b' }).value; // => { tags: ['a', 'b'] }
 */
export function withValue<Checked extends Check, Value>(
  check: Checked,
  conversion: Conversion<Value> | ((text: string) => Value | undefined),
): Unvalued<Checked> & Valued<Value> {
  const own = asCheck(check, 'check');
  const value = typeof conversion === 'function' ? { read: conversion, scale: 'own' } : conversion;
  expectKnownOptions(value, { read: 'any', scale: 'string', rank: 'any', fromNumber: 'any', fromDate: 'any' });
  if (typeof value.read !== 'function') throw wrongType('read', 'a function', value.read);
  return own.worded({ ...own.wording, value: { ...value } }) as never;
}

/** A check without the mark of its former value. */
export type Unvalued<Checked> = '~value' extends keyof Checked
  ? Checked extends Rule
    ? Rule
    : Checked extends { readonly '~optional': true }
      ? Check & { readonly '~optional': true }
      : Check
  : Checked;
