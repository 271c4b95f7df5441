import type { Algebra } from './algebra.js';
import type { Expr } from './expr.js';
import type { Term } from './term.js';

/** Turns a tree into a term. `others` must be given for one that looks around. */
export function compile(
  terms: Algebra,
  root: Expr,
  others?: (expr: Expr & { kind: 'ahead' | 'scope' }, visit: (part: Expr) => Term) => Term,
): Term {
  const done = new Map<Expr, Term>();
  const visit = (expr: Expr): Term => {
    let term = done.get(expr);
    if (!term) done.set(expr, (term = build(expr)));
    return term;
  };

  function build(expr: Expr): Term {
    switch (expr.kind) {
      case 'set':
      case 'behind':
        return terms.set(expr.kind, expr.set);
      case 'machine':
        return terms.machine(terms.machines.push(expr.machine) - 1, expr.machine.start);
      case 'seq':
        return expr.parts.map(visit).reduceRight((tail, head) => terms.cat(head, tail), terms.empty);
      case 'or':
        return terms.or(expr.parts.map(visit));
      case 'and':
        return terms.and(expr.parts.map(visit));
      case 'not':
        return terms.not(visit(expr.body));
      case 'loop':
        return terms.loop(visit(expr.body), expr.min, expr.max);
      case 'tag':
        return terms.tag(expr.tag, visit(expr.body));
      default:
        return others!(expr, visit);
    }
  }

  return visit(root);
}
