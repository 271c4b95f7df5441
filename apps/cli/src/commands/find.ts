import { Option, type Command } from 'commander';
import {
  addCommand,
  collect,
  printError,
  wholeNumber,
  withFileOptions,
  withRuleOptions,
} from '../arguments/options.js';
import type { FindOptions } from '../find/options.js';
import { adviceFor } from './ripgrep-flags.js';

const CONTEXT = ['afterContext', 'beforeContext', 'context'];
const NOT_FOR_FILES = ['json', 'lines', 'lineNumber', 'onlyMatching', 'maxCount', ...CONTEXT];
const FOR_LISTING = ['files', 'include', 'exclude', 'fileGlob', 'hidden', 'ignore', 'json', 'color'];

/** `heddle find`. */
export function addFind(program: Command): void {
  const description = 'search files and directories for a regexp, a rule or keywords';
  const command = addCommand(program, 'find [path...]', description, "heddle find 'status=5\\d\\d' -n logs");
  command
    .usage('[options] PATTERN [path...]')
    .optionsGroup('What to search for:')
    .option('-e, --regexp <pattern>', 'a JavaScript regexp; repeat -e to search for any of several', collect)
    .option('--keywords <file>', 'each line of this file, as plain text', collect);
  withRuleOptions(command, 'like -e, but takes the longest match; if repeated, a match must fit them all')
    .option('-F, --fixed-strings', 'take the pattern as plain text')
    .option('-S, --smart-case', 'ignore case unless the pattern has a capital')
    .option('-w, --whole-word', 'match whole words only')
    .option('-x, --line-regexp', 'match whole lines only')
    .option('-U, --multiline', 'let a match cross lines')
    .option('--ignore-accents', 'ignore the accents of Latin and Greek letters')
    .option('--lookalikes', 'ignore case, accents, width, invisible characters and look-alike letters')
    // Of these two, the last one counts.
    .on('option:ignore-case', () => command.setOptionValue('smartCase', undefined))
    .optionsGroup('Which files to read:')
    .option('-g, --file-glob <glob>', 'read files that match, even ignored ones; !glob skips them', collect);
  withFileOptions(command)
    .optionsGroup('What to print (default: each match with its place):')
    .option('--lines', 'each matching line once, as file:line:text')
    .option('-n, --line-number', 'the same, but with no file name when there is only one file')
    .addOption(
      new Option('-o, --only-matching', 'only the matched text').conflicts(['lines', 'invertMatch', ...CONTEXT]),
    )
    .option('-v, --invert-match', 'the lines that do not match')
    .option('-A, --after-context <n>', 'matching lines, and n lines after each', wholeNumber)
    .option('-B, --before-context <n>', 'matching lines, and n lines before each', wholeNumber)
    .option('-C, --context <n>', 'matching lines, and n lines around each', wholeNumber)
    .option('-m, --max-count <n>', 'stop reading a file after n matching lines', wholeNumber)
    .addOption(
      new Option('-c, --count', 'only the total number of matches; with --lines or -v, of lines').conflicts(CONTEXT),
    )
    .addOption(
      new Option('-l, --files-with-matches', 'only the names of files that match').conflicts(['count', ...CONTEXT]),
    )
    .option('-q, --quiet', 'nothing; stop at the first match')
    .optionsGroup('Replacing:')
    .addOption(
      new Option(
        '--replace <text>',
        'print the input with each match replaced; $1, $<name> and $& stand for its parts',
      ).conflicts(['count', 'filesWithMatches', 'quiet', 'invertMatch']),
    )
    .addOption(new Option('--in-place', 'change the files').conflicts(NOT_FOR_FILES))
    .addOption(
      new Option('--diff', 'print what --in-place would change, and change nothing').conflicts([
        'inPlace',
        ...NOT_FOR_FILES,
      ]),
    );
  const others = command.options.map((option) => option.attributeName()).filter((name) => !FOR_LISTING.includes(name));
  command
    .optionsGroup('Which files to read:')
    .addOption(new Option('--files', 'only list the files that would be searched').conflicts(others))
    .configureOutput({
      outputError: (message) => {
        const [known = '', flag = ''] = /unknown option '(.*)'/.exec(message) ?? [];
        const advice = adviceFor(flag);
        printError(advice ? `${known}. ${advice}` : message);
      },
    })
    .action(async (args: string[], options: FindOptions) => (await import('../find/find.js')).find(args, options));
}
