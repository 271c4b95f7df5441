import { Command } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { printError } from './arguments/options.js';
import { addAudit } from './commands/audit.js';
import { addCheck } from './commands/check.js';
import { addCompare } from './commands/compare.js';
import { addEncodeAndDecode } from './commands/encode.js';
import { addFind } from './commands/find.js';
import { addGenerate } from './commands/generate.js';
import { addList } from './commands/list.js';
import { addTransform } from './commands/transform.js';

/** The command line, with all its commands. */
export function createProgram(): Command {
  const program = new Command('heddle')
    .description(
      'Check, search, clean and encode text. The exit code is 0 on success, 1 if a check fails or a search finds nothing, and 2 on an error.',
    )
    .version(manifest.version)
    // Or a value such as the pattern `-V\d+` would be taken for an option of the program.
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ outputError: printError })
    .addHelpText('after', "\nExample:\n  heddle check --regex '[A-Z]\\d{5}' codes.txt");
  for (const add of [addCheck, addFind, addAudit, addTransform, addEncodeAndDecode, addGenerate, addCompare, addList])
    add(program);
  return program;
}
