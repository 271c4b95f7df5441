import type { Command } from 'commander';
import { addCommand, withFileOptions, withRuleOptions } from '../arguments/options.js';
import type { CheckOptions } from '../jobs/check.js';

/** `heddle check`. */
export function addCheck(program: Command): void {
  const description = 'judge each non-empty line, or non-empty cell of a column, against a rule';
  withFileOptions(
    withRuleOptions(
      addCommand(program, 'check [path...]', description, "heddle check --regex '[A-Z]\\d{5}' codes.txt"),
    ),
  )
    .option('--column <name>', 'read CSV or TSV, and judge the column with this header')
    .option('--required', 'judge empty lines and cells too, which are otherwise passed over')
    .action(async (paths: string[], options: CheckOptions) => (await import('../jobs/check.js')).check(paths, options));
}
