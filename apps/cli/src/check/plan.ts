import { allOf, fields, isRule, optional, type Check, type Issue, type Rule } from '@heddle/core';
import { readFields, readRule, requireRule, type FieldSpec, type RuleOptions } from '../arguments/rules.js';
import type { FileOptions } from '../input/files.js';
import type { Wanted } from '../../../../packages/tables/src/records.js';

/** The options of `heddle check`. */
export interface CheckOptions extends RuleOptions, FileOptions {
  readonly fields?: readonly string[];
  readonly column?: readonly string[];
  readonly distinct?: readonly string[];
  readonly delimiter?: string;
  readonly required?: boolean;
  readonly summary?: boolean;
}

/** All that is asked of one column, or of each line. */
export interface Field extends Wanted {
  readonly check: Check | undefined;
  /** The same for values that are not empty, as a rule if it is one. */
  readonly rule: Rule | undefined;
  /** The issues of an empty value. */
  readonly ifEmpty: readonly Issue[];
  readonly isDistinct: boolean;
}

/** Whether the options ask for tables, rather than lines. */
export const readsTables = (options: CheckOptions): boolean =>
  (options.fields ?? options.column ?? options.distinct) !== undefined;

let noText: readonly Issue[] | undefined;

/** The issues of a list or an object where text should be. */
export function issuesOfNoText(): readonly Issue[] {
  return (noText ??= fields({ value: optional(allOf()) }).check({ value: [] }).issues);
}

const ruleIn = (check: Check | undefined): Rule | undefined => (isRule(check) ? check : undefined);

function formField({ name, check, inner }: FieldSpec): Field {
  const ifEmpty = fields({ value: check }).check({}).issues;
  return {
    name,
    check,
    rule: ruleIn(inner),
    ifEmpty,
    isOptional: ifEmpty.length === 0,
    mayPassUnseen: false,
    isDistinct: false,
  };
}

function namedField(name: string, check: Check | undefined, isRequired = false): Field {
  const ifEmpty = check && isRequired ? check.check('').issues : [];
  return { name, check, rule: ruleIn(check), ifEmpty, isOptional: false, mayPassUnseen: true, isDistinct: !check };
}

function joined(a: Field, b: Field): Field {
  return {
    name: a.name,
    check: a.check && b.check ? allOf(a.check, b.check) : (a.check ?? b.check),
    rule: a.rule && b.rule && allOf(a.rule, b.rule),
    ifEmpty: a.ifEmpty.length > 0 ? a.ifEmpty : b.ifEmpty,
    // `--distinct` does not make an optional column a required one.
    isOptional: a.isOptional && (b.isOptional || !b.check),
    mayPassUnseen: a.mayPassUnseen && b.mayPassUnseen,
    isDistinct: a.isDistinct || b.isDistinct,
  };
}

/** Refuses the options that would have nothing to act on. */
async function refuseIdle(options: CheckOptions): Promise<void> {
  if (await readRule(options)) throw new Error('A rule needs a --column to judge. Or put the rule in --fields.');
  if (options.required) throw new Error('--required goes with --column. In --fields, all is required unless optional.');
  if (options.maxStates !== undefined) throw new Error('--max-states goes with a rule and its --column.');
  if (options.ignoreCase && !options.distinct)
    throw new Error('-i does not apply to --fields, which has its own options.');
}

/** What the options ask for: a field for each name, or one for whole lines. */
export async function planOf(options: CheckOptions): Promise<Field[]> {
  const { column, distinct = [], required } = options;
  if (!readsTables(options)) {
    if (options.delimiter !== undefined) throw new Error('--delimiter goes with --fields, --column or --distinct.');
    return [namedField('', await requireRule(options), required)];
  }
  const rule = column ? await requireRule(options) : undefined;
  if (!column) await refuseIdle(options);
  const plan = new Map<string, Field>();
  for (const field of [
    ...(await readFields(options.fields ?? [], options)).map(formField),
    ...[...new Set(column)].map((name) => namedField(name, rule, required)),
    ...distinct.map((name) => namedField(name, undefined)),
  ]) {
    const earlier = plan.get(field.name);
    plan.set(field.name, earlier ? joined(earlier, field) : field);
  }
  return [...plan.values()];
}
