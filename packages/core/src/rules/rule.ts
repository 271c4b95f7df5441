import { isCharSet, type CharSet } from '../chars/char-set.js';
import { KIND, kindOf, type Kind } from '../errors/kinds.js';
import { RulePlan } from '../planner/rule-plan.js';
import { setExpr, textExpr, type Expr } from '../syntax/expr.js';
import { resolveLimits, type Limits } from '../engines/dfa/limits.js';
import { Prefixes, type Status } from './prefixes.js';
import { expectCount, expectOptions, expectString, wrongType } from '../errors/arguments.js';
import { keywordsOf, type JsonSchema, type SchemaTarget } from '../graphs/json-schema.js';
import { issueOf } from '../messages/english.js';
import { earliest, type Issue } from '../messages/issue.js';
import { BaseCheck, type Check, type StandardProps, type Wording } from './check.js';
import { factOfFault } from './faults.js';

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

  /** For libraries. A rule is a Standard JSON Schema too. */
  readonly '~standard': StandardProps<string>;
}

/** What the builders take: a text stands for itself, and a set for one of its characters. */
export type Pattern = string | CharSet | Rule;

/** The one implementation of `Rule`. It compiles on first use, so that parts of a larger rule cost nothing. */
export class ExprRule extends BaseCheck implements Rule {
  #plan: RulePlan | undefined;
  #prefixes: Prefixes | undefined;

  constructor(
    readonly expr: Expr,
    wording: Wording = {},
    readonly limits: Limits = {},
  ) {
    super(wording, expr.depth);
  }

  override get [KIND](): Kind {
    return 'rule';
  }

  readonly test = (text: string): boolean => {
    expectString(text);
    return (this.#plan ??= new RulePlan(this.expr, this.limits)).test(text);
  };

  readonly status = (prefix: string): Status => {
    expectString(prefix, 'prefix');
    return this.#asked().status(prefix);
  };

  readonly next = (prefix: string): CharSet => {
    expectString(prefix, 'prefix');
    return this.#asked().next(prefix);
  };

  /** The issue at the place where a text goes wrong, whatever its parts would say. */
  locate(text: string): Issue {
    const fault = this.#asked().locate(text);
    return issueOf(this.wording.demand?.() ?? factOfFault(text, fault), fault.index, fault.expected);
  }

  protected explain(text: string, isSingle: boolean): Issue[] {
    const { explain, format } = this.wording;
    if (format) {
      const { index, expected } = this.#asked().locate(text);
      return [issueOf(format(text), index, expected)];
    }
    const issues = explain?.(text, this);
    if (issues && !isSingle) return issues;
    const located = this.locate(text);
    const { index, expected } = located;
    if (!issues) return [located];
    const { message, code, params } = earliest(issues);
    return [{ message, index, ...(expected && { expected }), code, params }];
  }

  worded(wording: Wording): this {
    return new ExprRule(this.expr, wording, this.limits) as this;
  }

  keywords(target: SchemaTarget): JsonSchema {
    return keywordsOf(this.expr, resolveLimits(this.limits).maxStates, target);
  }

  #asked(): Prefixes {
    return (this.#prefixes ??= new Prefixes((this.#plan ??= new RulePlan(this.expr, this.limits))));
  }
}

/**
 * Whether a value is a `Rule`, as opposed to a mere `Check` or anything else.
 *
 * @example
 * [isRule(literal('a')), isRule(unique())]; // => [true, false]
 */
export function isRule(value: unknown): value is Rule {
  return kindOf(value) === 'rule';
}

/** A rule as core sees it. Anything else is a `TypeError`. */
export function asRule(value: unknown, name = 'rule'): ExprRule {
  if (isRule(value)) return value as ExprRule;
  throw wrongType(name, "a Rule, such as regex('a+') but not unique()", value);
}

/** A pattern as a rule. */
export function patternRule(pattern: Pattern, name = 'pattern'): ExprRule {
  if (typeof pattern === 'string') return new ExprRule(textExpr(pattern), { call: ['literal', pattern] });
  return isCharSet(pattern) ? new ExprRule(setExpr(pattern), { call: ['sequence', pattern] }) : asRule(pattern, name);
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
export function withLimits<Limited extends Rule>(rule: Limited, limits: Limits): Limited {
  const { expr, wording, limits: own } = asRule(rule);
  expectOptions(limits, 'limits');
  const { maxStates = own.maxStates, cacheBytes = own.cacheBytes, maxSteps = own.maxSteps } = limits;
  if (maxStates !== undefined) expectCount(maxStates, 'maxStates', 1);
  if (cacheBytes !== undefined) expectCount(cacheBytes, 'cacheBytes', 0, 2 ** 31);
  if (maxSteps !== undefined) expectCount(maxSteps, 'maxSteps', 1, Infinity);
  const changed = { maxStates, cacheBytes, maxSteps };
  const call = ['withLimits', new ExprRule(expr, { call: wording.call }), changed] as const;
  return new ExprRule(expr, { ...wording, call }, changed) as Rule as Limited;
}
