import { ANY } from '../chars/char-set.js';
import { AT_END, AT_START, withoutOuterAnchors, wordEdges } from './assertions.js';
import { ANY_TEXT, listExpr, nodesOf, type Expr } from './expr.js';
import { listNode, lookNode, loopNode, NONE_AFTER, NONE_BEFORE, type Node } from './tree.js';

const START: Node = { kind: 'edge', set: ANY, holds: NONE_BEFORE };
const END: Node = { kind: 'edge', set: ANY, holds: NONE_AFTER };

/**
 * A rule's tree as that of a regexp in Unicode mode, which is what the printer, the proof and the NFA read. With
 * `isWhole` it is anchored at both ends. Parts that the rule shares stay shared.
 */
export function asPattern(root: Expr, isWhole: boolean): Node {
  const known = [0, 1, 2, 3].map(() => new Map<Expr, Node>());

  /** `first` and `last` say that the part is known to start or end where the whole text does. */
  function visit(expr: Expr, first: boolean, last: boolean): Node {
    const done = known[+first + 2 * +last]!;
    if (!done.has(expr)) done.set(expr, convert(expr, first, last) ?? { kind: 'opaque', expr });
    return done.get(expr)!;
  }

  /** Regex syntax has no "and", "not" or inner scope, but lookaheads can stand in for them at the end of the text. */
  function convert(expr: Expr, first: boolean, last: boolean): Node | undefined {
    const toEnd = (part: Expr, negated: boolean): Node =>
      lookNode(listNode('seq', [visit(part, first, true), END]), false, negated);
    // A whole rule is printed for users too, by a printer that knows no such edge.
    if (!isWhole && wordEdges.has(expr)) return wordEdges.get(expr);
    switch (expr.kind) {
      case 'set':
        return expr as Node;
      case 'behind':
        return lookNode({ kind: 'set', set: expr.set }, true, false);
      case 'ahead': {
        if (expr === AT_START || expr === AT_END) return expr === AT_END ? END : START;
        const { negated } = expr;
        const body = visit(expr.body, false, false);
        return expr.body.kind === 'behind' ? ({ ...body, negated } as Node) : lookNode(body, false, negated);
      }
      case 'seq':
      case 'or': {
        const { kind, parts } = expr;
        const isAt = (i: number, edge: number): boolean => kind === 'or' || i === edge;
        return listNode(
          kind,
          parts.map((part, i) => visit(part, first && isAt(i, 0), last && isAt(i, parts.length - 1))),
        );
      }
      case 'loop':
        return loopNode(visit(expr.body, first && expr.max === 1, last && expr.max === 1), expr.min, expr.max);
      case 'and': {
        const [body = ANY_TEXT, ...others] = expr.parts;
        if (!last && others.length > 0) return undefined;
        return listNode('seq', [...others.map((part) => toEnd(part, false)), visit(body, first, last)]);
      }
      case 'not':
        return last ? listNode('seq', [toEnd(expr.body, true), visit(ANY_TEXT, false, false)]) : undefined;
      case 'scope': {
        const body = listExpr('seq', withoutOuterAnchors(expr.body));
        const seesPast = ({ kind }: Expr): boolean => (kind === 'ahead' && !last) || (kind === 'behind' && !first);
        return [...nodesOf(body)].some(seesPast) ? undefined : visit(body, first, last);
      }
      case 'machine':
        return undefined;
      case 'tag':
        return visit(expr.body, first, last);
    }
  }

  return isWhole ? listNode('seq', [START, visit(root, true, true), END]) : visit(root, false, false);
}
