import { scopeExpr } from '../../automata/lookarounds/scope.js';
import type { CharSet } from '../../chars/char-set.js';
import { expectString, wrongType } from '../../errors/arguments.js';
import { excerpt } from '../../errors/excerpt.js';
import { HeddleError } from '../../errors/heddle-error.js';
import { ExprRule, type Rule } from '../rule.js';
import { parseFlags, parsePattern } from './parse.js';
import { translate } from './translate.js';

/**
 * A rule from a JavaScript regular expression. It answers as native `^(?:…)$` does in Unicode mode, but in linear
 * time. Backreferences, and lookbehinds of more than one character, throw `UNSUPPORTED`.
 *
 * @param flags - Any of `i m s u v`. They replace those of a `RegExp`.
 * @example
 * regex('(?=.*\\d)\\w{4,}').test('abc1'); // => true
 * regex(/[a-z]+/i).test('ab!'); // => false
 * regex('(a)\\1'); // throws UNSUPPORTED
 */
export function regex(source: string | RegExp, flags?: string): Rule {
  if (source instanceof RegExp) return regex(source.source, flags ?? source.flags);
  if (typeof source !== 'string') throw wrongType('source', 'a string or a RegExp', source);
  if (flags !== undefined) expectString(flags, 'flags');
  const options = parseFlags(flags ?? '');
  return new ExprRule(scopeExpr(translate(parsePattern(source, options), options)));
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
    const options = parseFlags(flags);
    const expr = translate(parsePattern(source, options), options);
    if (expr.kind === 'set') return expr.set;
    throw new HeddleError('SYNTAX', `${excerpt(source)} is not one character class, such as [a-z] or \\d.`, 0);
  };
  // The `v` syntax is richer but also stricter: it refuses `[(]` and `[a-]`.
  try {
    return read('v');
  } catch (error) {
    if (error instanceof HeddleError && error.code === 'SYNTAX') return read('u');
    throw error;
  }
}
