import { withMessages } from '@heddle/core';
import { requireRule } from '../arguments/rules.js';
import { countChars } from '../encoding/count-chars.js';
import { filesOf, isDirectory } from '../input/files.js';
import { linesOf } from '../input/lines.js';
import { eachSource } from '../jobs/each-source.js';
import { noteLineEnds } from '../match/habits.js';
import { failureAt, setVerdict, warn } from '../terminal/failure.js';
import { messagesOf, type CheckOptions } from './options.js';
import type { Fault, Report } from './report.js';

/** Judges each line of the files by a rule. */
export async function checkLines(paths: string[], options: CheckOptions, report: Report): Promise<void> {
  const onPatterns = (sources: readonly string[]): void => {
    noteLineEnds(sources, false, 'To look for line ends, use find -U.');
  };
  const [given, messages] = [await requireRule(options, { onPatterns }), await messagesOf(options)];
  const rule = messages ? withMessages(given, messages) : given;
  const faultsOf = (line: number, text: string): Fault[] =>
    rule
      .check(text)
      .issues.map((issue) => ({ ...issue, line, column: countChars(text, 0, issue.index) + 1, text, path: [] }));
  if (options.glob && paths.some(isDirectory))
    warn('--glob is matched against the text. To choose files by name, use --include.');
  let count = 0;
  await eachSource(await filesOf(paths, options), options, async (source) => {
    for await (const lines of linesOf(source)) {
      for (const { text, line } of lines) {
        count++;
        try {
          if ((text === '' && !options.required) || rule.test(text)) continue;
          report.add(source.name, faultsOf(line, text));
        } catch (error) {
          throw failureAt(`${source.name}:${line}`, error);
        }
        setVerdict(false);
      }
    }
  });
  report.end?.(count);
}
