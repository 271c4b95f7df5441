import { depthOver, notExpr } from '../syntax/expr.js';
import { isCharSet } from '../chars/char-set.js';
import { issueOf } from '../messages/english.js';
import { earliest, jointFact, type Fact, type Issue } from '../messages/issue.js';
import { asCheck, CodeCheck, type BaseCheck, type Check, type Wording } from './check.js';
import { hasOwnWords } from './parts.js';
import { ExprRule, inheritedLimits, isRule, patternRule, type Pattern, type Rule } from './rule.js';
import type { FirstValued } from './values.js';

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

/** Whether a part has to word its issues itself. */
const speaks = (check: BaseCheck): boolean => hasOwnWords(check) || check.wording.format !== undefined;

/** What a part asks for, unless it speaks for itself. */
const demandOf = (check: BaseCheck): Wording['demand'] => (speaks(check) ? undefined : check.wording.demand);

/**
 * Text that passes every part. `check` reports each part that fails. Its value is that of the first part that has one.
 *
 * @example
 * const pin = allOf(only(DIGIT), length({ min: 4 }));
 * pin.check('1a').issues.map((issue) => issue.index); // => [1, 2]
 * allOf().test('anything'); // => true
 */
export function allOf<Parts extends (Pattern | Check)[]>(
  ...parts: Parts
): Combined<Parts[number]> & FirstValued<Parts> {
  const checks = parts.map(partOf);
  const explain = (text: string): Issue[] => checks.flatMap((check) => check.check(text).issues);
  const passes = (text: string): boolean => checks.every((check) => check.test(text));
  const wording = { call: ['allOf', ...parts] as const, explain, all: checks, hasOwnParts: checks.some(hasOwnWords) };
  const all = areRules(checks) ? joinRules('and', checks, wording) : new CodeCheck(passes, wording, depthOver(checks));
  return all as never;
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
  const demands = checks.map(demandOf);
  const demand =
    checks.length > 0 && checks.length <= 5 && demands.every((own) => own !== undefined)
      ? () =>
          jointFact(
            'anyOf',
            demands.map((own) => own()),
          )
      : undefined;
  // The part that got furthest is most likely the one that was meant.
  const explain = (text: string): Issue[] => {
    const closest = checks
      .map((check) => earliest(check.check(text).issues))
      .reduce((a, b) => (b.index > a.index ? b : a));
    return [demand ? issueOf(demand(), closest.index) : closest];
  };
  const passes = (text: string): boolean => checks.some((check) => check.test(text));
  const wording = { call: ['anyOf', ...parts] as const, demand, hasOwnParts: checks.some(hasOwnWords) };
  const any = areRules(checks)
    ? joinRules('or', checks, checks.some(speaks) ? { ...wording, explain } : wording)
    : new CodeCheck(passes, { ...wording, explain }, depthOver(checks));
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
  const inner = demandOf(check);
  const demand = (): Fact => jointFact('not', inner ? [inner()] : []);
  const wording = { call: ['not', part] as const, demand };
  const checks = [check];
  const opposite = areRules(checks)
    ? new ExprRule(notExpr(checks[0]!.expr), wording, inheritedLimits(checks))
    : new CodeCheck(
        (text) => !check.test(text),
        { ...wording, explain: () => [issueOf(demand(), 0)] },
        depthOver(checks),
      );
  return opposite as Combined<Part>;
}
