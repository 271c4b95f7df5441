import { failureAt } from './failure.js';
import { linesOf } from './input/lines.js';
import { eachSource } from './input/source.js';
import type { CommonOptions } from './options.js';
import { keepByteOrderMark, print, printJson } from './output/stdout.js';

/** Prints each line of the files as `change` gives it, with its own line end. */
export async function mapLines(
  paths: string[],
  options: CommonOptions,
  change: (text: string) => string,
): Promise<void> {
  await eachSource(paths, options, async (source) => {
    for await (const lines of linesOf(source)) {
      if (!options.json) keepByteOrderMark(source);
      for (const { text, line, end } of lines) {
        let changed: string;
        try {
          changed = change(text);
        } catch (error) {
          throw failureAt(`${source.name}:${line}`, error);
        }
        if (options.json) printJson({ file: source.name, line, text: changed });
        else print(changed + end);
      }
    }
  });
}
