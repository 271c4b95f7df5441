import { setVerdict } from '../terminal/failure.js';
import { filesOf, type FileOptions } from '../input/files.js';
import type { Source } from '../input/source.js';
import { eachSource } from './each-source.js';
import { lineValues, type Value } from '../input/values.js';
import { placeText } from '../output/report.js';
import { print, printJson } from '../output/stdout.js';
import { onTerminal, printable } from '../terminal/style.js';
import { requireRule, type RuleOptions } from '../arguments/rules.js';

/** The options of `heddle check`. */
export interface CheckOptions extends RuleOptions, FileOptions {
  readonly column?: string;
  readonly required?: boolean;
}

async function valuesOf(source: Source, { column }: CheckOptions): Promise<AsyncIterable<Value[]>> {
  return column === undefined
    ? lineValues(source)
    : (await import('../input/csv-column.js')).columnValues(source, column);
}

/** Runs `heddle check`. */
export async function check(paths: string[], options: CheckOptions): Promise<void> {
  const rule = await requireRule(options);
  // Its tables of widths take longer to load than all the rest.
  const pointer = onTerminal ? await import('../output/pointer.js') : undefined;
  await eachSource(await filesOf(paths, options), options, async (source) => {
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
