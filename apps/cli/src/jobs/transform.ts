import { loadHost } from '../arguments/host.js';
import { readSteps } from '../arguments/steps.js';
import { mapLines, type MapOptions } from './map-lines.js';

/** Runs `heddle transform`. */
export async function transform(steps: string, paths: string[], options: MapOptions): Promise<void> {
  await mapLines(paths, options, (await loadHost(options)).transform(readSteps(steps)), true);
}
