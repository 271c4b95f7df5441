import { firstRepeat, isUnique } from '../chars/repeats.js';
import type { CharOptions } from '../chars/units.js';
import { expectOptions, expectString, wrongType } from '../errors/arguments.js';
import { isBuiltIn } from '../errors/built-ins.js';
import { issueOf } from '../messages/english.js';
import { factOf } from '../messages/issue.js';
import { CodeCheck, type Check } from './check.js';

/**
 * Text in which no character occurs twice.
 *
 * @example
 * unique().check('example').issues; // => [{ message: 'must not repeat "e"', index: 6, code: 'unique', params: { found: 'e' } }]
 */
export function unique(options: CharOptions = {}): Check {
  expectOptions(options);
  const own = { ...options };
  return new CodeCheck((text) => isUnique(text, own), {
    call: ['unique', own],
    demand: () => factOf('unique'),
    explain(text) {
      const { char, index } = firstRepeat(text, own)!;
      return [issueOf(factOf('unique', { found: char }), index)];
    },
  });
}

/**
 * Text for which a predicate holds. A failure is reported at index 0.
 *
 * @example
 * satisfies((text) => Number(text) % 2 === 0, 'must be even').check('7').issues[0].message; // => 'must be even'
 */
export function satisfies(predicate: (text: string) => boolean, message: string): Check {
  if (typeof predicate !== 'function') throw wrongType('predicate', 'a function', predicate);
  expectString(message, 'message');
  const passes = (text: string): boolean => {
    const verdict: unknown = predicate(text);
    // A promise is truthy, and would pass every text.
    if (isBuiltIn(verdict, 'Promise')) throw wrongType('the result of predicate', 'a boolean, not a promise', verdict);
    return Boolean(verdict);
  };
  return new CodeCheck(passes, {
    call: ['satisfies', predicate, message],
    explain: () => [{ message, index: 0, ...factOf('custom') }],
  });
}
