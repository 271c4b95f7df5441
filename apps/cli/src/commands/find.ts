import { Option, type Command } from 'commander';
import { addCommand, collect, wholeNumber, withFileOptions, withRuleOptions } from '../arguments/options.js';
import type { FindOptions } from '../find/find.js';

const CONTEXT = ['afterContext', 'beforeContext', 'context'];

/** `heddle find`. */
export function addFind(program: Command): void {
  const description = 'search the lines of files and directories for a regexp, a rule or keywords';
  const command = addCommand(program, 'find [path...]', description, "heddle find -e 'status=(5\\d\\d)' --lines logs");
  command.option('-e, --regexp <pattern>', 'search for a JavaScript regexp; any of several may match', collect);
  withFileOptions(withRuleOptions(command))
    .option('--keywords <file>', 'search for the lines of this file', collect)
    .option('-w, --whole-word', 'match whole words only')
    .option('--ignore-accents', 'ignore the accents of Latin and Greek letters')
    .option('--lookalikes', 'ignore case, accents, width, invisible characters and look-alike letters')
    .option('--lines', 'print each matching line once, as file:line:text')
    .option('-v, --invert-match', 'print the lines that do not match')
    .option('-A, --after-context <n>', 'print lines, with so many after each', wholeNumber)
    .option('-B, --before-context <n>', 'print lines, with so many before each', wholeNumber)
    .option('-C, --context <n>', 'print lines, with so many around each', wholeNumber)
    .addOption(
      new Option('-c, --count', 'print only the total of matches, or with --lines or -v of lines').conflicts(CONTEXT),
    )
    .addOption(new Option('-l, --files-with-matches', 'print only the names of files').conflicts(['count', ...CONTEXT]))
    .option('-q, --quiet', 'print nothing, and stop at the first match')
    .addOption(
      new Option(
        '--replace <text>',
        'print the input with each match replaced; -e expands $1, $<name> and $&',
      ).conflicts(['count', 'filesWithMatches', 'quiet', 'invertMatch']),
    )
    .addOption(new Option('--in-place', 'with --replace, change the files').conflicts(['json', 'lines', ...CONTEXT]))
    .action(async (paths: string[], options: FindOptions) => (await import('../find/find.js')).find(paths, options));
}
