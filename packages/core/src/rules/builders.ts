import { ANY_CHAR, ANY_TEXT, listExpr, loopExpr, scopeExpr, setExpr, type Expr } from '../syntax/expr.js';
import { rewrite } from '../syntax/rewrite.js';
import { endsWithExpr, wordsExpr } from '../syntax/word-machine.js';
import { expectCharSet, isCharSet, type CharSet } from '../chars/char-set.js';
import { expectCount, expectKnownOptions, expectString, expectStrings } from '../errors/arguments.js';
import { factOf, setFact, type Fact } from '../messages/issue.js';
import type { Wording } from './check.js';
import { hasOwnWords, issueOfPart } from './parts.js';
import { ExprRule, inheritedLimits, patternRule, type Pattern, type Rule } from './rule.js';
import type { Valued } from './values.js';

/** Inclusive bounds on a count. */
export interface Bounds {
  /** The default is 0. */
  readonly min?: number;
  /** The default is no bound. */
  readonly max?: number;
}

function readBounds(bounds: Bounds): Required<Bounds> {
  expectKnownOptions(bounds, { min: 'number', max: 'number' });
  const { min = 0, max = Infinity } = bounds;
  expectCount(min, 'min');
  expectCount(max, 'max', min, Infinity);
  return { min, max };
}

/** The wording of a rule that is made of parts in turn, which report the faults inside them if they have words. */
function byParts(parts: readonly ExprRule[], partAt: (turn: number) => ExprRule | undefined): Wording {
  if (!parts.some(hasOwnWords)) return {};
  return {
    hasOwnParts: true,
    explain(text, self) {
      const located = self!.locate(text);
      return [(located.expected && issueOfPart(partAt, text, located.index)) ?? located];
    },
  };
}

/** Text with `min` to `max` members of a set, spelt so that the automaton never has a choice. */
function withMembers(set: CharSet, min: number, max: number, end: Expr | undefined): Expr {
  expectCharSet(set);
  const others = loopExpr(setExpr(set.negate()), 0, Infinity);
  return listExpr('seq', [loopExpr(listExpr('seq', [others, setExpr(set)]), min, max), end ?? others]);
}

function surrounded(
  code: 'startsWith' | 'endsWith' | 'contains',
  before: Expr[],
  pattern: Pattern,
  after: Expr[],
): Rule {
  const { expr, limits } = patternRule(pattern);
  const demand = (): Fact =>
    isCharSet(pattern)
      ? setFact(code, pattern)
      : factOf(code, { text: typeof pattern === 'string' ? pattern : undefined });
  // A rule describes its own first characters better than any phrase could.
  const wording = before.length === 0 && typeof pattern !== 'string' && !isCharSet(pattern) ? {} : { demand };
  // What `allOf` and `not` hold is compared with the part alone, so assertions there cannot look beyond it.
  const open = rewrite(expr, (node, visit) =>
    node.kind === 'scope' ? visit(node.body) : node.kind === 'and' || node.kind === 'not' ? node : undefined,
  );
  const head = before.length > 0 && typeof pattern === 'string' ? [endsWithExpr(pattern)] : [...before, open];
  const whole = listExpr('seq', [...head, ...after]);
  return new ExprRule(open === expr ? whole : scopeExpr(whole), { ...wording, call: [code, pattern] }, limits);
}

/**
 * Exactly this text.
 *
 * @example
 * literal('a.b').test('axb'); // => false
 */
export function literal(text: string): Rule {
  expectString(text);
  return new ExprRule(wordsExpr([text]), { call: ['literal', text], demand: () => factOf('literal', { text }) });
}

/**
 * Any one of these texts. The list may be as long as a dictionary.
 *
 * @example
 * oneOf(['red', 'green']).status('gr'); // => 'partial'
 * oneOf([]).test(''); // => false
 */
export function oneOf<const Choice extends string>(strings: Iterable<Choice>): Rule & Valued<Choice> {
  const words = expectStrings(strings, 'strings');
  const demand = (): Fact => factOf('oneOf', { choices: words.slice(0, 20), count: words.length });
  return new ExprRule(wordsExpr(words), {
    call: ['oneOf', words],
    value: { read: String },
    demand: words.length > 0 ? demand : undefined,
  });
}

/**
 * Text made only of a set's characters, the empty text included.
 *
 * @example
 * only(DIGIT).check('12a').issues[0].message; // => 'must contain only digits'
 */
export function only(set: CharSet): Rule {
  expectCharSet(set);
  return new ExprRule(loopExpr(setExpr(set), 0, Infinity), { call: ['only', set], demand: () => setFact('only', set) });
}

/**
 * Text of `min` to `max` characters.
 *
 * @example
 * length({ max: 2 }).test('😀😀'); // => true
 */
export function length(bounds: Bounds): Rule {
  const { min, max } = readBounds(bounds);
  const demand = (): Fact => factOf('length', { min, max: max < Infinity ? max : undefined });
  return new ExprRule(loopExpr(ANY_CHAR, min, max), { call: ['length', { ...bounds }], demand });
}

/**
 * Text with at least `count` characters from a set.
 *
 * @example
 * atLeast(2, UPPER).test('Éa&É'); // => true
 */
export function atLeast(count: number, set: CharSet): Rule {
  expectCount(count, 'count');
  const wording: Wording = { call: ['atLeast', count, set], demand: () => setFact('atLeast', set, { count }) };
  return new ExprRule(withMembers(set, count, count, ANY_TEXT), wording);
}

/**
 * Text with at most `count` characters from a set.
 *
 * @example
 * atMost(1, chars('@')).check('a@b@c').issues[0].index; // => 3
 */
export function atMost(count: number, set: CharSet): Rule {
  expectCount(count, 'count');
  const wording: Wording = { call: ['atMost', count, set], demand: () => setFact('atMost', set, { count }) };
  return new ExprRule(withMembers(set, 0, count, undefined), wording);
}

/**
 * Text that begins with a match of the pattern.
 *
 * @example
 * startsWith(UPPER).test('Élan'); // => true
 */
export function startsWith(pattern: Pattern): Rule {
  return surrounded('startsWith', [], pattern, [ANY_TEXT]);
}

/**
 * Text that ends with a match of the pattern.
 *
 * @example
 * endsWith('.ts').test('index.ts'); // => true
 */
export function endsWith(pattern: Pattern): Rule {
  return surrounded('endsWith', [ANY_TEXT], pattern, []);
}

/**
 * Text with a match of the pattern anywhere in it. As in a native search, anchors, `\b` and lookarounds see the whole
 * text, unless they stand inside `allOf` or `not`.
 *
 * @example
 * contains(regex('\\d{3}')).test('x123x'); // => true
 * contains(regex('\\bcat\\b')).test('concatenate'); // => false
 */
export function contains(pattern: Pattern): Rule {
  return surrounded('contains', [ANY_TEXT], pattern, [ANY_TEXT]);
}

/**
 * The parts, one after another.
 *
 * @example
 * sequence(UPPER, '-', regex('\\d+')).test('A-12'); // => true
 * sequence().test(''); // => true
 */
export function sequence(...parts: Pattern[]): Rule {
  const rules = parts.map((part) => patternRule(part, 'each part'));
  const exprs = rules.map((rule) => rule.expr);
  const wording: Wording = { ...byParts(rules, (turn) => rules[turn]), call: ['sequence', ...parts] };
  return new ExprRule(listExpr('seq', exprs), wording, inheritedLimits(rules));
}

/**
 * The pattern, `min` to `max` times in a row. Large counts cost nothing up front.
 *
 * @example
 * repeat(HEX_DIGIT, { min: 2, max: 4 }).test('c0f'); // => true
 */
export function repeat(pattern: Pattern, bounds: Bounds = {}): Rule {
  const { min, max } = readBounds(bounds);
  const rule = patternRule(pattern);
  const wording: Wording = {
    ...byParts([rule], (turn) => (turn < max ? rule : undefined)),
    call: ['repeat', pattern, { ...bounds }],
  };
  return new ExprRule(loopExpr(rule.expr, min, max), wording, rule.limits);
}
