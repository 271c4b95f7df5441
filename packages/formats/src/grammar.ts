// Shorthands with which the rules read like the grammars that they come from.
import { charRange, chars, repeat, sequence, unionOf, type CharSet, type Pattern, type Rule } from '@heddle/core';

/** `min` to `max` times. */
export const times = (pattern: Pattern, min: number, max = min): Rule => repeat(pattern, { min, max });

/** Once, or not at all. */
export const maybe = (pattern: Pattern): Rule => times(pattern, 0, 1);

/** The ASCII letters and digits, and these others. */
export const alphanumeric = (others = ''): CharSet =>
  unionOf([charRange('0', '9'), charRange('A', 'Z'), charRange('a', 'z'), chars(others)]);

/** An ASCII word, in any case. */
export const caseless = (word: string): Rule =>
  sequence(...Array.from(word, (char) => chars(char + char.toUpperCase())));
