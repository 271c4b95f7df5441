import type { Command } from 'commander';
import { loadHost } from '../host.js';
import { mapLines } from '../map-lines.js';
import { addCommand, type CommonOptions } from '../options.js';
import { readSteps } from '../steps.js';

/** `heddle transform`. */
export function addTransform(program: Command): void {
  const description = 'apply steps to each line: names joined by commas, or a JSON spec';
  addCommand(program, 'transform <steps> [file...]', description, 'heddle transform trim,collapse names.txt').action(
    transform,
  );
}

async function transform(steps: string, paths: string[], options: CommonOptions): Promise<void> {
  await mapLines(paths, options, (await loadHost(options)).transform(readSteps(steps)), true);
}
