import { expectList, expectStrings } from '../errors/arguments.js';
import { HeddleError } from '../errors/heddle-error.js';
import { issueOf } from '../messages/english.js';
import { factOf, type Issue } from '../messages/issue.js';
import { CodeCheck, type Check } from '../rules/check.js';
import { keywords } from '../search/keywords.js';

/**
 * Text in which the pairs nest properly, to any depth. Other text is ignored. Where delimiters overlap the longest
 * counts, and a pair may open and close with the same text.
 *
 * @example
 * const tags = balanced([['<t>', '</t>'], ['(', ')']]);
 * tags.test('<t>(y)</t>'); // => true
 * tags.check('(</t>').issues[0].message; // => 'expected ")", but found "</t>"'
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

  function explain(text: string): Issue[] {
    const open: string[][] = [];
    for (const { text: found, start: index } of delimiters.findAll(text)) {
      const innermost = open.at(-1);
      if (innermost?.includes(found)) open.pop();
      else if (closersOf.has(found)) open.push(closersOf.get(found)!);
      else return [issueOf(factOf('balanced', { wanted: [...(innermost ?? [])], found }), index)];
    }
    return open.length > 0 ? [issueOf(factOf('balanced', { wanted: [...open.at(-1)!] }), text.length)] : [];
  }
  const listed = [...closersOf].flatMap(([open, closers]) => closers.map((close) => [open, close]));
  return new CodeCheck((text) => explain(text).length === 0, {
    call: ['balanced', listed],
    explain,
    demand: () => factOf('balanced'),
  });
}
