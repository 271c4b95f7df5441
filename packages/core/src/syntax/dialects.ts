import { excerpt } from '../errors/excerpt.js';
import { HeddleError } from '../errors/heddle-error.js';

/** Spellings from other engines. Forgiving them as plain characters would quietly change what they mean. */
const FOREIGN: [spelling: RegExp, advice: string][] = [
  [/\[:[a-z]{4,6}:\]/y, 'Write a range or an escape, such as [0-9] or \\p{L}.'],
  [/\{(?:,\d{1,9}|\d{1,9}, \d{1,9})\}/y, 'Write both counts, with no space, as in {0,3}.'],
  [/\(\?[imsx]{1,4}\)/y, 'Give flags beside the pattern.'],
  [/\(\?P</y, 'Write a named group as (?<name>…).'],
];

/** Throws `SYNTAX`, with advice, for the first such spelling at or after an offset. */
export function refuseOtherDialects(source: string, from = 0): void {
  for (const { index } of source.matchAll(/\\[^]|[[{(]/g)) {
    if (index < from) continue;
    for (const [spelling, advice] of FOREIGN) {
      spelling.lastIndex = index;
      const [found] = spelling.exec(source) ?? [];
      if (found)
        throw new HeddleError(
          'SYNTAX',
          `${excerpt(found)} at index ${index} is not JavaScript's syntax. ${advice}`,
          index,
        );
    }
  }
}
