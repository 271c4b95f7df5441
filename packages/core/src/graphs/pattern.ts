import type { CharSet } from '../chars/char-set.js';
import { asPattern } from '../syntax/as-pattern.js';
import { textExpr, type Expr } from '../syntax/expr.js';
import { printPattern } from '../syntax/print.js';
import { inChoice, inSequence, NOTHING, oneOfSet, tooLarge, type Source } from '../syntax/source.js';
import type { Node } from '../syntax/tree.js';
import { eliminateStates } from './eliminate.js';
import { explore } from './graph.js';
import { minimize } from './minimize.js';

/** An anchored native pattern for a tree. */
export const patternOf = (root: Expr, maxStates: number): RegExp => compiled(sourceOf(root, maxStates, oneOfSet), 'u');

/** Its source, with no branch that cannot match. What regex syntax cannot say directly goes through its automaton. */
export function sourceOf(root: Expr, maxStates: number, spellSet: (set: CharSet) => Source): string {
  return printPattern(asPattern(root, true), (node, print) => {
    const isDead = (part: Node): boolean => print(part).text === NOTHING;
    if (node.kind === 'set') return spellSet(node.set);
    if (node.kind === 'or') return inChoice(node.parts.filter((part) => !isDead(part)).map(print));
    if (node.kind === 'seq' && node.parts.some(isDead)) return inChoice([]);
    if (node.kind === 'loop' && isDead(node.body)) return (node.min > 0 ? inChoice : inSequence)([]);
    if (node.kind !== 'opaque') return undefined;
    const words = node.expr.kind === 'machine' ? node.expr.machine.words : undefined;
    if (words) return inChoice(words.map((word) => print(textExpr(word) as Node)));
    return fromAutomaton(node.expr, maxStates, spellSet);
  });
}

/** The source of a tree with no assertions, and no anchors. */
export const fromAutomaton = (expr: Expr, maxStates: number, spellSet: (set: CharSet) => Source): Source =>
  eliminateStates(minimize(explore(expr, maxStates, true)), spellSet);

/** The regexp of a source, or `LIMIT` if the runtime finds it too large. */
export function compiled(source: string, flags: string): RegExp {
  try {
    // The engine compiles on first use, and only then finds a pattern too large. From index 1, `^` fails at once.
    Object.assign(new RegExp(source, `${flags}y`), { lastIndex: 1 }).test('ĀĀ');
    return new RegExp(source, flags);
  } catch {
    throw tooLarge();
  }
}
