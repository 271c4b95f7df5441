import { ANY } from '../../chars/char-set.js';
import { nodesIn, NONE_BEFORE, type Node } from '../../syntax/tree.js';
import { loadOf } from './ambiguity.js';
import { pathGraphOf } from './path-graph.js';
import { workOf } from './path-count.js';

/** On a short text, any pattern may take this many steps beyond its size times the text's: about a tenth of a millisecond. */
const FREE_STEPS = 65_536;
/** The runtime compiles a pattern whole, and is slow at it for large ones. */
const MAX_NODES = 5000;
const MAX_SHORT = 1000;
/** JavaScriptCore gives up silently, and reports no match, after a million rounds of repeated groups. */
const MAX_ROUNDS = 500_000;

/** The longest text on which a pattern is safe for a backtracker, judged by its shape alone, or -1. This is cheap. */
export function safeLengthByShape(root: Node): number {
  const nodes = nodesIn(root);
  if (nodes.length > MAX_NODES || nodes.some(refersBackwards)) return -1;
  const { steps } = workOf(root, Infinity);
  if (steps <= 64 + 4 * nodes.length) {
    const repeatsGroup = nodes.some((node) => node.kind === 'loop' && node.max > 1 && node.body.kind !== 'set');
    return repeatsGroup ? Math.floor(MAX_ROUNDS / steps) : Infinity;
  }
  const anchored = isAnchored(root);
  let safe = -1;
  for (let length = 4; length <= MAX_SHORT; length += length >> 1) {
    const total = (anchored ? 1 : length + 1) * workOf(root, length).steps;
    if (!(total <= Math.min(FREE_STEPS + 2 * nodes.length * length, MAX_ROUNDS))) break;
    safe = length;
  }
  return safe;
}

/** With a backreference inside a lookbehind, Node 20 may read outside the text and crash. */
const refersBackwards = (node: Node): boolean =>
  node.kind === 'look' && node.behind && nodesIn(node).some(({ kind }) => kind === 'backreference');

function isAnchored(node: Node): boolean {
  if (node.kind === 'seq') return node.parts.length > 0 && isAnchored(node.parts[0]!);
  return node.kind === 'edge' && node.set === ANY && node.holds === NONE_BEFORE;
}

/** The same by following its paths, which takes up to some milliseconds and proves much more. */
export function safeLengthByPaths(root: Node): number {
  const graph = nodesIn(root).length > MAX_NODES ? undefined : pathGraphOf(root);
  const search = graph && loadOf(graph, true);
  if (search) return Math.floor(MAX_ROUNDS / search.rounds);
  // If each attempt is linear, all of them together are quadratic.
  const attempt = graph && loadOf(graph, false);
  return attempt ? Math.floor(Math.sqrt((2 * FREE_STEPS) / attempt.steps)) - 2 : -1;
}
