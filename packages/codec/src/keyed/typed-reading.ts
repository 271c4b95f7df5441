import {
  allOf,
  anyCase,
  chars,
  enumerate,
  example,
  HeddleError,
  only,
  sequence,
  startsWith,
  type Rule,
} from '@heddle/core';
import { unexpectedAt } from '../faults.js';

const MAX_TYPED = 1000;

/** Spaces and dashes, as keyboards and word processors make them. */
const FILLERS = ' \t\r\n\u00a0\u2009\u202f\u3000-\u2010\u2011\u2012\u2013\u2014\u2212';

/** The one string of a format that a person meant, whatever they did to its case, spaces and dashes. */
export function readTyped(format: Rule, typed: string): string {
  if (format.test(typed)) return typed;
  if (typed.length > MAX_TYPED) throw unexpectedAt(typed, MAX_TYPED, 'a shorter code');
  const gap = only(chars(FILLERS));
  const significant = [...typed.matchAll(/[^]/gu)].filter(([char]) => !FILLERS.includes(char));
  const spelling = (count: number): Rule =>
    sequence(gap, ...significant.slice(0, count).flatMap(([char]) => [anyCase(chars(char)), gap]));

  const [reading, rival] = enumerate(allOf(format, spelling(significant.length)));
  if (rival !== undefined) {
    throw new HeddleError(
      'INVALID_INPUT',
      'The code can be read in more than one way. Type its case and dashes as printed.',
    );
  }
  if (reading !== undefined) return reading;
  const wrong = significant.find((_, i) => example(allOf(format, startsWith(spelling(i + 1)))) === undefined);
  throw unexpectedAt(
    typed,
    wrong?.index ?? typed.length,
    wrong ? 'a character that fits the format' : 'more of the code',
  );
}
