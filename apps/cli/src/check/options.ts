import type { Messages } from '@heddle/core';
import { readRule, type RuleOptions } from '../arguments/rules.js';
import { TABLE_FLAGS, type TableOptions } from '../arguments/tables.js';
import type { FileOptions } from '../input/files.js';
import { warn } from '../terminal/failure.js';

/** The options of `heddle check`. */
export interface CheckOptions extends RuleOptions, FileOptions, TableOptions {
  readonly fields?: readonly string[];
  readonly column?: readonly string[];
  readonly distinct?: readonly string[];
  readonly references?: readonly string[];
  readonly valid?: string;
  readonly rejected?: string;
  readonly required?: boolean;
  readonly summary?: boolean;
  readonly language?: 'en' | 'de' | 'es' | 'fr' | 'ja' | 'pt' | 'zh';
}

/** Whether the options ask for tables, rather than lines. With `--strict` and no rule, only their shape is checked. */
export function readsTables(options: CheckOptions): boolean {
  const { fields, column, distinct, references, regex, glob, unique, rule, strict } = options;
  return (
    (fields ?? column ?? distinct ?? references) !== undefined ||
    (strict === true && !(regex ?? glob ?? unique ?? rule))
  );
}

/** Refuses the options that would have nothing to act on. */
export async function refuseIdle(options: CheckOptions): Promise<void> {
  if (!readsTables(options)) {
    const idle = (['valid', 'rejected', ...TABLE_FLAGS] as const).find((flag) => options[flag] !== undefined);
    if (idle) throw new Error(`--${idle} goes with a table. Give the rule a --column, or use --fields.`);
  } else if (options.column) {
    const rules = [options.regex, options.glob, options.rule].flatMap((list) => list ?? []);
    if (options.column.length > 1 && rules.length > 1)
      warn('Every rule is applied to every --column. For a rule to each column, use --fields.');
  } else {
    if (await readRule(options)) throw new Error('A rule needs a --column to judge. Or put the rule in --fields.');
    if (options.required)
      throw new Error('--required goes with --column. In --fields, all is required unless optional.');
    if (options.maxStates !== undefined) throw new Error('--max-states goes with a rule and its --column.');
    if (options.ignoreCase && !options.distinct)
      throw new Error('-i does not apply to --fields, which has its own options.');
  }
}

/** The messages of `--language`. */
export async function messagesOf({ language = 'en' }: CheckOptions): Promise<Messages | undefined> {
  return language === 'en' ? undefined : (await import('@heddle/formats/languages'))[language];
}
