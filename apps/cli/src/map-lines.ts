import { failureAt, reportFailure } from './failure.js';
import { linesOf } from './input/lines.js';
import { eachSource } from './input/source.js';
import type { CommonOptions } from './options.js';
import { flush, keepByteOrderMark, print, printJson } from './output/stdout.js';

/**
 * Prints each line of the files as `change` gives it, with its own line end. A line that fails is reported and left
 * empty, so that the output stays in step with the input.
 */
export async function mapLines(
  paths: string[],
  options: CommonOptions,
  change: (text: string) => string,
  keepsMark = false,
): Promise<void> {
  await eachSource(paths, options, async (source) => {
    for await (const lines of linesOf(source)) {
      if (keepsMark && !options.json) keepByteOrderMark(source);
      for (const { text, line, end } of lines) {
        let changed = '';
        try {
          changed = change(text);
        } catch (error) {
          reportFailure(failureAt(`${source.name}:${line}`, error));
          if (options.json) continue;
        }
        if (!(options.json ? printJson({ file: source.name, line, text: changed }) : print(changed + end)))
          await flush();
      }
    }
  });
}
