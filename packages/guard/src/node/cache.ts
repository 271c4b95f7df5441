import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { extname, join } from 'node:path';
import type { Plan } from '../source/edits.js';
import type * as Planner from '../source/plan.js';
import { say } from './report.js';

/** The build puts a hash of the guard's own source here, so that no other version's plans are used. */
declare const BUILD: string;

let hasWarned = false;

/** The plan for some code, from the cache if it is there. The parser is loaded only if it is not. */
export function cachedPlan(code: string, file: string, directory: string | false): Plan {
  const plan = (): Plan => (createRequire(import.meta.url)('../source/plan.js') as typeof Planner).planFor(code, file);
  if (!directory) return plan();
  const path = join(
    directory,
    createHash('sha256')
      .update(`${BUILD}${extname(file)}\n`)
      .update(code)
      .digest('hex'),
  );
  try {
    return JSON.parse(readFileSync(path, 'utf8')) as Plan;
  } catch {
    // It is missing or damaged, and is made anew.
  }
  const made = plan();
  try {
    const temporary = `${path}.${process.pid}.${Math.random()}`;
    mkdirSync(directory, { recursive: true });
    writeFileSync(temporary, JSON.stringify(made));
    renameSync(temporary, path);
  } catch (error) {
    if (!hasWarned) say(`cannot write its cache, so each start will be slow: ${(error as Error).message}`);
    hasWarned = true;
  }
  return made;
}
