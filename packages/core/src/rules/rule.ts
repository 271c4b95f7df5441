import { isCharSet, type CharSet } from '../chars/char-set.js';
import { setExpr, textExpr, type Expr } from '../automata/expr.js';
import type { Limits } from '../automata/limits.js';
import { Matcher, type Status } from '../automata/matcher.js';
import { expectCount, expectOptions, expectString, wrongType } from '../errors/arguments.js';
import { BaseCheck, type Check, type Issue, type Wording } from './check.js';
import { describeFault } from './messages.js';

/** A check that is a regular language, so that it can also judge unfinished text, be searched for and be analysed. */
export interface Rule extends Check {
  /**
   * Whether a text matches, could match after more typing, or never can. The answer is exact.
   *
   * @example
   * ['-', '.24', '.24.'].map((text) => regex('[+-]?\\d*\\.?\\d+').status(text)); // => ['partial', 'match', 'dead']
   */
  status(prefix: string): Status;

  /**
   * Exactly the characters that can follow a text without making it dead.
   *
   * @example
   * regex('[A-Z]\\d{5}').next('A1').toString(); // => '[0-9]'
   */
  next(prefix: string): CharSet;
}

/** What the builders take: a text stands for itself, and a set for one of its characters. */
export type Pattern = string | CharSet | Rule;

/** The one implementation of `Rule`. It compiles on first use, so that parts of a larger rule cost nothing. */
export class ExprRule extends BaseCheck implements Rule {
  #matcher: Matcher | undefined;

  constructor(
    readonly expr: Expr,
    wording: Wording = {},
    readonly limits: Limits = {},
  ) {
    super(wording, expr.depth);
  }

  test(text: string): boolean {
    expectString(text);
    return this.#compiled().test(text);
  }

  status(prefix: string): Status {
    expectString(prefix, 'prefix');
    return this.#compiled().status(prefix);
  }

  next(prefix: string): CharSet {
    expectString(prefix, 'prefix');
    return this.#compiled().next(prefix);
  }

  protected explain(text: string): Issue[] {
    const { explain, requirement, label } = this.wording;
    if (explain && label === undefined) return explain(text);
    const fault = this.#compiled().locate(text);
    const message = label ?? (requirement ? `must ${requirement()}` : describeFault(text, fault));
    const { index, expected } = fault;
    return [expected ? { message, index, expected } : { message, index }];
  }

  protected reworded(wording: Wording): this {
    return new ExprRule(this.expr, wording, this.limits) as this;
  }

  #compiled(): Matcher {
    return (this.#matcher ??= new Matcher(this.expr, this.limits));
  }
}

/**
 * Whether a value is a `Rule`, as opposed to a mere `Check` or anything else.
 *
 * @example
 * [isRule(literal('a')), isRule(unique())]; // => [true, false]
 */
export function isRule(value: unknown): value is Rule {
  // By shape, because a plugin may bring its own copy of this package.
  return typeof value === 'object' && value !== null && 'expr' in value && 'status' in value;
}

/** A rule as core sees it. Anything else is a `TypeError`. */
export function asRule(value: unknown, name = 'rule'): ExprRule {
  if (isRule(value)) return value as ExprRule;
  throw wrongType(name, "a Rule, such as regex('a+') but not unique()", value);
}

/** A pattern as a rule. */
export function patternRule(pattern: Pattern, name = 'pattern'): ExprRule {
  if (typeof pattern === 'string') return new ExprRule(textExpr(pattern));
  return isCharSet(pattern) ? new ExprRule(setExpr(pattern)) : asRule(pattern, name);
}

/** The limits of a rule made from these: for each, the highest that any of them sets. */
export function inheritedLimits(rules: readonly ExprRule[]): Limits {
  const limits: { -readonly [Key in keyof Limits]: number } = {};
  for (const key of ['maxStates', 'cacheBytes', 'maxSteps'] as const) {
    for (const { limits: own } of rules) {
      if (own[key] !== undefined) limits[key] = Math.max(own[key], limits[key] ?? 0);
    }
  }
  return limits;
}

/**
 * A copy of a rule with other limits. Rules made from the copy inherit them.
 *
 * @example
 * withLimits(regex('[ab]*a[ab]{20}'), { cacheBytes: 1_000_000 }).test('a'.repeat(30)); // => true
 * withLimits(regex('a+'), { maxSteps: 1000 }).test('a'.repeat(5000)); // throws LIMIT
 */
export function withLimits(rule: Rule, limits: Limits): Rule {
  const { expr, wording, limits: own } = asRule(rule);
  expectOptions(limits, 'limits');
  const { maxStates = own.maxStates, cacheBytes = own.cacheBytes, maxSteps = own.maxSteps } = limits;
  if (maxStates !== undefined) expectCount(maxStates, 'maxStates', 1);
  if (cacheBytes !== undefined) expectCount(cacheBytes, 'cacheBytes', 0, 2 ** 31);
  if (maxSteps !== undefined) expectCount(maxSteps, 'maxSteps', 1, Infinity);
  return new ExprRule(expr, wording, { maxStates, cacheBytes, maxSteps });
}
