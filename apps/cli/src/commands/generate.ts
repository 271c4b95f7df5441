import { Option, type Command } from 'commander';
import { addCommand, wholeNumber, withRuleOptions } from '../arguments/options.js';
import type { GenerateOptions } from '../jobs/generate.js';

/** `heddle generate`. */
export function addGenerate(program: Command): void {
  const example = "heddle generate --regex '[A-Z]{2}\\d{4}' --random --limit 5";
  withRuleOptions(addCommand(program, 'generate', 'list, sample or count the strings that a pattern matches', example))
    .option('--limit <n>', 'stop after this many (default: all, or ten if there is no end)', wholeNumber)
    .option('--random', 'draw at random instead of listing in order')
    .addOption(
      new Option('--seed <seed>', 'draw at random; the same seed gives the same strings').implies({ random: true }),
    )
    .option('--max-length <n>', 'the longest string to draw at random', wholeNumber)
    .addOption(new Option('-c, --count', 'print only how many there are').conflicts(['limit', 'random']))
    .action(async (options: GenerateOptions) => (await import('../jobs/generate.js')).generate(options));
}
