import { ANY_CHAR, ANY_TEXT, listExpr, loopExpr, scopeExpr, setExpr, type Expr } from '../automata/expr.js';
import { rewrite } from '../automata/rewrite.js';
import { endsWithExpr, wordsExpr } from '../automata/word-machine.js';
import { expectCharSet, isCharSet, type CharSet } from '../chars/char-set.js';
import { expectCount, expectKnownOptions, expectString, expectStrings } from '../errors/arguments.js';
import { excerpt } from '../errors/excerpt.js';
import { countOf, describeSet, listChoices, nounFor } from './messages.js';
import { ExprRule, inheritedLimits, patternRule, type Pattern, type Rule } from './rule.js';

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

function countMembers(count: number, set: CharSet): string {
  const noun = nounFor(set);
  return noun ? countOf(count, noun) : `${count} of ${describeSet(set)}`;
}

/** Text with `min` to `max` members of a set, spelt so that the automaton never has a choice. */
function withMembers(set: CharSet, min: number, max: number, end: Expr | undefined): Expr {
  expectCharSet(set);
  const others = loopExpr(setExpr(set.negate()), 0, Infinity);
  return listExpr('seq', [loopExpr(listExpr('seq', [others, setExpr(set)]), min, max), end ?? others]);
}

function surrounded(verb: string, before: Expr[], pattern: Pattern, after: Expr[]): Rule {
  const { expr, limits } = patternRule(pattern);
  const requirement = (): string => {
    if (typeof pattern === 'string') return `${verb} ${excerpt(pattern)}`;
    return `${verb} ${isCharSet(pattern) ? describeSet(pattern) : 'text of the given form'}`;
  };
  // A rule describes its own first characters better than any phrase could.
  const wording = before.length === 0 && typeof pattern !== 'string' && !isCharSet(pattern) ? {} : { requirement };
  // What `allOf` and `not` hold is compared with the part alone, so assertions there cannot look beyond it.
  const open = rewrite(expr, (node, visit) =>
    node.kind === 'scope' ? visit(node.body) : node.kind === 'and' || node.kind === 'not' ? node : undefined,
  );
  const head = before.length > 0 && typeof pattern === 'string' ? [endsWithExpr(pattern)] : [...before, open];
  const whole = listExpr('seq', [...head, ...after]);
  return new ExprRule(open === expr ? whole : scopeExpr(whole), wording, limits);
}

/**
 * Exactly this text.
 *
 * @example
 * literal('a.b').test('axb'); // => false
 */
export function literal(text: string): Rule {
  expectString(text);
  return new ExprRule(wordsExpr([text]), { requirement: () => `be ${excerpt(text)}` });
}

/**
 * Any one of these texts. The list may be as long as a dictionary.
 *
 * @example
 * oneOf(['red', 'green']).status('gr'); // => 'partial'
 * oneOf([]).test(''); // => false
 */
export function oneOf(strings: Iterable<string>): Rule {
  const words = expectStrings(strings, 'strings');
  const requirement = (): string => `be ${listChoices(words.slice(0, 20).map(excerpt))}`;
  return new ExprRule(wordsExpr(words), words.length > 0 ? { requirement } : {});
}

/**
 * Text made only of a set's characters, the empty text included.
 *
 * @example
 * only(DIGIT).check('12a').issues[0].message; // => 'must contain only digits'
 */
export function only(set: CharSet): Rule {
  expectCharSet(set);
  const requirement = (): string => {
    const noun = nounFor(set);
    return `contain only ${noun ? `${noun}s` : describeSet(set)}`;
  };
  return new ExprRule(loopExpr(setExpr(set), 0, Infinity), { requirement });
}

/**
 * Text of `min` to `max` characters.
 *
 * @example
 * length({ max: 2 }).test('😀😀'); // => true
 */
export function length(bounds: Bounds): Rule {
  const { min, max } = readBounds(bounds);
  const lower = min === max ? '' : min === 0 ? 'at most ' : `${min} to `;
  const extent = max === Infinity ? `at least ${countOf(min, 'character')}` : lower + countOf(max, 'character');
  return new ExprRule(loopExpr(ANY_CHAR, min, max), { requirement: () => `be ${extent} long` });
}

/**
 * Text with at least `count` characters from a set.
 *
 * @example
 * atLeast(2, UPPER).test('Éa&É'); // => true
 */
export function atLeast(count: number, set: CharSet): Rule {
  expectCount(count, 'count');
  const requirement = (): string => `contain at least ${countMembers(count, set)}`;
  return new ExprRule(withMembers(set, count, count, ANY_TEXT), { requirement });
}

/**
 * Text with at most `count` characters from a set.
 *
 * @example
 * atMost(1, chars('@')).check('a@b@c').issues[0].index; // => 3
 */
export function atMost(count: number, set: CharSet): Rule {
  expectCount(count, 'count');
  const requirement = (): string => `contain at most ${countMembers(count, set)}`;
  return new ExprRule(withMembers(set, 0, count, undefined), { requirement });
}

/**
 * Text that begins with a match of the pattern.
 *
 * @example
 * startsWith(UPPER).test('Élan'); // => true
 */
export function startsWith(pattern: Pattern): Rule {
  return surrounded('start with', [], pattern, [ANY_TEXT]);
}

/**
 * Text that ends with a match of the pattern.
 *
 * @example
 * endsWith('.ts').test('index.ts'); // => true
 */
export function endsWith(pattern: Pattern): Rule {
  return surrounded('end with', [ANY_TEXT], pattern, []);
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
  return surrounded('contain', [ANY_TEXT], pattern, [ANY_TEXT]);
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
  return new ExprRule(listExpr('seq', exprs), {}, inheritedLimits(rules));
}

/**
 * The pattern, `min` to `max` times in a row. Large counts cost nothing up front.
 *
 * @example
 * repeat(HEX_DIGIT, { min: 2, max: 4 }).test('c0f'); // => true
 */
export function repeat(pattern: Pattern, bounds: Bounds = {}): Rule {
  const { min, max } = readBounds(bounds);
  const { expr, limits } = patternRule(pattern);
  return new ExprRule(loopExpr(expr, min, max), {}, limits);
}
