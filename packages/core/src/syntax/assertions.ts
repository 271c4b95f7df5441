import { ANY, type CharSet } from '../chars/char-set.js';
import { ANY_CHAR, depthOver, listExpr, setExpr, type Expr } from './expr.js';
import { NONE_AFTER, NONE_BEFORE, ON_ONE_SIDE, type Node } from './tree.js';

/** Holds where the previous character is in the set. */
export const behindExpr = (set: CharSet): Expr => ({ kind: 'behind', set, depth: 0 });

/** Holds where the body does (or does not) start. `farAt` is its place in the pattern if it reads past one character. */
export const aheadExpr = (body: Expr, negated: boolean, farAt?: number): Expr => ({
  kind: 'ahead',
  body,
  negated,
  farAt,
  depth: depthOver([body]),
});

/** Holds where nothing comes before. */
export const AT_START: Expr = /* @__PURE__ */ aheadExpr(/* @__PURE__ */ behindExpr(ANY), true);

/** Holds where nothing comes after. */
export const AT_END: Expr = /* @__PURE__ */ aheadExpr(ANY_CHAR, true);

/** For each `\b` and `\B` of a rule, the edge that its lookarounds spell out. */
export const wordEdges = /* @__PURE__ */ new WeakMap<Expr, Node>();

/** Holds where an edge of a regexp does. */
export function edgeExpr(edge: Node & { kind: 'edge' }): Expr {
  const { set, holds } = edge;
  const noneBefore = set === ANY ? AT_START : aheadExpr(behindExpr(set), true);
  if (holds === NONE_BEFORE) return noneBefore;
  if (holds === NONE_AFTER) return set === ANY ? AT_END : aheadExpr(setExpr(set), true);
  const expr = listExpr('or', [
    listExpr('seq', [behindExpr(set), aheadExpr(setExpr(set), holds === ON_ONE_SIDE)]),
    listExpr('seq', [noneBefore, aheadExpr(setExpr(set), holds !== ON_ONE_SIDE)]),
  ]);
  wordEdges.set(expr, edge);
  return expr;
}

/** `^` and `$` at the ends of a scope always hold, and most patterns have no other assertion. */
export function withoutOuterAnchors(body: Expr): readonly Expr[] {
  if (body.kind !== 'seq') return [body];
  return body.parts.slice(body.parts[0] === AT_START ? 1 : 0, body.parts.at(-1) === AT_END ? -1 : undefined);
}
