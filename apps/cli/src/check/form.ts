// The one form that `--fields` and `--column` make together.
import {
  allOf,
  fields,
  optional,
  withMessages,
  type Check,
  type FieldIssue,
  type FieldsOptions,
  type Structure,
} from '@heddle/core';
import type { TableForm } from '@heddle/tables';
import type { Form } from '../arguments/host.js';
import { readForms, requireRule } from '../arguments/rules.js';
import { messagesOf, type CheckOptions } from './options.js';

type Field = Check | Structure;

/** A form with the options that it was made with. */
export interface CommandForm extends TableForm {
  readonly options: FieldsOptions;
}

const isOptional = (field: Field): boolean => fields({ field }).test({});

function joined(a: Field, b: Field): Field {
  const both = allOf(a as Check, b as Check);
  return isOptional(a) && isOptional(b) ? optional(both) : both;
}

function optionsOf(forms: readonly Form[]): FieldsOptions {
  const ways = new Set(forms.map(({ options: { trim = false, convert = false } }) => JSON.stringify([trim, convert])));
  if (ways.size > 1)
    throw new Error('The forms of --fields differ in trim or convert. Make them alike, or join them in one.');
  return { ...forms[0]?.options, where: forms.flatMap(({ options }) => options.where ?? []) };
}

/**
 * A table must have each `--column`, though its cells may be empty. Under `--required` the rule judges those too, and
 * has its own words for them.
 */
function withColumns(form: Form, names: readonly string[], ifEmpty: readonly Omit<FieldIssue, 'path'>[]): CommandForm {
  const { shape, options, messages } = form;
  const order = Object.keys(shape);
  const parse: TableForm['parse'] = (row) => {
    const parsed = form.parse(row);
    const isEmpty = (name: string): boolean => {
      const given = Object.hasOwn(row as object, name) ? (row as Record<string, unknown>)[name] : '';
      return ((options.trim && typeof given === 'string' ? given.trim() : given) ?? '') === '';
    };
    const empty = names.filter((name) => isEmpty(name) && !parsed.issues?.some(({ path }) => path[0] === name));
    if (empty.length === 0) return parsed;
    const issues = [
      ...(parsed.issues ?? []),
      ...empty.flatMap((name) => ifEmpty.map((issue) => ({ ...issue, path: [name] }))),
    ];
    return {
      ok: false,
      issues: issues.sort((a, b) => order.indexOf(a.path[0] as string) - order.indexOf(b.path[0] as string)),
    };
  };
  const needed = Object.fromEntries(names.map((name) => [name, allOf(shape[name] as Check)]));
  return {
    shape: { ...shape, ...needed },
    options,
    messages,
    parse: ifEmpty.length > 0 ? parse : (row) => form.parse(row),
  };
}

/** What the options ask of each row. */
export async function formOf(options: CheckOptions): Promise<CommandForm> {
  const columns = [...new Set(options.column)];
  const rule = options.column && (await requireRule(options));
  const forms = await readForms(options.fields ?? [], options);
  const shape = new Map<string, Field>();
  for (const [name, field] of [
    ...forms.flatMap((form) => Object.entries(form.shape)),
    ...columns.map((name) => [name, optional(rule!)] as const),
  ]) {
    const earlier = shape.get(name);
    shape.set(name, earlier ? joined(earlier, field) : field);
  }
  const messages = await messagesOf(options);
  const worded = <Worded extends Field>(check: Worded): Worded => (messages ? withMessages(check, messages) : check);
  const form = worded(fields(Object.fromEntries(shape), optionsOf(forms)) as Form);
  return rule ? withColumns(form, columns, options.required ? worded(rule).check('').issues : []) : form;
}
