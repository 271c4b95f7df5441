import type { AnyTree } from '../../syntax/any-tree.js';

/** Trees share their parts, so the walk is bounded. */
const MAX_VISITS = 500;

/** The longest plain text that a tree spells out in every match. It is a poor man's needle, for very little code. */
export function requiredText(root: AnyTree): string {
  let [longest, run, visits] = ['', '', 0];
  function visit(tree: AnyTree): void {
    if (tree.kind === 'set' && !tree.set.lazy && tree.set.size === 1) {
      run += String.fromCodePoint(tree.set.bounds[0]!);
      if (run.length > longest.length) longest = run;
    } else if (++visits < MAX_VISITS && (tree.kind === 'seq' || tree.kind === 'scope')) {
      ('parts' in tree ? tree.parts : [tree.body]).forEach(visit);
    } else {
      run = '';
    }
  }
  visit(root);
  return longest;
}
