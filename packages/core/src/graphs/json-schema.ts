import { ANY_CHAR, type Expr } from '../syntax/expr.js';
import type { Json } from '../messages/issue.js';
import { patternOf } from './pattern.js';

/** A JSON Schema. */
export type JsonSchema = Record<string, Json>;

/** The keywords that accept exactly the strings of a tree. All are the same in every draft, and in OpenAPI 3.0. */
export function keywordsOf(expr: Expr, maxStates: number): JsonSchema {
  const words = wordsOf(expr);
  if (words) return words.length > 0 ? { enum: [...new Set(words)] } : { not: {} };
  if (expr.kind === 'not') return { not: keywordsOf(expr.body, maxStates) };
  if (expr.kind === 'loop' && expr.body === ANY_CHAR)
    return { ...(expr.min > 0 && { minLength: expr.min }), ...(expr.max < Infinity && { maxLength: expr.max }) };
  if (expr.kind !== 'and') return { pattern: patternOf(expr, maxStates).source };
  const parts = expr.parts.map((part) => keywordsOf(part, maxStates));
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
