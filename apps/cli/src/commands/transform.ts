import { Option, type Command } from 'commander';
import { addCommand, collect, withTableOptions } from '../arguments/options.js';
import type { CellOptions } from '../jobs/map-cells.js';

/** `heddle transform`. */
export function addTransform(program: Command): void {
  const description =
    'clean each line; give the steps as names with commas between them (see heddle list), or as a JSON spec';
  const command = addCommand(
    program,
    'transform <steps> [file...]',
    description,
    'heddle transform trim,collapse names.txt',
  )
    .addOption(new Option('--in-place', 'change the files').conflicts('json'))
    .addOption(
      new Option('--diff', 'print what --in-place would change, and change nothing').conflicts(['json', 'inPlace']),
    )
    .optionsGroup('Tables:')
    .addOption(
      new Option('--column <name>', 'change only this column of CSV or TSV').argParser(collect).conflicts('json'),
    );
  withTableOptions(command).action(async (steps: string, paths: string[], options: CellOptions) =>
    (await import('../jobs/transform.js')).transform(steps, paths, options),
  );
}
