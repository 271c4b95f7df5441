import type { CharSet } from '../chars/char-set.js';
import type { Machine } from './expr.js';

/** What the trees of rules and of regexps have in common. The prefilter and the planner read either through this. */
export type AnyTree =
  | { readonly kind: 'set'; readonly set: CharSet }
  | { readonly kind: 'seq' | 'or' | 'and'; readonly parts: readonly AnyTree[] }
  | { readonly kind: 'loop'; readonly body: AnyTree; readonly min: number; readonly max: number }
  // These match what their body does.
  | { readonly kind: 'capture' | 'scope' | 'tag'; readonly body: AnyTree }
  // These take no text.
  | { readonly kind: 'edge' | 'ahead' | 'behind' | 'condition' }
  | { readonly kind: 'look'; readonly body: AnyTree; readonly behind: boolean; readonly negated: boolean }
  // These may take any.
  | { readonly kind: 'not' | 'machine' | 'backreference' | 'strings' | 'opaque' };

/** What decides how much work a tree can make. */
export interface Measure {
  /** Its nodes, with a shared part counted each time, and a list of words by its length. */
  readonly size: number;
  /** How deep its counts, such as `{2,5}`, lie inside each other. A backreference is as bad as any depth. */
  readonly countDepth: number;
}

const measures = /* @__PURE__ */ new WeakMap<AnyTree, Measure>();

/** The measure of a tree. */
export function measure(tree: AnyTree): Measure {
  let known = measures.get(tree);
  if (known) return known;
  const { parts, body, machine } = tree as { parts?: AnyTree[]; body?: AnyTree; machine?: Machine };
  let [size, countDepth] = [1 + (machine?.words?.length ?? 0), tree.kind === 'backreference' ? Infinity : 0];
  for (const part of (parts ?? (body ? [body] : [])).map(measure)) {
    size += part.size;
    countDepth = Math.max(countDepth, part.countDepth);
  }
  if (tree.kind === 'loop' && (tree.max < Infinity ? tree.max : tree.min) > 1) countDepth++;
  measures.set(tree, (known = { size, countDepth }));
  return known;
}
