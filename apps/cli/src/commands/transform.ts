import { Option, type Command } from 'commander';
import { addCommand } from '../arguments/options.js';
import type { MapOptions } from '../jobs/map-lines.js';

/** `heddle transform`. */
export function addTransform(program: Command): void {
  const description = 'apply steps to each line: names joined by commas, or a JSON spec';
  addCommand(program, 'transform <steps> [file...]', description, 'heddle transform trim,collapse names.txt')
    .addOption(new Option('--in-place', 'change the files').conflicts('json'))
    .action(async (steps: string, paths: string[], options: MapOptions) =>
      (await import('../jobs/transform.js')).transform(steps, paths, options),
    );
}
