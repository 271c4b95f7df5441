import type { Command } from 'commander';
import { addCommand, type CommonOptions } from '../arguments/options.js';

/** `heddle list`. */
export function addList(program: Command): void {
  const description = 'list the names of all rules, transforms and codecs';
  addCommand(program, 'list', description, 'heddle list --plugin ./my-plugin.js').action(
    async (options: CommonOptions) => (await import('../jobs/list.js')).list(options),
  );
}
