import { Option, type Command } from 'commander';
import { addCommand, collect, withFileOptions, withRuleOptions, withTableOptions } from '../arguments/options.js';
import type { CheckOptions } from '../check/options.js';

/** `heddle check`. */
export function addCheck(program: Command): void {
  const description = 'judge lines against a rule, or the columns of CSV, TSV and JSON Lines';
  const command = addCommand(program, 'check [path...]', description, "heddle check --regex '[A-Z]\\d{5}' codes.txt");
  withFileOptions(withRuleOptions(command))
    .option('--required', 'judge empty lines and cells too, which are otherwise passed over')
    .option('--summary', 'print counts and the commonest reasons, in place of every fault')
    .addOption(
      new Option('--language <code>', 'the language of the reasons').choices([
        'en',
        'de',
        'es',
        'fr',
        'ja',
        'pt',
        'zh',
      ]),
    )
    .optionsGroup('Tables:')
    .option('--fields <file-or-json>', 'judge each row by this form', collect)
    .option('--column <name>', 'judge the column with this header against the rule', collect)
    .option('--distinct <name>', 'let no value of this column repeat; a,b is a compound key', collect)
    .option('--references <column=file:column>', 'every value must occur in that column of that file', collect)
    .addOption(
      new Option('--valid <file>', 'save the rows that pass; as values if it ends in .jsonl').implies({ strict: true }),
    )
    .addOption(new Option('--rejected <file>', 'save the other rows, with the reasons').implies({ strict: true }));
  withTableOptions(command).action(async (paths: string[], options: CheckOptions) =>
    (await import('../check/check.js')).check(paths, options),
  );
}
