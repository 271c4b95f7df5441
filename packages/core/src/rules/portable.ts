import { nodesOf } from '../syntax/expr.js';
import { HeddleError } from '../errors/heddle-error.js';
import { asRule, type Rule } from './rule.js';

/**
 * Throws `UNSUPPORTED` for a rule that rests on the runtime's Unicode tables. Its ranks would change with an upgrade,
 * so call this before storing any.
 *
 * @example
 * expectPortable(regex('[a-zà-ÿ]+')); // => undefined
 * expectPortable(only(LETTER)); // throws UNSUPPORTED
 */
export function expectPortable(rule: Rule): void {
  const nodes = [...nodesOf(asRule(rule).expr)];
  if (nodes.some((node) => node.kind === 'machine' && node.machine.portable === false))
    throw new HeddleError(
      'UNSUPPORTED',
      "The rule depends on the runtime's locale data, so stored codes could change their meaning.",
    );
  if (!nodes.some((node) => 'set' in node && node.set.lazy)) return;
  throw new HeddleError(
    'UNSUPPORTED',
    "The rule depends on the runtime's Unicode version, through a property such as \\p{L} or by ignoring case " +
      'beyond ASCII, so stored codes would change their meaning. Spell the characters out, as in [a-zà-ÿ].',
  );
}
