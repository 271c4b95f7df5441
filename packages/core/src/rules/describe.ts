import { expectKnownOptions, expectList, expectOptions, expectString } from '../errors/arguments.js';
import { excerpt } from '../errors/excerpt.js';
import { HeddleError } from '../errors/heddle-error.js';
import { formatMessageOf, ISSUE_CODES } from '../messages/format-english.js';
import { factOf, type Fact, type IssueCode, type IssueParams } from '../messages/issue.js';
import { asCheck, type Check } from './check.js';

/** How a check of a plugin presents itself. */
export interface Description {
  /** The name and the arguments of the call that made it, for `String(check)`. */
  readonly call: readonly [name: string, ...args: unknown[]];
  /** With this, every failure is one issue with this code, which `withMessages` can word. */
  readonly code?: IssueCode;
  /** The params of that issue, or a function that gives them for a text. */
  readonly params?: IssueParams | ((text: string) => IssueParams);
}

/** Throws `INVALID_OPTION` unless a text is the code of an issue. */
export function expectIssueCode(code: string): void {
  if (!ISSUE_CODES.includes(code))
    throw new HeddleError('INVALID_OPTION', `Unknown issue code ${excerpt(code)}. Use ${ISSUE_CODES.join(', ')}.`);
}

/** The fact for each text. Params that cannot change are worded once, since a whole column may fail alike. */
function factsOf(code: IssueCode, params: Required<Description>['params']): (text: string) => Fact {
  let last: { given: IssueParams; fact: Fact } | undefined;
  return (text) => {
    const given = typeof params === 'function' ? params(text) : params;
    if (last?.given === given) return last.fact;
    const fact = factOf(code, given);
    const worded = { ...fact, message: formatMessageOf(fact) };
    if (given === params || Object.isFrozen(given)) last = { given, fact: worded };
    return worded;
  };
}

/**
 * For plugin authors: a copy of a check that prints as the call that made it, and may report one coded issue.
 *
 * @example
 * const zip = describedAs(regex('\\d{5}'), { call: ['zip'], code: 'custom', params: { format: 'zip' } });
 * [String(zip), zip.check('1').issues[0].params]; // => ['zip()', { format: 'zip' }]
 */
export function describedAs<Described extends Check>(check: Described, description: Description): Described {
  const own = asCheck(check, 'check');
  expectKnownOptions(description, { call: 'any', code: 'string', params: 'any' });
  const { call, code, params = {} } = description;
  expectString(expectList(call, 'call')[0], 'the name in call');
  if (typeof params !== 'function') expectOptions(params, 'params');
  if (code !== undefined) expectIssueCode(code);
  const format = code && factsOf(code, params);
  return own.worded({ ...own.wording, call, ...(format && { format }) }) as Check as Described;
}
