import type { Command } from 'commander';
import { loadHost } from '../host.js';
import { addCommand, type CommonOptions } from '../options.js';
import { print, printJson } from '../output/stdout.js';
import { paint, printable } from '../output/style.js';

/** `heddle list`. */
export function addList(program: Command): void {
  const description = 'show every rule, transform and codec on offer';
  addCommand(program, 'list', description, 'heddle list --plugin ./my-plugin.js').action(list);
}

async function list(options: CommonOptions): Promise<void> {
  const entries = (await loadHost(options)).list();
  const width = Math.max(...entries.map(({ name }) => name.length));
  entries.forEach((entry, i) => {
    const { kind, name, description } = entry;
    if (options.json) {
      printJson(entry);
    } else {
      if (kind !== entries[i - 1]?.kind) print(`${i > 0 ? '\n' : ''}${kind}s:\n`);
      print(`  ${paint.name(printable(name).padEnd(width))}  ${printable(description)}\n`);
    }
  });
}
