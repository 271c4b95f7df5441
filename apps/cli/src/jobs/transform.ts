import { loadHost } from '../arguments/host.js';
import { patternsInSpec } from '../arguments/spec-patterns.js';
import { readSteps } from '../arguments/steps.js';
import { TABLE_FLAGS } from '../arguments/tables.js';
import { noteLineEnds } from '../match/habits.js';
import type { CellOptions } from './map-cells.js';
import { mapLines } from './map-lines.js';

/** Runs `heddle transform`. */
export async function transform(steps: string, paths: string[], options: CellOptions): Promise<void> {
  const idle = !options.column && TABLE_FLAGS.find((flag) => options[flag] !== undefined);
  if (idle) throw new Error(`--${idle} goes with --column.`);
  const host = await loadHost(options);
  const spec = readSteps(steps);
  const change = host.transform(spec);
  // A cell, unlike a line, may hold a line end.
  if (!options.column) noteLineEnds(patternsInSpec(spec), true, 'To change line ends, use find -U with --replace.');
  if (options.column) await (await import('./map-cells.js')).mapCells(paths, options, change);
  else await mapLines(paths, options, change, true);
}
