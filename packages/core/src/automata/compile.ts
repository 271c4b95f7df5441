import type { Algebra } from './algebra.js';
import { AT_END, AT_START, type Expr } from './expr.js';
import { EDGE, type Term } from './term.js';

/** Turns a tree into a term. With `open`, scopes are dropped, so that assertions see the surrounding text. */
export function compile(terms: Algebra, root: Expr, open: boolean): Term {
  const done = new Map<Expr, Term>();
  const visit = (expr: Expr): Term => {
    let term = done.get(expr);
    if (!term) done.set(expr, (term = build(expr)));
    return term;
  };
  const sequence = (parts: readonly Expr[]): Term =>
    parts.map(visit).reduceRight((tail, head) => terms.cat(head, tail), terms.empty);

  function build(expr: Expr): Term {
    switch (expr.kind) {
      case 'set':
      case 'behind':
        return terms.set(expr.kind, expr.set);
      case 'machine':
        return terms.machine(terms.machines.push(expr.machine) - 1, expr.machine.start);
      case 'seq':
        return sequence(expr.parts);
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
      case 'ahead': {
        const starts = terms.cat(visit(expr.body), terms.all);
        return terms.ahead(expr.negated ? terms.not(starts) : starts);
      }
      case 'scope':
        return open ? visit(expr.body) : terms.scope(EDGE, sequence(withoutOuterAnchors(expr.body)));
    }
  }
  return visit(root);
}

/** `^` and `$` at the ends of a scope always hold, and most patterns have no other assertion. */
export function withoutOuterAnchors(body: Expr): readonly Expr[] {
  if (body.kind !== 'seq') return [body];
  return body.parts.slice(body.parts[0] === AT_START ? 1 : 0, body.parts.at(-1) === AT_END ? -1 : undefined);
}
