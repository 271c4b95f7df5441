import type { CharSet } from '../chars/char-set.js';
import { HeddleError } from '../errors/heddle-error.js';

const MAX_LENGTH = 1_000_000;

/** A piece of regex source, and how tightly it binds. */
export interface Source {
  readonly text: string;
  readonly kind: 'atom' | 'sequence' | 'choice';
}

/** The source that matches no text. */
export const NOTHING = '[]';

/** The error for a rule whose regex would be too large. */
export function tooLarge(): HeddleError {
  return new HeddleError('LIMIT', 'The rule is too large to write as a native RegExp. Use the rule itself.');
}

function source(text: string, kind: Source['kind']): Source {
  if (text.length > MAX_LENGTH) throw tooLarge();
  return { text, kind };
}

/** One character of a set. */
export function oneOfSet(set: CharSet): Source {
  const text = set.toString();
  return source(/^\[[^$*+.?^\\\]]\]$/u.test(text) ? text.slice(1, -1) : text, 'atom');
}

/** The parts one after another. */
export function inSequence(parts: readonly Source[]): Source {
  const kept = parts.filter(({ text }) => text !== '');
  if (kept.length === 1) return kept[0]!;
  return source(
    kept.reduce((all, { text, kind }) => all + (kind === 'choice' ? `(?:${text})` : text), ''),
    'sequence',
  );
}

/** Any of the parts. */
export function inChoice(parts: readonly Source[]): Source {
  if (parts.length < 2) return parts[0] ?? source(NOTHING, 'atom');
  return source(
    parts.map(({ text }) => text).reduce((all, text) => `${all}|${text}`),
    'choice',
  );
}

/** The body, `min` to `max` times. */
export function repeated({ text, kind }: Source, min: number, max: number, lazy = false): Source {
  const counts = min === max ? `{${min}}` : `{${min},${max > Number.MAX_SAFE_INTEGER ? '' : max}}`;
  const times = { '{0,}': '*', '{1,}': '+', '{0,1}': '?' }[counts] ?? counts;
  return source((kind === 'atom' ? text : `(?:${text})`) + times + (lazy ? '?' : ''), 'sequence');
}

/** An assertion, or other text that cannot take a quantifier as it is. */
export function bare(text: string): Source {
  return source(text, 'sequence');
}
