import { existsSync, statSync } from 'node:fs';
import { allOf, isRule, regex, unique, withLimits, type Check, type Rule } from '@heddle/core';
import { readAll } from '../input/source.js';
import { failureAt } from '../terminal/failure.js';
import type { CommandHost } from './host.js';
import type { CommonOptions } from './options.js';

/** The options that together make up a rule. */
export interface RuleOptions extends CommonOptions {
  readonly regex?: readonly string[];
  readonly glob?: readonly string[];
  readonly unique?: boolean;
  readonly rule?: readonly string[];
  readonly ignoreCase?: boolean;
  readonly maxStates?: number;
}

/** The check as a rule, for commands that need an automaton. */
export function regular(check: Check): Rule {
  if (isRule(check)) return check;
  throw new Error(
    'This command needs a regular rule. Checks such as unique and balanced work only with "heddle check".',
  );
}

/** Builds a spec that is given as JSON, as a bare name or as the path of a JSON file. */
export async function readSpec(argument: string, host: CommandHost, options: CommonOptions): Promise<Check> {
  const entry = host.list().find(({ kind, name }) => kind === 'rule' && name === argument);
  // A rule file may well be called `email`.
  if (entry && !(entry.plugin === 'formats' && statSync(argument, { throwIfNoEntry: false })?.isFile()))
    return host.rule(argument);
  return fromJson(argument, host.rule, options, '{"regex":"a+"}');
}

/** Builds something from JSON that is given in place or as a path. */
async function fromJson<T>(
  argument: string,
  build: (spec: unknown) => T,
  options: CommonOptions,
  example: string,
): Promise<T> {
  const { parseJson } = await import('./json.js');
  if (/^\s*[{["]/.test(argument)) return build(parseJson(argument, 'The spec'));
  if (argument !== '-' && !existsSync(argument))
    throw failureAt(argument, `no such file. Give one, or a JSON spec such as ${example}`);
  const spec = parseJson(await readAll(argument, options), argument);
  try {
    return build(spec);
  } catch (error) {
    throw failureAt(argument, error);
  }
}

/** One field of `--fields`. */
export interface FieldSpec {
  readonly name: string;
  readonly check: Check;
  /** The check without its `optional`. */
  readonly inner: Check;
}

function fieldsIn(spec: unknown, host: CommandHost): FieldSpec[] {
  const { shape, options } = host.fields(spec);
  const entries = Object.entries(shape) as [string, Check][];
  const nested = entries.find(([, field]) => !('label' in field));
  if (nested)
    throw new Error(`The field ${JSON.stringify(nested[0])} is a list or an object, but a cell holds one text.`);
  const option = (['trim', 'convert', 'where'] as const).find((name) => options[name]);
  if (option) throw new Error(`The fields have the option ${option}, which the command cannot apply. Take it out.`);
  // The shape is the whole spec, or lies under `fields`.
  const { fields: inner = {} } = spec as { fields?: object };
  const specs = (entries.every(([name]) => name in Object(inner)) ? inner : spec) as Record<
    string,
    { optional?: unknown }
  >;
  if (entries.length === 0) throw new Error('The fields are empty. Name at least one.');
  return entries.map(([name, check]) => {
    const { optional } = specs[name]!;
    return { name, check, inner: optional === undefined ? check : host.rule(optional) };
  });
}

/** The fields of each `--fields`. */
export async function readFields(list: readonly string[], options: CommonOptions): Promise<FieldSpec[]> {
  const all: FieldSpec[] = [];
  for (const argument of list) {
    const host = await (await import('./host.js')).loadHost(options);
    all.push(...(await fromJson(argument, (spec) => fieldsIn(spec, host), options, '{"zip":{"regex":"[0-9]{5}"}}')));
  }
  return all;
}

/** The check with the budget of `--max-states`, if that was given. */
export function budgeted(check: Check, { maxStates }: Pick<RuleOptions, 'maxStates'>): Check {
  return maxStates !== undefined && isRule(check) ? withLimits(check, { maxStates }) : check;
}

/** Everything that the options ask for, as one check; `undefined` if they ask for nothing. */
export async function readRule(options: RuleOptions): Promise<Check | undefined> {
  const { ignoreCase } = options;
  const parts: Check[] = (options.regex ?? []).map((source) => regex(source, ignoreCase ? 'i' : ''));
  for (const pattern of options.glob ?? []) parts.push((await import('./globs.js')).glob(pattern, { ignoreCase }));
  if (options.unique) parts.push(unique({ ignoreCase }));
  if (options.rule ?? options.plugin) {
    const host = await (await import('./host.js')).loadHost(options);
    for (const argument of options.rule ?? []) parts.push(await readSpec(argument, host, options));
  }
  const checks = parts.map((part) => budgeted(part, options));
  return checks.length > 1 ? allOf(...checks) : checks[0];
}

/** The same, for commands that cannot do without a rule. */
export async function requireRule(options: RuleOptions): Promise<Check> {
  const rule = await readRule(options);
  if (!rule) throw new Error('Give a rule with --regex, --glob, --unique or --rule.');
  return rule;
}
