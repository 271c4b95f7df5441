import { isQuickToList } from '../../chars/char-set.js';
import { mayBeEmpty, nodesIn, type Node } from '../../syntax/tree.js';
import { settledChoices } from './settled-choices.js';

/**
 * Whether the first match that a backtracker finds for a greedy tree is sure to be the longest, as a rule's must be.
 * That is so if the next character settles every choice, or if a match can end in one place only.
 */
export function firstIsLongest(root: Node): boolean {
  const [nodes, wastes] = [nodesIn(root), settledChoices(root)];
  const isSettled = (node: Node): boolean =>
    (node.kind !== 'loop' && node.kind !== 'or') ||
    (wastes.get(node)! < Infinity && !(node.kind === 'or' && node.parts.some(mayBeEmpty)));
  return nodes.every(({ kind }) => kind !== 'opaque') && (nodes.every(isSettled) || hasOneEnd(root, nodes));
}

/** Whether a tree ends with "no member of a set follows", as `$` does, and takes only members of that set. */
function hasOneEnd(root: Node, nodes: readonly Node[]): boolean {
  const last = root.kind === 'seq' ? root.parts.at(-1) : undefined;
  if (last?.kind !== 'look' || last.behind || !last.negated || last.body.kind !== 'set') return false;
  const { set } = last.body;
  const isWithin = (node: Node): boolean =>
    node.kind !== 'set' || (isQuickToList(node.set) && node.set.minus(set).size === 0);
  return isQuickToList(set) && nodes.every(isWithin);
}
