import type { Command } from 'commander';
import { setVerdict } from '../failure.js';
import { eachSource, type Source } from '../input/source.js';
import { lineValues, type Value } from '../input/values.js';
import { addCommand } from '../options.js';
import { placeText } from '../output/report.js';
import { print, printJson } from '../output/stdout.js';
import { onTerminal, printable } from '../output/style.js';
import { requireRule, withRuleOptions, type RuleOptions } from '../rule-options.js';

interface CheckOptions extends RuleOptions {
  readonly column?: string;
  readonly required?: boolean;
}

/** `heddle check`. */
export function addCheck(program: Command): void {
  const description = 'judge each non-empty line, or non-empty cell of a column, against a rule';
  withRuleOptions(addCommand(program, 'check [file...]', description, "heddle check --regex '[A-Z]\\d{5}' codes.txt"))
    .option('--column <name>', 'read CSV or TSV, and judge the column with this header')
    .option('--required', 'judge empty lines and cells too, which are otherwise passed over')
    .action(check);
}

async function valuesOf(source: Source, { column }: CheckOptions): Promise<AsyncIterable<Value[]>> {
  return column === undefined
    ? lineValues(source)
    : (await import('../input/csv-column.js')).columnValues(source, column);
}

async function check(paths: string[], options: CheckOptions): Promise<void> {
  const rule = await requireRule(options);
  // Its tables of widths take longer to load than all the rest.
  const pointer = onTerminal ? await import('../output/pointer.js') : undefined;
  await eachSource(paths, options, async (source) => {
    for await (const values of await valuesOf(source, options)) {
      for (const { text, placeOf, fault } of values) {
        if (!fault && ((text === '' && !options.required) || rule.test(text))) continue;
        setVerdict(false);
        for (const { message, index, expected } of fault ? [{ message: fault, index: 0 }] : rule.check(text).issues) {
          const place = { file: source.name, ...placeOf(index) };
          if (options.json) printJson({ ...place, text, message, expected });
          else print(`${placeText(place)} ${printable(message)}\n${pointer?.pointAt(text, index) ?? ''}`);
        }
      }
    }
  });
}
