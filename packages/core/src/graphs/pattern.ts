import { asPattern } from '../syntax/as-pattern.js';
import { textExpr, type Expr } from '../syntax/expr.js';
import { printPattern } from '../syntax/print.js';
import { inChoice, tooLarge } from '../syntax/source.js';
import type { Node } from '../syntax/tree.js';
import { eliminateStates } from './eliminate.js';
import { explore } from './graph.js';
import { minimize } from './minimize.js';

/** An anchored native pattern for a tree. What regex syntax cannot say directly goes through its automaton. */
export function patternOf(root: Expr, maxStates: number): RegExp {
  const text = printPattern(asPattern(root, true), (node, print) => {
    if (node.kind !== 'opaque') return undefined;
    const words = node.expr.kind === 'machine' ? node.expr.machine.words : undefined;
    if (words) return inChoice(words.map((word) => print(textExpr(word) as Node)));
    return eliminateStates(minimize(explore(node.expr, maxStates, true)));
  });
  try {
    const native = new RegExp(text, 'u');
    // The engine compiles on first use, and only then finds a pattern too large. From index 1, `^` fails at once.
    Object.assign(new RegExp(text, 'uy'), { lastIndex: 1 }).test('ĀĀ');
    return native;
  } catch {
    throw tooLarge();
  }
}
