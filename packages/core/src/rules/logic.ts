import { depthOver, notExpr } from '../automata/expr.js';
import { isCharSet } from '../chars/char-set.js';
import { asCheck, CodeCheck, earliest, type BaseCheck, type Check, type Issue, type Wording } from './check.js';
import { joinWithOr } from './messages.js';
import { ExprRule, inheritedLimits, isRule, patternRule, type Pattern, type Rule } from './rule.js';

/** A `Rule` if every part is a pattern, and a `Check` otherwise. */
export type Combined<Part> = [Part] extends [Pattern] ? Rule : Check;

function partOf(part: Pattern | Check): BaseCheck {
  return typeof part === 'string' || isCharSet(part) ? patternRule(part) : asCheck(part, 'each part');
}

function areRules(parts: readonly BaseCheck[]): parts is ExprRule[] {
  return parts.every(isRule);
}

function joinRules(kind: 'and' | 'or', rules: readonly ExprRule[], wording: Wording): Rule {
  const exprs = rules.map((rule) => rule.expr);
  // A lone part is still wrapped, so that the depth of the tree bounds the depth of `explain`.
  return new ExprRule({ kind, parts: exprs, depth: depthOver(exprs) }, wording, inheritedLimits(rules));
}

/** The requirement of a part that the user has not given words of their own. */
function requirementOf({ wording }: BaseCheck): Wording['requirement'] {
  return wording.label === undefined ? wording.requirement : undefined;
}

/**
 * Text that passes every part. `check` reports each part that fails.
 *
 * @example
 * const pin = allOf(only(DIGIT), length({ min: 4 }));
 * pin.check('1a').issues.map((issue) => issue.index); // => [1, 2]
 * allOf().test('anything'); // => true
 */
export function allOf<Parts extends (Pattern | Check)[]>(...parts: Parts): Combined<Parts[number]> {
  const checks = parts.map(partOf);
  const explain = (text: string): Issue[] => checks.flatMap((check) => check.check(text).issues);
  const passes = (text: string): boolean => checks.every((check) => check.test(text));
  const all = areRules(checks)
    ? joinRules('and', checks, { explain })
    : new CodeCheck(passes, { explain }, depthOver(checks));
  return all as Combined<Parts[number]>;
}

/**
 * Text that passes at least one part.
 *
 * @example
 * const either = anyOf(startsWith('a'), endsWith('#'));
 * either.check('x').issues[0].message; // => 'must start with "a" or end with "#"'
 * anyOf().test(''); // => false
 */
export function anyOf<Parts extends (Pattern | Check)[]>(...parts: Parts): Combined<Parts[number]> {
  const checks = parts.map(partOf);
  const requirements = checks.map(requirementOf);
  const requirement =
    checks.length > 0 && checks.length <= 5 && requirements.every((phrase) => phrase !== undefined)
      ? () => joinWithOr(requirements.map((phrase) => phrase()))
      : undefined;
  // The part that got furthest is most likely the one that was meant.
  const explain = (text: string): Issue[] => {
    const closest = checks
      .map((check) => earliest(check.check(text).issues))
      .reduce((a, b) => (b.index > a.index ? b : a));
    return [requirement ? { message: `must ${requirement()}`, index: closest.index } : closest];
  };
  const passes = (text: string): boolean => checks.some((check) => check.test(text));
  const labelled = checks.some((check) => check.wording.label !== undefined);
  const any = areRules(checks)
    ? joinRules('or', checks, labelled ? { explain } : { requirement })
    : new CodeCheck(passes, { explain, requirement }, depthOver(checks));
  return any as Combined<Parts[number]>;
}

/**
 * Text that fails the part.
 *
 * @example
 * not(contains(' ')).check('a b').issues[0].message; // => 'must not contain " "'
 */
export function not<Part extends Pattern | Check>(part: Part): Combined<Part> {
  const check = partOf(part);
  const inner = requirementOf(check);
  const requirement = (): string => {
    const phrase = inner?.() ?? 'have this form';
    return phrase.startsWith('not ') ? phrase.slice('not '.length) : `not ${phrase}`;
  };
  const explain = (): Issue[] => [{ message: `must ${requirement()}`, index: 0 }];
  const checks = [check];
  const opposite = areRules(checks)
    ? new ExprRule(notExpr(checks[0]!.expr), { requirement }, inheritedLimits(checks))
    : new CodeCheck((text) => !check.test(text), { explain, requirement }, depthOver(checks));
  return opposite as Combined<Part>;
}
