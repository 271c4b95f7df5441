import { writeSync } from 'node:fs';
import type { Change, Plan } from '../source/edits.js';

const WORDS: Record<Change['action'], string> = {
  swapped: 'swapped',
  dynamic: 'swapped as it runs',
  backreference: 'NOT guarded, since it has a backreference',
  'too-large': 'NOT guarded, since it is too large',
};

/** The warning for globs that leave nothing. */
export const NOTHING_TAKEN = 'NOTHING is guarded, since include and exclude leave no file that was loaded.';

/** Prints a line at once, from any thread. Controls in a pattern or a path are spelt out. */
export function say(message: string): void {
  const line = message.replace(
    /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  try {
    writeSync(2, `heddle guard: ${line}\n`);
  } catch {
    // Standard error is closed or full, which must not stop the program.
  }
}

/** One line of the list. */
export function sayChange(place: string, { action, source, flags }: Pick<Change, 'action' | 'source' | 'flags'>): void {
  const shown =
    source === undefined ? 'RegExp(…)' : `/${source.length > 200 ? `${source.slice(0, 200)}…` : source}/${flags!}`;
  say(`${place}: ${WORDS[action]}: ${shown}`);
}

/** Warns of a file that cannot be guarded, and lists the changes if that is wanted. */
export function report(path: string, { failure, changes }: Plan, lists = false): void {
  if (failure) say(`${path}: NOT guarded, since it cannot be parsed: ${failure}`);
  if (lists) for (const change of changes) sayChange(`${path}:${change.line}:${change.column}`, change);
}
