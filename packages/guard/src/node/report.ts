import type { Unproved } from '../runtime/events.js';
import { say } from './say.js';

const MAX_PATTERNS = 10_000;
const MAX_SHOWN = 200;
/** A pattern may hold a secret. */
const OWNER_ONLY = 0o600;

/** An event with a path in place of a `file:` URL, so that ES modules and CommonJS are named alike. */
export function withPath<Event extends Unproved>(event: Event): Event {
  try {
    return { ...event, at: process.getBuiltinModule('node:url').fileURLToPath(event.at) };
  } catch {
    return event;
  }
}

/** A listener that passes on each pattern once, though the guard may forget it, and stops at the most that a report holds. */
function firstPatterns(write: (pattern: Unproved) => void, stop: () => void): (pattern: Unproved) => void {
  const seen = new Set<string>();
  return (pattern) => {
    const hash = process.getBuiltinModule('node:crypto').createHash('sha256');
    const key = hash.update(`${pattern.flags}/${pattern.source}`, 'utf16le').digest('base64');
    if (seen.has(key)) return;
    write(withPath(pattern));
    if (seen.add(key).size < MAX_PATTERNS) return;
    say(`${MAX_PATTERNS} patterns with no proof have run, and no more are reported.`);
    stop();
  };
}

/** The listener for the option `report`. */
export function reportTo(file: string, stop: () => void): (pattern: Unproved) => void {
  const fs = process.getBuiltinModule('node:fs');
  let hasWarned = false;
  function append(text: string): void {
    try {
      const descriptor = fs.openSync(file, 'a', OWNER_ONLY);
      try {
        if (fs.lstatSync(file).isFile()) fs.fchmodSync(descriptor, OWNER_ONLY);
        fs.appendFileSync(descriptor, text);
      } finally {
        fs.closeSync(descriptor);
      }
    } catch (error) {
      if (!hasWarned) say(`cannot write its report: ${(error as Error).message}`);
      hasWarned = true;
    }
  }
  // A wrong path shows at the start, and a program with no such pattern leaves an empty report.
  append('');
  return firstPatterns((pattern) => {
    append(`${JSON.stringify(pattern)}\n`);
  }, stop);
}

/** The listener for the option `list`. */
export function listPatterns(stop: () => void): (pattern: Unproved) => void {
  return firstPatterns(({ source, flags, at }) => {
    say(`${at}: has no proof: /${source.length > MAX_SHOWN ? `${source.slice(0, MAX_SHOWN)}…` : source}/${flags}`);
  }, stop);
}
