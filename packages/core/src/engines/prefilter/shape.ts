import type { CharSet } from '../../chars/char-set.js';

/** What the prefilter needs to know of a tree. The trees of rules and of regexps both fit it. */
export type Shape =
  | { readonly kind: 'set'; readonly set: CharSet }
  | { readonly kind: 'seq' | 'or' | 'and'; readonly parts: readonly Shape[] }
  | { readonly kind: 'loop'; readonly body: Shape; readonly min: number; readonly max: number }
  // These match what their body does.
  | { readonly kind: 'capture' | 'scope' | 'tag'; readonly body: Shape }
  // These take no text.
  | { readonly kind: 'edge' | 'ahead' | 'behind' }
  | { readonly kind: 'look'; readonly body: Shape; readonly behind: boolean; readonly negated: boolean }
  // These may take any.
  | { readonly kind: 'not' | 'machine' | 'backreference' | 'strings' };
