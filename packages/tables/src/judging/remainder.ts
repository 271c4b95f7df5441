// Splits a form into what the skimmer can prove and what is left to judge.
import {
  allOf,
  fields,
  innerRule,
  not,
  regex,
  withMessages,
  type Check,
  type FieldRelation,
  type FieldsOptions,
} from '@heddle/core';
import type { CellRule } from '../csv/skimmer.js';
import type { TableForm } from '../types.js';
import { DOUBTFUL_NUMBER, doubtsAbout } from './doubtful-numbers.js';
import { isOptional } from './form-fields.js';

/** A form in two parts. A row passes it if its cells pass the rules, and it passes the rest. */
export interface SplitForm {
  readonly rules: readonly CellRule[];
  /** The fields that are related or not regular, if there are any. */
  readonly rest: TableForm | undefined;
}

function namesIn({
  field,
  equals,
  atLeast,
  atMost,
  above,
  below,
  requiredIf = {},
}: FieldRelation): (string | undefined)[] {
  return [field, equals, atLeast, atMost, above, below, ...Object.keys(requiredIf)];
}

/** Nothing can be split off where any value may turn out inexact, or where a test may read any field. */
export function splitForm(form: TableForm, delimiter: string): SplitForm | undefined {
  const { shape, options, messages } = form;
  const { trim = false, convert, where = [] } = (options ?? {}) as FieldsOptions;
  if (convert === true || where.some(({ test }) => test)) return undefined;
  const left = new Set(where.flatMap(namesIn));
  const doubted = doubtsAbout(form, delimiter).map(({ name }) => name);
  const rules = Object.entries(shape).flatMap(([name, field]) => {
    const rule = innerRule(field as Check);
    if (!rule) left.add(name);
    // The judge may have a note on such a number.
    const plain = rule && doubted.includes(name) ? allOf(rule, not(regex(DOUBTFUL_NUMBER))) : rule;
    return plain ? { name, rule: plain, mayBeEmpty: isOptional(field) } : [];
  });
  if (left.size === 0) return { rules, rest: undefined };
  const own = Object.fromEntries(Object.entries(shape).filter(([name]) => left.has(name)));
  const rest = fields(own, {
    trim: typeof trim === 'object' ? { except: trim.except.filter((name) => left.has(name)) } : trim,
    where,
  });
  return { rules, rest: messages ? withMessages(rest, messages) : rest };
}
