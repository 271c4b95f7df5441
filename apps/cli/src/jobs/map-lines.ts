import type { CommonOptions } from '../arguments/options.js';
import { plainFiles } from '../input/files.js';
import { linesOf } from '../input/lines.js';
import { linesAdded, printJson } from '../output/stdout.js';
import { causeOf, failureAt, reportFailure } from '../terminal/failure.js';
import { rewriteEach, targetOf, type Target } from './each-source.js';

/** The options of the commands that change each line. */
export interface MapOptions extends CommonOptions {
  readonly inPlace?: boolean;
  readonly diff?: boolean;
}

/** Reports a line that cannot be changed. In place that ends the file, which is left as it was. */
export function failLine(place: string, cause: unknown, target: Target): void {
  if (target !== 'output') throw failureAt(place, `the file is left as it was: ${causeOf(cause)}`);
  reportFailure(failureAt(place, cause));
}

/**
 * Prints each line of the files as `change` gives it, with its own line end. A line that fails is reported and left
 * empty, so that the output stays in step with the input. In place, it leaves the whole file as it was.
 */
export async function mapLines(
  paths: string[],
  options: MapOptions,
  change: (text: string) => string,
  keepsMark = false,
): Promise<void> {
  const { json, encoding } = options;
  const target = targetOf(options);
  await rewriteEach(plainFiles(paths), { encoding }, target, async (source, copy) => {
    let hasChanged = false;
    for await (const lines of linesOf(source)) {
      if (keepsMark && !json) copy.begin(source.form);
      for (const { text, line, end } of lines) {
        let changed = '';
        try {
          changed = change(text);
        } catch (error) {
          failLine(`${source.name}:${line}`, error, target);
          if (json) continue;
        }
        hasChanged ||= changed !== text;
        if (!json) copy.write(changed, linesAdded(copy, text, changed));
        if (!(json ? printJson({ file: source.name, line, text: changed }) : copy.write(end))) await copy.flush();
      }
    }
    return hasChanged;
  });
}
