import { expectList, expectStrings } from '../errors/arguments.js';
import { excerpt } from '../errors/excerpt.js';
import { HeddleError } from '../errors/heddle-error.js';
import { CodeCheck, type Check, type Issue } from '../rules/check.js';
import { joinWithOr } from '../rules/messages.js';
import { keywords } from '../search/keywords/keywords.js';

/**
 * Text in which the pairs nest properly, to any depth. Other text is ignored. Where delimiters overlap the longest
 * counts, and a pair may open and close with the same text.
 *
 * @example
 * const tags = balanced([['<t>', '</t>'], ['(', ')']]);
 * tags.test('<t>(y)</t>'); // => true
 * tags.check('(</t>').issues; // => [{ message: 'expected ")", but found "</t>"', index: 1 }]
 */
export function balanced(pairs: Iterable<readonly string[]>): Check {
  const closersOf = new Map<string, string[]>();
  for (const pair of expectList(pairs, 'pairs')) {
    const [open, close, ...extra] = expectStrings(pair, 'each pair');
    if (!open || !close || extra.length > 0) {
      throw new HeddleError('INVALID_OPTION', "Each pair must be two texts that are not empty, such as ['(', ')'].");
    }
    closersOf.set(open, [...(closersOf.get(open) ?? []), close]);
  }
  const delimiters = keywords([...closersOf].flat(2));
  const wanted = (closers: string[]): string => `expected ${joinWithOr(closers.map(excerpt))}`;

  function explain(text: string): Issue[] {
    const open: string[][] = [];
    for (const { text: found, start: index } of delimiters.findAll(text)) {
      const innermost = open.at(-1);
      if (innermost?.includes(found)) open.pop();
      else if (closersOf.has(found)) open.push(closersOf.get(found)!);
      else if (innermost) return [{ message: `${wanted(innermost)}, but found ${excerpt(found)}`, index }];
      else return [{ message: `${excerpt(found)} closes nothing`, index }];
    }
    return open.length > 0 ? [{ message: `ends too soon: ${wanted(open.at(-1)!)}`, index: text.length }] : [];
  }
  return new CodeCheck((text) => explain(text).length === 0, { explain, requirement: () => 'be balanced' });
}
