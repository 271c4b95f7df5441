import { loadHost } from '../arguments/host.js';
import type { CommonOptions } from '../arguments/options.js';
import { print, printJson } from '../output/stdout.js';
import { paint, printable } from '../terminal/style.js';

/** Runs `heddle list`. */
export async function list(options: CommonOptions): Promise<void> {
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
