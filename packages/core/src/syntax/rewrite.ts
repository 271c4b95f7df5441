import { depthOver, type Expr } from './expr.js';

/** A copy of a tree. `change` gives what is to stand for a node, or `undefined` to keep it and go on inside it. */
export function rewrite(root: Expr, change: (expr: Expr, visit: (part: Expr) => Expr) => Expr | undefined): Expr {
  const done = new Map<Expr, Expr>();
  function visit(expr: Expr): Expr {
    if (!done.has(expr)) done.set(expr, change(expr, visit) ?? withNewParts(expr));
    return done.get(expr)!;
  }
  function withNewParts(expr: Expr): Expr {
    const old = 'parts' in expr ? expr.parts : 'body' in expr ? [expr.body] : [];
    const parts = old.map(visit);
    if (parts.every((part, i) => part === old[i])) return expr;
    return { ...expr, ...('parts' in expr ? { parts } : { body: parts[0]! }), depth: depthOver(parts) };
  }
  return visit(root);
}
