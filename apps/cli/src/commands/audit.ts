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
    .option('--unknown', 'also list the regexes that are neither proved linear nor confirmed slow')
    .option('--json', 'print JSON Lines')
    .addOption(new Option('--color <when>', 'use colours').choices(COLOR_CHOICES))
    .on('option:color', setColor)
    .version(program.version()!)
    .addHelpText('after', '\nExample:\n  heddle audit src --exclude "*.test.ts"')
    .action(async (paths: string[], options: AuditOptions) =>
      (await import('../audit/audit.js')).audit(paths, options),
    );
}
