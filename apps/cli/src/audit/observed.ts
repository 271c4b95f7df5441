// The report of the guard: a JSON line for each pattern with no proof that has run.
import { existsSync, readFileSync } from 'node:fs';
import { isAbsolute, join, relative } from 'node:path';
import { failureAt } from '../terminal/failure.js';
import type { Finding } from './finding.js';
import { packageOf } from './packages.js';

/** A pattern, and the place of the call that first ran it. */
export type Observation = Omit<Finding, 'diagnosis'>;

/** A path as it is here. A report may come from a container or another checkout, whose root is elsewhere. */
function localPath(path: string): string {
  const near = isAbsolute(path) ? relative('.', path) : path;
  if (!near.startsWith('..') && existsSync(near)) return near;
  const parts = path.split(/[\\/]/);
  const last = parts.includes('node_modules') ? parts.lastIndexOf('node_modules') : parts.length - 1;
  for (let i = 1; i <= last; i++) if (existsSync(join(...parts.slice(i)))) return join(...parts.slice(i));
  return path;
}

function observationOf(text: string): Observation {
  const { source, flags, at = '' } = (JSON.parse(text) ?? {}) as Record<string, unknown>;
  if (typeof source !== 'string' || typeof flags !== 'string' || typeof at !== 'string')
    throw new Error('is not a line of a report of the guard, which has source, flags and at');
  const place = /:(\d{1,9}):(\d{1,9})$/.exec(at);
  const path = place ? localPath(at.slice(0, place.index)) : 'unknown';
  const owner = packageOf(path);
  const [line, column] = [Number(place?.[1] ?? 1), Number(place?.[2] ?? 1)];
  return { path, owner, isBrief: owner !== undefined, line, column, source, flags, isObserved: true };
}

/** The lines of a report. */
export function readObservations(file: string): Observation[] {
  let place = file;
  try {
    const lines = readFileSync(file, 'utf8')
      .replace(/^\ufeff/, '')
      .split('\n');
    return lines.flatMap((line, i) => {
      place = `${file}:${i + 1}`;
      return line.trim() === '' ? [] : observationOf(line);
    });
  } catch (error) {
    throw failureAt(place, error);
  }
}
