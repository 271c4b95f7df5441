import { excerpt } from '../errors/excerpt.js';
import { HeddleError } from '../errors/heddle-error.js';
import { ANY_CHAR, type Expr } from '../syntax/expr.js';
import type { Json } from '../messages/issue.js';
import { NOTHING } from '../syntax/source.js';
import { oneOfSetInUnits, oneOfSetPlainly } from './portable-sets.js';
import { compiled, fromAutomaton, sourceOf } from './pattern.js';

/** A JSON Schema. */
export type JsonSchema = Record<string, Json>;

const TARGETS = ['draft-2020-12', 'draft-07', 'openapi-3.0'] as const;

/** A dialect of JSON Schema. The drafts read a pattern with the `u` flag, and OpenAPI 3.0 as ECMAScript 5 does. */
export type SchemaTarget = (typeof TARGETS)[number];

/** A target, or else `UNSUPPORTED`. */
export function knownTarget(target: string): SchemaTarget {
  if (TARGETS.includes(target as SchemaTarget)) return target as SchemaTarget;
  throw new HeddleError('UNSUPPORTED', `Unknown target ${excerpt(target)}. Use ${TARGETS.join(', ')}.`);
}

/** The keywords that accept exactly the strings of a tree. */
export function keywordsOf(expr: Expr, maxStates: number, target: SchemaTarget): JsonSchema {
  const words = wordsOf(expr);
  if (words) return words.length > 0 ? { enum: [...new Set(words)] } : { not: {} };
  if (expr.kind === 'not') return { not: keywordsOf(expr.body, maxStates, target) };
  if (expr.kind === 'loop' && expr.body === ANY_CHAR)
    return { ...(expr.min > 0 && { minLength: expr.min }), ...(expr.max < Infinity && { maxLength: expr.max }) };
  if (expr.kind !== 'and') {
    const isOld = target === 'openapi-3.0';
    let pattern = sourceOf(expr, maxStates, isOld ? oneOfSetInUnits : oneOfSetPlainly);
    // ECMAScript 5 has no lookbehind.
    if (isOld && /\(\?<[=!]/.test(pattern)) pattern = `^(?:${fromAutomaton(expr, maxStates, oneOfSetInUnits).text})$`;
    return pattern === NOTHING ? { not: {} } : { pattern: compiled(pattern, isOld ? '' : 'u').source };
  }
  const parts = expr.parts.map((part) => keywordsOf(part, maxStates, target));
  const keys = parts.flatMap(Object.keys);
  return new Set(keys).size < keys.length ? { allOf: parts } : (Object.assign({}, ...parts) as JsonSchema);
}

/** The strings of a tree that only lists some. */
function wordsOf(expr: Expr): readonly string[] | undefined {
  if (expr.kind === 'machine') return expr.machine.words;
  const texts = (expr.kind === 'or' ? expr.parts : [expr]).map((word) => {
    const chars = (word.kind === 'seq' ? word.parts : [word]).map((part) =>
      part.kind === 'set' && !part.set.lazy && part.set.size === 1 && !/\p{Cs}/u.test([...part.set][0]!)
        ? [...part.set][0]
        : undefined,
    );
    return chars.includes(undefined) ? undefined : chars.join('');
  });
  return texts.includes(undefined) ? undefined : (texts as string[]);
}
