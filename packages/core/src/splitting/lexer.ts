import type { CharSet } from '../chars/char-set.js';
import { expectKnownOptions, expectOptions, expectString } from '../errors/arguments.js';
import { excerpt } from '../errors/excerpt.js';
import { HeddleError } from '../errors/heddle-error.js';
import { RuleScanner } from '../planner/rule-scanner.js';
import { RuleSearchPlan } from '../planner/rule-search-plan.js';
import { inheritedLimits, patternRule, type Pattern, type Rule } from '../rules/rule.js';
import { CursorFinder } from '../search/cursor-finder.js';
import { ScannerCursor } from '../search/scanner-cursor.js';

/** One token of a text. */
export interface Token<Type extends string = string> {
  /** The name of the rule that it matches. */
  readonly type: Type;
  /** The token as it stands. */
  readonly text: string;
  /** The offset of its first character. */
  readonly start: number;
  /** The offset just after its last character. */
  readonly end: number;
}

/** What a lexer leaves out. */
export interface LexerOptions<Type extends string = string> {
  /** The names of the tokens to drop, or a rule or set for text to drop. */
  readonly skip?: Type | readonly Type[] | Rule | CharSet;
}

/**
 * A function that cuts text into tokens, lazily and in linear time. The longest match wins, and then the first
 * listed. Each rule judges its token alone. Text that no rule matches throws `SYNTAX` when it is reached.
 *
 * @example
 * const tokens = lexer({ if: 'if', name: regex('[a-z]+'), space: WHITESPACE }, { skip: ['space'] });
 * Array.from(tokens('if iffy'), (token) => token.type); // => ['if', 'name']
 */
export function lexer<Type extends string>(
  rules: Readonly<Record<Type, Pattern>>,
  options: LexerOptions<NoInfer<Type>> = {},
): (text: string) => IterableIterator<Token<Type>> {
  expectOptions(rules, 'rules');
  expectKnownOptions(options, { skip: 'any' });
  const names = Object.keys(rules) as Type[];
  const parts = names.map((name) => patternRule(rules[name], `the rule ${excerpt(name)}`));
  const skipped = new Set<Type>();
  for (const skip of [options.skip ?? []].flat() as (Type | Rule | CharSet)[]) {
    if (typeof skip !== 'string') parts.push(patternRule(skip, 'skip'));
    else if (names.includes(skip)) skipped.add(skip);
    else throw new HeddleError('INVALID_OPTION', `skip names ${excerpt(skip)}, which is not one of the rules.`);
  }
  const exprs = parts.map((part) => part.expr);
  const plan = new RuleSearchPlan(exprs, inheritedLimits(parts));
  const search = new CursorFinder(() => new ScannerCursor(new RuleScanner(plan)));

  function* tokensOf(source: string): Generator<Token<Type>> {
    let reached = 0;
    for (const { text, start, end, pattern } of search.findAll(source)) {
      if (start > reached) break;
      reached = end;
      const type = names[pattern];
      if (type !== undefined && !skipped.has(type)) yield { type, text, start, end };
    }
    if (reached === source.length) return;
    throw new HeddleError(
      'SYNTAX',
      `No token matches at index ${reached}: ${excerpt(source.slice(reached))}.`,
      reached,
    );
  }
  return (text) => {
    expectString(text);
    return tokensOf(text);
  };
}
