import { Option, type Command } from 'commander';
import { addCommand, collect, withFileOptions, withRuleOptions, withTableOptions } from '../arguments/options.js';
import type { CheckOptions } from '../check/options.js';

/** `heddle check`. */
export function addCheck(program: Command): void {
  const description = 'check each line against a pattern, or each row of a CSV, TSV or JSON Lines file against a form';
  const command = addCommand(program, 'check [path...]', description, "heddle check --regex '[A-Z]\\d{5}' codes.txt");
  withFileOptions(withRuleOptions(command))
    .option('--required', 'check empty lines and cells too; by default they are skipped')
    .option('--summary', 'print counts and the commonest reasons, instead of every fault')
    .addOption(
      new Option('--language <code>', 'the language of the messages').choices([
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
    .option('--fields <file-or-json>', 'check each row against this form', collect)
    .option('--column <name>', 'check the column with this header against --regex, --glob, --unique or --rule', collect)
    .option('--distinct <name>', 'report repeated values in this column; write a,b for a key of two columns', collect)
    .option('--references <column=file:column>', 'every value must occur in that column of that file', collect)
    .addOption(
      new Option('--valid <file>', 'save the rows that pass; a .jsonl file gets their parsed values').implies({
        strict: true,
      }),
    )
    .addOption(new Option('--rejected <file>', 'save the rows that fail, with the reasons').implies({ strict: true }));
  withTableOptions(command).action(async (paths: string[], options: CheckOptions) =>
    (await import('../check/check.js')).check(paths, options),
  );
}
