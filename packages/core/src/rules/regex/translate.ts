import { listExpr, loopExpr, setExpr, type Expr } from '../../syntax/expr.js';
import { aheadExpr, behindExpr, edgeExpr } from '../../syntax/assertions.js';
import { unsupported } from '../../syntax/classes.js';
import type { Backreference, Node, Place } from '../../syntax/tree.js';

/** Turns a regex into a rule's tree. Greed and captures do not change which texts match, so they are dropped. */
export function translate(node: Node): Expr {
  switch (node.kind) {
    case 'set':
      return setExpr(node.set);
    case 'seq':
    case 'or':
      return listExpr(node.kind, node.parts.map(translate));
    case 'capture':
      return translate(node.body);
    case 'loop':
      return loopExpr(translate(node.body), Math.min(node.min, Number.MAX_SAFE_INTEGER), node.max);
    case 'edge':
      return edgeExpr(node);
    case 'look': {
      const body = translate(node.body);
      if (!node.behind) return aheadExpr(body, node.negated, extentOf(body).reads > 1 ? node.place.index : undefined);
      const holds = lookingBack(body, node.place);
      return node.negated ? aheadExpr(holds, true) : holds;
    }
    case 'strings':
      throw unsupported('The property of strings', 'Use LinearRegExp, or list the strings with oneOf.', node.place);
    default:
      throw unsupported(
        'The backreference',
        'Use LinearRegExp, or test that part with satisfies.',
        (node as Backreference).place,
      );
  }
}

/** Holds where a match of `body` ends. */
function lookingBack(body: Expr, place: Place): Expr {
  if (extentOf(body).takes === 0) return body;
  if (body.kind === 'set') return behindExpr(body.set);
  if (body.kind === 'or') {
    const choices = body.parts.map((part) => lookingBack(part, place));
    return listExpr('or', choices);
  }
  if (body.kind === 'loop' && body.max === 1) return loopExpr(lookingBack(body.body, place), body.min, 1);
  if (body.kind === 'seq') {
    const [first, ...rest] = body.parts;
    if (rest.every((part) => extentOf(part).takes === 0)) return listExpr('seq', [lookingBack(first!, place), ...rest]);
  }
  throw unsupported('The lookbehind', 'A rule looks back one character only; LinearRegExp has no such limit.', place);
}

/** At most how many characters a match takes, and how many must be read to decide on one. */
function extentOf(expr: Expr): { takes: number; reads: number } {
  if (expr.kind === 'seq' || expr.kind === 'or') {
    let takes = 0;
    let reads = 0;
    for (const part of expr.parts) {
      const extent = extentOf(part);
      const offset = expr.kind === 'seq' ? takes : 0;
      takes = Math.max(takes, offset + extent.takes);
      reads = Math.max(reads, offset + extent.reads);
    }
    return { takes, reads };
  }
  if (expr.kind === 'loop') {
    const { takes, reads } = extentOf(expr.body);
    if (expr.max === 0) return { takes: 0, reads: 0 };
    return takes === 0 ? { takes, reads } : { takes: takes * expr.max, reads: (expr.max > 1 ? Infinity : 0) + reads };
  }
  if (expr.kind === 'ahead') return { takes: 0, reads: extentOf(expr.body).reads };
  return { takes: expr.kind === 'behind' ? 0 : 1, reads: 1 };
}
