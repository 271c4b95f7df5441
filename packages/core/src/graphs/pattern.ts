import { asPattern } from '../syntax/as-pattern.js';
import type { Expr } from '../syntax/expr.js';
import { printPattern } from '../syntax/print.js';
import { tooLarge } from '../syntax/source.js';
import { eliminateStates } from './eliminate.js';
import { explore } from './graph.js';
import { minimize } from './minimize.js';

/** An anchored native pattern for a tree. What regex syntax cannot say directly goes through its automaton. */
export function patternOf(root: Expr, maxStates: number): RegExp {
  const text = printPattern(asPattern(root, true), (node) =>
    node.kind === 'opaque' ? eliminateStates(minimize(explore(node.expr, maxStates, true))) : undefined,
  );
  try {
    const native = new RegExp(text, 'u');
    // The engine compiles on first use, and only then finds a pattern too large. From index 1, `^` fails at once.
    Object.assign(new RegExp(text, 'uy'), { lastIndex: 1 }).test('ĀĀ');
    return native;
  } catch {
    throw tooLarge();
  }
}
