import { scopeExpr } from '../../syntax/expr.js';
import type { CharSet } from '../../chars/char-set.js';
import { expectString, wrongType } from '../../errors/arguments.js';
import { isRegExp } from '../../errors/built-ins.js';
import { excerpt } from '../../errors/excerpt.js';
import { HeddleError } from '../../errors/heddle-error.js';
import { issueOf } from '../../messages/english.js';
import { jointFact, type Fact } from '../../messages/issue.js';
import { factored } from '../../syntax/factor.js';
import type { Node } from '../../syntax/tree.js';
import { refuseOtherDialects } from '../../syntax/dialects.js';
import { parseFlags } from '../../syntax/flags.js';
import { parseLeniently } from '../../syntax/parse.js';
import { ExprRule, withLimits, type Rule } from '../rule.js';
import type { Wording } from '../check.js';
import { requirementsOf } from './lookaheads.js';
import { translate } from './translate.js';

/**
 * A rule from a JavaScript regular expression. It answers as native `^(?:…)$` does in Unicode mode, but in linear
 * time. Backreferences, and lookbehinds of more than one character, throw `UNSUPPORTED`; `LinearRegExp` has those.
 * The `maxSteps` of a `LinearRegExp` is kept.
 *
 * @param flags - Any of `i m s u v`. They replace those of a `RegExp`. `d`, `g` and `y` mean nothing to a rule; for a
 * sticky search, give the `RegExp` itself to `finder`.
 * @example
 * regex('(?=.*\\d)\\w{4,}').test('abc1'); // => true
 * regex(/[a-z]+/i).test('ab!'); // => false
 * regex('(a)\\1'); // throws UNSUPPORTED
 */
export function regex(source: string | RegExp, flags?: string): Rule {
  if (isRegExp(source)) {
    const rule = regex(source.source, flags ?? source.flags);
    const { maxSteps } = source as { maxSteps?: number };
    return maxSteps === undefined ? rule : withLimits(rule, { maxSteps });
  }
  if (typeof source !== 'string') throw wrongType('source', 'a string or a RegExp', source);
  if (flags !== undefined) expectString(flags, 'flags');
  const parse = (): Node => parseLeniently(source, parseFlags(flags ?? '')).root;
  const call = ['regex', source, flags === '' ? undefined : flags] as const;
  return new ExprRule(scopeExpr(translate(factored(parse()))), {
    call,
    explain: /\(\?[=!]/.test(source) ? byRequirements(parse) : undefined,
  });
}

/** Names the requirements that a text does not meet, where its next character alone would tell little. */
function byRequirements(parse: () => Node): Wording['explain'] {
  let requirements: { fact: Fact; rule: Rule }[] | undefined;
  return (text, self) => {
    requirements ??= requirementsOf(parse()).map(({ fact, node }) => ({
      fact,
      rule: new ExprRule(scopeExpr(translate(node))),
    }));
    const located = self!.locate(text);
    const unmet = requirements.flatMap(({ fact, rule }) => (rule.test(text) ? [] : fact));
    // Midway, the character that is wrong says most, unless it is one that is forbidden or one too many.
    const named = unmet.filter(
      ({ code, params }) =>
        located.index === text.length || code === 'not' || (code === 'length' && located.index === params.max),
    );
    if (named.length === 0 || located.code === 'impossible') return [located];
    return [issueOf(named.length > 1 ? jointFact('allOf', named) : named[0]!, located.index, located.expected)];
  };
}

/**
 * A set from a regex class or class escape. Set operations (`&&`, `--`) and nested classes work too.
 *
 * @example
 * charClass('[\\p{L}_]').every('über_all'); // => true
 * charClass('[\\d--[0-4]]').toString(); // => '[5-9]'
 */
export function charClass(source: string): CharSet {
  expectString(source, 'source');
  const read = (flags: string): CharSet => {
    const expr = translate(parseLeniently(source, parseFlags(flags)).root);
    if (expr.kind === 'set') return expr.set;
    throw new HeddleError('SYNTAX', `${excerpt(source)} is not one character class, such as [a-z] or \\d.`, 0);
  };
  // The `v` syntax is richer but also stricter: it refuses `[(]` and `[a-]`.
  let set: CharSet;
  try {
    set = read('v');
  } catch (error) {
    if (error instanceof HeddleError && error.code === 'SYNTAX') return read('u');
    throw error;
  }
  // It reads `[[:digit:]]` as a class inside a class, which nobody means.
  refuseOtherDialects(source, 1);
  return set;
}
