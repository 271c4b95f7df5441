import { allOf, not } from '../rules/logic.js';
import { asRule, type Rule } from '../rules/rule.js';
import { example } from './example.js';

/** How the matches of one rule stand to those of another. */
export type Relation = 'equal' | 'subset' | 'superset' | 'overlap' | 'disjoint';

/** A relation, with an example of each part that exists. */
export interface Comparison {
  /** The first of equal, subset, superset, overlap and disjoint that holds. */
  readonly relation: Relation;
  /** A string that both match. */
  readonly both?: string;
  /** A string that only the first matches. */
  readonly onlyA?: string;
  /** A string that only the second matches. */
  readonly onlyB?: string;
}

/**
 * How two rules relate, over well-formed strings.
 *
 * @example
 * compare(regex('a+'), regex('a*')); // => { relation: 'subset', both: 'a', onlyB: '' }
 */
export function compare(a: Rule, b: Rule): Comparison {
  asRule(a, 'a');
  asRule(b, 'b');
  const [both, onlyA, onlyB] = [allOf(a, b), allOf(a, not(b)), allOf(b, not(a))].map(example);
  let relation: Relation = both === undefined ? 'disjoint' : 'overlap';
  if (onlyB === undefined) relation = 'superset';
  if (onlyA === undefined) relation = onlyB === undefined ? 'equal' : 'subset';
  const witnesses = Object.entries({ both, onlyA, onlyB }).filter(([, text]) => text !== undefined);
  return { relation, ...Object.fromEntries(witnesses) };
}
