import { ANY, chars, type CharSet } from '../chars/char-set.js';
import { behindExpr } from './assertions.js';
import { listExpr, loopExpr, machineExpr, notExpr, setExpr, type Expr } from './expr.js';
import { rewrite } from './rewrite.js';
import { mapNodes, nodesIn, type Node } from './tree.js';

// If no part of a pattern can take a line end, then no match crosses one. And an anchor or a lookaround, which asks
// whether some character is there, takes one for the end of the text.

const LINE_ENDS = /* @__PURE__ */ chars('\n\r');
const confinedSets = /* @__PURE__ */ new WeakMap<CharSet, CharSet>();

function confined(set: CharSet): CharSet {
  if (!set.hasCode(10) && !set.hasCode(13)) return set;
  return confinedSets.get(set) ?? confinedSets.set(set, set.minus(LINE_ENDS)).get(set)!;
}

/** A regexp's tree that matches in a text what it would match in each line by itself. */
export function nodeWithinLines(root: Node): Node {
  if (!nodesIn(root).some((node) => 'set' in node && confined(node.set) !== node.set)) return root;
  return mapNodes(root, (node) => ('set' in node ? { ...node, set: confined(node.set) } : node));
}

/** The same for a rule's tree, whose scopes have been opened. */
export function exprWithinLines(root: Expr): Expr {
  const line = loopExpr(setExpr(confined(ANY)), 0, Infinity);
  return rewrite(root, (expr, visit) => {
    if (expr.kind === 'set' || expr.kind === 'behind')
      return (expr.kind === 'set' ? setExpr : behindExpr)(confined(expr.set));
    if (expr.kind === 'not') return listExpr('and', [line, notExpr(visit(expr.body))]);
    if (expr.kind !== 'machine') return undefined;
    const { machine } = expr;
    return machineExpr({
      ...machine,
      codes: new Set([...machine.codes, 10, 13]),
      trimmed: false,
      words: machine.words?.filter((word) => !LINE_ENDS.some(word)),
      next: (state, code) => (LINE_ENDS.hasCode(code) ? undefined : machine.next(state, code)),
    });
  });
}
