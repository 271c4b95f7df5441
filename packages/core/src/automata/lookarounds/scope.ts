import { signatureOf } from '../alphabet.js';
import { Automaton } from '../automaton.js';
import { compile } from '../compile.js';
import { depthOver, listExpr, nodesOf, type Expr } from '../expr.js';
import { EDGE } from '../term.js';
import { withoutOuterAnchors } from './assertions.js';
import { sweepBackward } from './backward-sweep.js';
import { GuardAlgebra } from './guard-algebra.js';
import { GuardedDerivative } from './guarded-derivative.js';

/** The body, cut off from the text around it. */
export function scopeExpr(body: Expr): Expr {
  return { kind: 'scope', body, build: lookaroundAutomaton, depth: depthOver([body]) };
}

/** The automaton of a tree that may look around. */
export function lookaroundAutomaton(root: Expr): Automaton<GuardAlgebra> {
  const terms = new GuardAlgebra();
  const body = compile(terms, root, (expr, visit) => {
    if (expr.kind === 'scope') return terms.scope(EDGE, visit(listExpr('seq', withoutOuterAnchors(expr.body))));
    const starts = terms.cat(visit(expr.body), terms.all);
    return terms.ahead(expr.negated ? terms.not(starts) : starts);
  });

  const lookbehinds = [...nodesOf(root)].flatMap((node) => (node.kind === 'behind' ? [node.set] : []));
  const contexts = new Map<string, number>();
  /** One character for all that the lookbehinds cannot tell apart, so that they lead to the same state. */
  function contextOf(code: number): number {
    if (lookbehinds.length === 0) return EDGE;
    const signature = signatureOf(code, lookbehinds);
    if (!contexts.has(signature)) contexts.set(signature, code);
    return contexts.get(signature)!;
  }

  const automaton = new Automaton(
    terms,
    terms.scope(EDGE, body),
    (code) => new GuardedDerivative(terms, code, contextOf(code), EDGE),
  );
  automaton.untangle = (text) => sweepBackward(lookaroundAutomaton(root), text);
  return automaton;
}
