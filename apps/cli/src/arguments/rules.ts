import { existsSync, statSync } from 'node:fs';
import { allOf, isRule, regex, unique, withLimits, type Check, type Rule } from '@heddle/core';
import { readAll } from '../input/source.js';
import { failureAt, warn } from '../terminal/failure.js';
import type { CommandHost, Form } from './host.js';
import type { CommonOptions } from './options.js';
import { escaped, patternsInSpec } from './spec-patterns.js';

/** The options that together make up a rule. */
export interface RuleOptions extends CommonOptions {
  readonly regex?: readonly string[];
  readonly glob?: readonly string[];
  readonly unique?: boolean;
  readonly rule?: readonly string[];
  readonly ignoreCase?: boolean;
  readonly maxStates?: number;
}

/** What a command does with the patterns of a rule as it is read. */
interface PatternHooks {
  /** Changes each `--regex`. */
  readonly respell?: ((source: string) => string) | undefined;
  /** Is shown the patterns and plain texts of all the parts, once those are known to be valid. */
  readonly onPatterns?: (sources: readonly string[]) => void;
}

/** The check as a rule, for commands that need an automaton. */
export function regular(check: Check): Rule {
  if (isRule(check)) return check;
  throw new Error(
    'This command needs a regular rule. Checks such as unique and balanced work only with "heddle check".',
  );
}

/** Builds a spec that is given as JSON, as a bare name or as the path of a JSON file. */
export async function readSpec(
  argument: string,
  host: CommandHost,
  options: CommonOptions,
  onSpec?: (spec: unknown) => void,
): Promise<Check> {
  const entry = host.list().find(({ kind, name }) => kind === 'rule' && name === argument);
  // A rule file may well be called `email`.
  if (entry && !(entry.plugin === 'formats' && statSync(argument, { throwIfNoEntry: false })?.isFile()))
    return host.rule(argument);
  const build = (spec: unknown): Check => {
    const check = host.rule(spec);
    onSpec?.(spec);
    return check;
  };
  return fromJson(argument, build, options, '{"regex":"a+"}');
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

/** The form of each `--fields`. */
export async function readForms(list: readonly string[], options: CommonOptions): Promise<Form[]> {
  const forms: Form[] = [];
  for (const argument of list) {
    const host = await (await import('./host.js')).loadHost(options);
    const build = (spec: unknown): Form => {
      const form = host.fields(spec);
      if (Object.keys(form.shape).length === 0) throw new Error('The fields are empty. Name at least one.');
      return form;
    };
    forms.push(await fromJson(argument, build, options, '{"zip":{"regex":"[0-9]{5}"}}'));
  }
  return forms;
}

/** The check with the budget of `--max-states`, if that was given. */
export function budgeted(check: Check, { maxStates }: Pick<RuleOptions, 'maxStates'>): Check {
  return maxStates !== undefined && isRule(check) ? withLimits(check, { maxStates }) : check;
}

/** Everything that the options ask for, as one check; `undefined` if they ask for nothing. */
export async function readRule(
  options: RuleOptions,
  { respell, onPatterns }: PatternHooks = {},
): Promise<Check | undefined> {
  const { ignoreCase } = options;
  if (
    ignoreCase &&
    options.rule &&
    !(options.regex ?? options.glob ?? options.unique ?? (options as { distinct?: unknown }).distinct)
  )
    warn('Case is not ignored in a JSON spec, which has its own options for that.');
  const parts: Check[] = (options.regex ?? []).map((source) => {
    // The pattern is always read as it was typed, so that an error quotes the user's own spelling.
    const typed = regex(source, ignoreCase ? 'i' : '');
    return respell ? regex(respell(source), ignoreCase ? 'i' : '') : typed;
  });
  for (const pattern of options.glob ?? []) parts.push((await import('./globs.js')).glob(pattern, { ignoreCase }));
  if (options.unique) parts.push(unique({ ignoreCase }));
  const sources = [options.regex ?? [], options.glob?.map(escaped) ?? []];
  if (options.rule ?? options.plugin) {
    const host = await (await import('./host.js')).loadHost(options);
    for (const argument of options.rule ?? [])
      parts.push(await readSpec(argument, host, options, (spec) => sources.push(patternsInSpec(spec))));
  }
  onPatterns?.(sources.flat());
  const checks = parts.map((part) => budgeted(part, options));
  return checks.length > 1 ? allOf(...checks) : checks[0];
}

/** The same, for commands that cannot do without a rule. */
export async function requireRule(options: RuleOptions, hooks?: PatternHooks): Promise<Check> {
  const rule = await readRule(options, hooks);
  if (!rule) throw new Error('Give a rule with --regex, --glob, --unique or --rule.');
  return rule;
}
