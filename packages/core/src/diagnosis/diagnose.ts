import { judge } from '../engines/native/judge.js';
import { WORST_RUNTIME } from '../engines/native/runtimes.js';
import { expectCount, expectKnownOptions, expectString, wrongType } from '../errors/arguments.js';
import { isRegExp } from '../errors/built-ins.js';
import { HeddleError } from '../errors/heddle-error.js';
import { newPlan } from '../planner/plan-cache.js';
import { RegExpSearch } from '../planner/regexp-search.js';
import { parseFlags } from '../syntax/flags.js';
import { parseExactly } from '../syntax/parse.js';
import type { Syntax } from '../syntax/tree.js';
import { fixFor } from './fixes/fix.js';
import { findSlowText, type Growth } from './growth.js';
import { PlainBacktracker } from './plain-backtracker.js';
import type { SlowExample } from './slow-text.js';
import { spanOf } from './span.js';

/** What is known of a regexp's time in the runtime's own engine. */
export type Diagnosis =
  | {
      /** Proved: on any text, the time is in proportion to its length, for all the matches together. */
      readonly verdict: 'linear';
    }
  | {
      /** Confirmed, by counting the steps of a plain backtracker on the example. */
      readonly verdict: 'slow';
      /** The worst that was found. */
      readonly growth: Growth;
      /** The part of the source at fault. */
      readonly span: [start: number, end: number];
      readonly example: SlowExample;
      /**
       * The source of a pattern that is proved linear under the same flags, and that on any text gives the same sequence of
       * all matches, with the same captures. It may differ in a search from a `lastIndex` of your own. It is often missing.
       */
      readonly fix?: string;
    }
  | {
      /** There is no proof, and no slow text was found. */
      readonly verdict: 'unknown';
    };

function read(regexp: RegExp | string, given: string | undefined): { syntax: Syntax; source: string; flags: string } {
  if (typeof regexp !== 'string' && !isRegExp(regexp)) throw wrongType('regexp', 'a RegExp or its source', regexp);
  const [source, flags] = typeof regexp === 'string' ? [regexp, given ?? ''] : [regexp.source, given ?? regexp.flags];
  expectString(flags, 'flags');
  return { syntax: parseExactly(source, parseFlags(flags)), source, flags };
}

/** The judge is asked about the worst runtime, so that the answer is the same on every machine. */
const isProved = ({ syntax, source, flags }: ReturnType<typeof read>): boolean =>
  judge({ root: syntax.root, source, flags }, WORST_RUNTIME, 'paths').isLinear;

/**
 * Tells whether a regexp is open to ReDoS: whether some text makes the runtime's engine backtrack for a long time. The
 * answer is always the same, and the pattern is never run on that engine. A bad pattern throws `SYNTAX`.
 *
 * @param flags - They replace those of a `RegExp`.
 * @example
 * diagnose(/^\d+$/); // => { verdict: 'linear' }
 * diagnose(/^(\w+\s?)*$/).growth; // => 'exponential'
 * diagnose('x|\\s+$', 'g').span; // => [2, 5]
 * diagnose(/0+$/).fix; // => '(?<!0)0+$'
 */
export function diagnose(regexp: RegExp | string, flags?: string): Diagnosis {
  const own = read(regexp, flags);
  if (isProved(own)) return { verdict: 'linear' };
  const finding = findSlowText(own.syntax, own.flags);
  if (!finding) return { verdict: 'unknown' };
  const { growth, loops, example } = finding;
  const fix = fixFor(own.source, own.flags, (source) => isLinear(source, own.flags));
  return { verdict: 'slow', growth, span: spanOf(own.source, loops), example, ...(fix !== undefined && { fix }) };
}

/**
 * Whether `diagnose` would say `linear`. This is quicker, since it looks for no slow text.
 *
 * @example
 * isLinear(/\s+$/); // => false
 * isLinear(/\s+$/y); // => true
 */
export function isLinear(regexp: RegExp | string, flags?: string): boolean {
  return isProved(read(regexp, flags));
}

/** The options of `countSteps`. */
export interface CountStepsOptions {
  /** A count past this is given as `Infinity`. The default is a million. */
  readonly maxSteps?: number;
}

/**
 * The steps that a search of a text takes in a plain backtracker, and in Heddle's own engine. With `g` it finds all the
 * matches. The two count different work as a step, so compare how they grow.
 *
 * @example
 * countSteps(/^(a+)+$/, `${'a'.repeat(40)}!`).backtracker; // => Infinity
 */
export function countSteps(
  regexp: RegExp,
  text: string,
  options: CountStepsOptions = {},
): { backtracker: number; heddle: number } {
  if (!isRegExp(regexp)) throw wrongType('regexp', 'a RegExp', regexp);
  expectString(text);
  expectKnownOptions(options, { maxSteps: 'number' });
  const { maxSteps = 1e6 } = options;
  expectCount(maxSteps, 'maxSteps', 1);
  const plan = newPlan(regexp.source, regexp.flags, maxSteps);
  const { steps } = new PlainBacktracker(plan.syntax, plan.program.hasBackreferences, text, maxSteps).search(
    plan.flags,
  );
  const budget = plan.budgetFor(text.length);
  const search = new RegExpSearch(plan, plan.sticky, false, budget);
  const backtracker = steps > maxSteps ? Infinity : steps;
  try {
    let match = search.execOwn(text, 0);
    while (match && regexp.global) match = search.execOwn(text, search.after(match));
    return { backtracker, heddle: budget.spent };
  } catch (error) {
    if (error instanceof HeddleError && error.code === 'LIMIT') return { backtracker, heddle: Infinity };
    throw error;
  }
}
