import { isQuickToList, type CharSet } from '../chars/char-set.js';
import { combineRanges, type Ranges } from '../chars/ranges.js';
import { listNode, type Node } from './tree.js';

/** Fewer alternatives than this are quick enough to try in turn. */
const MIN_ALTERNATIVES = 8;
/** Whatever walks a tree recurses, so a trie branches only so many times in a row. */
const MAX_DEPTH = 12;

/** The tree with each long alternation as a trie: `cat|car|dog` is `ca(?:t|r)|dog`. The order of preference is kept. */
export function factored(node: Node): Node {
  if (node.kind === 'or' && node.parts.length >= MIN_ALTERNATIVES) {
    const words = node.parts.map(factored).map((part) => (part.kind === 'seq' ? part.parts : [part]));
    return trieOf(words, 0, 0);
  }
  if ('parts' in node) return { ...node, parts: node.parts.map(factored) };
  // A lookbehind reads its alternatives from their ends, so there their starts say nothing about the order.
  return 'body' in node && !(node.kind === 'look' && node.behind) ? { ...node, body: factored(node.body) } : node;
}

/** The choice among some sequences, from the part at `at` on. */
function trieOf(words: readonly (readonly Node[])[], at: number, depth: number): Node {
  const choices: Node[] = [];
  let groups = new Map<CharSet, (readonly Node[])[]>();
  let taken: Ranges = [];

  function close(): void {
    for (const group of groups.values()) {
      const first = group[0]!;
      let end = group.length > 1 ? at + 1 : first.length;
      while (setAt(first, end) && group.every((word) => setAt(word, end) === setAt(first, end))) end++;
      const rest = group.length > 1 ? [trieOf(group, end, depth + 1)] : [];
      choices.push(listNode('seq', [...first.slice(at, end), ...rest]));
    }
    [groups, taken] = [new Map<CharSet, (readonly Node[])[]>(), []];
  }

  for (const word of words) {
    const set = depth < MAX_DEPTH ? setAt(word, at) : undefined;
    if (set && groups.get(set)?.push(word)) continue;
    // An alternative may move past another only if no character begins both.
    if (!set || combineRanges(taken, set.bounds, (a, b) => a && b).length > 0) close();
    if (set) {
      groups.set(set, [word]);
      taken = combineRanges(taken, set.bounds, (a, b) => a || b);
    } else {
      choices.push(listNode('seq', word.slice(at)));
    }
  }
  close();
  return listNode('or', choices);
}

function setAt(word: readonly Node[], index: number): CharSet | undefined {
  const node = word[index];
  return node?.kind === 'set' && isQuickToList(node.set) ? node.set : undefined;
}
