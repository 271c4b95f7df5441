import type { Command } from 'commander';
import { addCommand, maxStatesOption } from '../arguments/options.js';
import type { RuleOptions } from '../arguments/rules.js';

/** `heddle compare`. */
export function addCompare(program: Command): void {
  const description =
    'tell whether two rules accept the same strings; give each as a JSON spec or a file that holds one';
  addCommand(program, 'compare <a> <b>', description, `heddle compare '{"regex":"a+"}' '{"regex":"a*"}'`)
    .addOption(maxStatesOption())
    .action(async (a: string, b: string, options: RuleOptions) =>
      (await import('../jobs/compare.js')).compareSpecs(a, b, options),
    );
}
