import type { AnyTree } from '../../syntax/any-tree.js';
import { switches } from '../switches.js';

/** Trees share their parts, so the walk is bounded. */
const MAX_VISITS = 500;

/**
 * The longest plain text that a tree spells out in every match, or `''`. Unlike a needle, it takes next to no time to find.
 *
 * @param isAnchored - Whether only one place is tried. Most such attempts fail sooner than a look for a short text would.
 */
export function requiredText(root: AnyTree, isAnchored: boolean): string {
  let [longest, run, visits] = ['', '', 0];
  function visit(tree: AnyTree): void {
    const bounds = tree.kind === 'set' && !tree.set.lazy ? tree.set.bounds : [];
    if (bounds.length === 2 && bounds[1] === bounds[0]! + 1) {
      run += String.fromCodePoint(bounds[0]!);
      if (run.length > longest.length) longest = run;
    } else if (++visits < MAX_VISITS && partsInRow(tree)) {
      partsInRow(tree)!.forEach(visit);
    } else {
      run = '';
      if (visits < MAX_VISITS && tree.kind === 'and' && tree.parts[0]) visit(tree.parts[0]);
      run = '';
    }
  }
  if (switches.filter !== 'off') visit(root);
  return isAnchored && longest.length < 3 ? '' : longest;
}

/** The parts of a tree whose every match is theirs, one after another. */
function partsInRow(tree: AnyTree): readonly AnyTree[] | undefined {
  if (tree.kind === 'scope' || tree.kind === 'capture') return [tree.body];
  return tree.kind === 'seq' || (tree.kind === 'or' && tree.parts.length === 1) ? tree.parts : undefined;
}
