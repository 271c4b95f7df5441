import type { Shape } from '../../syntax/shape.js';

/** Trees share their parts, so the walk is bounded. */
const MAX_VISITS = 500;

/** The longest plain text that a tree spells out in every match. It is a poor man's needle, for very little code. */
export function requiredText(root: Shape): string {
  let [longest, run, visits] = ['', '', 0];
  function visit(shape: Shape): void {
    if (shape.kind === 'set' && !shape.set.lazy && shape.set.size === 1) {
      run += String.fromCodePoint(shape.set.bounds[0]!);
      if (run.length > longest.length) longest = run;
    } else if (++visits < MAX_VISITS && (shape.kind === 'seq' || shape.kind === 'scope')) {
      ('parts' in shape ? shape.parts : [shape.body]).forEach(visit);
    } else {
      run = '';
    }
  }
  visit(root);
  return longest;
}
