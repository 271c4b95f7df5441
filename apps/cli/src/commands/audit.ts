import { Option, type Command } from 'commander';
import { collect } from '../arguments/options.js';
import type { AuditOptions } from '../audit/audit.js';
import { COLOR_CHOICES, setColor } from '../terminal/style.js';

/** `heddle audit`. */
export function addAudit(program: Command): void {
  program
    .command('audit')
    .description('find regexes that are open to ReDoS in JavaScript and TypeScript; exits 1 if there are any')
    .argument('[paths...]', 'files or directories (default: the current directory)')
    .option('--dependencies', 'also look in node_modules')
    .option('--exclude <glob>', 'leave out the files that match; may be given again', collect)
    .option('--no-ignore', 'also look in what git ignores')
    .option('--hidden', 'also look in hidden files and directories')
    .option('--observed <file>', 'also diagnose the patterns in a report of the guard; may be given again', collect)
    .option('--baseline <file>', 'fail only on a finding that is not in this file')
    .option('--update-baseline', 'write the findings to that file')
    .addOption(
      new Option('--fail-on <growth>', 'fail only on this growth or worse').choices([
        'quadratic',
        'polynomial',
        'exponential',
      ]),
    )
    .option('--fix', 'rewrite the literals that have a fix, in your own files')
    .addOption(
      new Option('--diff', 'with --fix, only show the changes').conflicts([
        'json',
        'sarif',
        'unknown',
        'updateBaseline',
      ]),
    )
    .option(
      '--unknown',
      'also list the regexes that are neither proved linear nor confirmed slow, or are built at run time',
    )
    .option('--json', 'print JSON Lines')
    .addOption(new Option('--sarif', 'print SARIF 2.1.0').conflicts(['json', 'unknown']))
    .addOption(new Option('--color <when>', 'use colours').choices(COLOR_CHOICES))
    .on('option:color', setColor)
    .version(program.version()!)
    .addHelpText('after', '\nExample:\n  heddle audit src --exclude "*.test.ts"')
    .action(async (paths: string[], options: AuditOptions) =>
      (await import('../audit/audit.js')).audit(paths, options, program.version()!),
    );
}
