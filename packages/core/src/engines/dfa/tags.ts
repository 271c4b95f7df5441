import type { Term } from './term.js';

const known = /* @__PURE__ */ new WeakMap<Term, readonly number[]>();

/** The tags of the alternatives that match the empty text, ascending. */
export function acceptedTags(term: Term): readonly number[] {
  let tags = known.get(term);
  if (!tags) {
    const accepting = (term.kind === 'or' ? term.parts : [term]).filter((part) => part.nullable);
    known.set(term, (tags = accepting.map((part) => part.min).sort((a, b) => a - b)));
  }
  return tags;
}
