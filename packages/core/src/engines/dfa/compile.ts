import type { CharSet } from '../../chars/char-set.js';
import { signatureOf } from './alphabet.js';
import { Automaton } from './automaton.js';
import { listExpr, type Expr } from '../../syntax/expr.js';
import { withoutOuterAnchors } from '../../syntax/assertions.js';
import { Algebra } from './algebra.js';
import { Derivative } from './derivative.js';
import { EDGE, type Term } from './term.js';

/** The automaton of a tree. Assertions outside any scope see the text that it is given. */
export function automatonOf(root: Expr): Automaton {
  const terms = new Algebra();
  const lookbehinds = new Set<CharSet>();
  const done = new Map<Expr, Term>();
  const visit = (expr: Expr): Term => {
    let term = done.get(expr);
    if (!term) done.set(expr, (term = build(expr)));
    return term;
  };

  function build(expr: Expr): Term {
    switch (expr.kind) {
      case 'set':
        return terms.set(expr.kind, expr.set);
      case 'machine':
        return terms.machine(terms.machines.push(expr.machine) - 1, expr.machine.start);
      case 'seq':
        // The laws of the algebra see along one chain only, so a few long sequences are spliced into one.
        return expr.parts
          .flatMap((part) => (part.kind === 'seq' && part.parts.length > 64 * expr.parts.length ? part.parts : part))
          .map(visit)
          .reduceRight((tail, head) => terms.cat(head, tail), terms.empty);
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
      case 'scope':
        return terms.scope(EDGE, visit(listExpr('seq', withoutOuterAnchors(expr.body))));
      case 'behind':
        lookbehinds.add(expr.set);
        return terms.set(expr.kind, expr.set);
      case 'ahead': {
        const starts = terms.cat(visit(expr.body), terms.all);
        return terms.ahead(expr.negated ? terms.not(starts) : starts);
      }
    }
  }

  const start = terms.scope(EDGE, visit(root));
  const behind = [...lookbehinds];
  const contexts = new Map<string, number>();
  /** One character for all that the lookbehinds cannot tell apart, so that they lead to the same state. */
  function contextOf(code: number): number {
    if (behind.length === 0) return EDGE;
    const signature = signatureOf(code, behind);
    if (!contexts.has(signature)) contexts.set(signature, code);
    return contexts.get(signature)!;
  }
  return new Automaton(terms, start, (code) => new Derivative(terms, code, contextOf(code), EDGE));
}
