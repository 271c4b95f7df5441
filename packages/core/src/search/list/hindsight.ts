import { ANY, unionOf } from '../../chars/char-set.js';
import { CharTest } from '../../chars/char-test.js';
import { isSurrogate } from '../../chars/code-points.js';
import { nodesIn, type Node } from '../../syntax/tree.js';

/** How far before the start of a match the regexps can see. */
export interface Hindsight {
  /** In UTF-16 units. */
  readonly length: number;
  /** The units that a lookbehind can pass over. */
  readonly passes: CharTest;
}

/** The hindsight of some regexps. */
export function hindsightOf(roots: readonly Node[]): Hindsight {
  const behind = roots.flatMap(nodesIn).flatMap((node) => (node.kind === 'look' && node.behind ? node.body : []));
  const inside = behind.flatMap(nodesIn);
  const set = unionOf(
    inside.flatMap((node) =>
      node.kind === 'set' ? [node.set] : node.kind === 'backreference' || node.kind === 'strings' ? [ANY] : [],
    ),
  );
  return {
    length: behind.reduce((sum, body) => sum + 2 * longest(body), 0),
    passes: new CharTest((unit) => isSurrogate(unit) || set.hasCode(unit)),
  };
}

function longest(node: Node): number {
  if ('parts' in node) return node.parts.reduce((sum, part) => sum + longest(part), 0);
  if (node.kind === 'loop') return longest(node.body) * node.max || 0;
  if (node.kind === 'capture') return longest(node.body);
  if (node.kind === 'strings') return node.longest;
  return node.kind === 'set' ? 1 : node.kind === 'backreference' ? Infinity : 0;
}
