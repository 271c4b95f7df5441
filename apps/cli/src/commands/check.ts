import type { Command } from 'commander';
import { addCommand, collect, delimiterOption, withFileOptions, withRuleOptions } from '../arguments/options.js';
import type { CheckOptions } from '../check/plan.js';

/** `heddle check`. */
export function addCheck(program: Command): void {
  const description = 'judge lines against a rule, or the columns of CSV, TSV and JSON Lines';
  withFileOptions(
    withRuleOptions(
      addCommand(program, 'check [path...]', description, "heddle check --regex '[A-Z]\\d{5}' codes.txt"),
    ),
  )
    .option('--fields <file-or-json>', 'judge each named column by its own spec', collect)
    .option('--column <name>', 'judge the column with this header against the rule', collect)
    .option('--distinct <name>', 'let no value of this column repeat', collect)
    .addOption(delimiterOption())
    .option('--summary', 'print counts and the commonest reasons, in place of every fault')
    .option('--required', 'judge empty lines and cells too, which are otherwise passed over')
    .action(async (paths: string[], options: CheckOptions) =>
      (await import('../check/check.js')).check(paths, options),
    );
}
