import { listExpr, setExpr, textExpr, type Expr } from './expr.js';
import { behindExpr } from './assertions.js';
import { rewrite } from './rewrite.js';
import { wordsExpr } from './word-machine.js';
import { ANY, chars, unionOf, type CharSet } from '../chars/char-set.js';
import type { Fold } from '../chars/fold.js';

/** A larger set, such as all letters, is taken to hold what its members fold to. */
const MAX_FOLDED = 5000;

/** What the members of a set fold to, besides its own members: single characters, and texts of other lengths. */
function foldSet(set: CharSet, fold: Fold): [CharSet, string[]] {
  // `[^é]` has to refuse what `[é]` takes.
  if (ANY.size - set.size <= MAX_FOLDED) return [foldSet(set.negate(), fold)[0].negate(), []];
  const texts = set.size > MAX_FOLDED ? [] : Array.from(set, (char) => fold(char));
  const singles = unionOf(texts.filter((text) => ANY.has(text)).map(chars));
  return [set.union(singles), texts.filter((text) => !ANY.has(text) && (text !== '' || set.size === 1))];
}

/** The tree that matches the folded forms of what this one matches. */
export function foldRule(root: Expr, fold: Fold): Expr {
  return rewrite(root, (expr) => {
    if (expr.kind === 'behind') return behindExpr(foldSet(expr.set, fold)[0]);
    if (expr.kind === 'set') {
      const [set, texts] = foldSet(expr.set, fold);
      return listExpr('or', [setExpr(set), ...texts.map(textExpr)]);
    }
    const words = expr.kind === 'machine' ? expr.machine.words : undefined;
    return words && wordsExpr(words.map((word) => Array.from(word, (char) => fold(char)).join('')));
  });
}
