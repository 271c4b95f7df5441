import { ANY, type CharSet } from '../../chars/char-set.js';
import { factOf, jointFact, setFact, type Fact } from '../../messages/issue.js';
import { WITHIN_LINE } from '../../syntax/classes.js';
import { loopNode, NONE_AFTER, type Look, type Node } from '../../syntax/tree.js';

const ANY_TEXT = /* @__PURE__ */ loopNode({ kind: 'set', set: ANY }, 0, Infinity);

const CASES: Record<string, string | undefined> = { '[A-Z]': 'capital', '[a-z]': 'small' };

/** One thing that a pattern asks of the whole text, and the pattern that asks only that. */
export interface Requirement {
  readonly fact: Fact;
  readonly node: Node;
}

const partsOf = (node: Node): readonly Node[] =>
  node.kind === 'capture' ? partsOf(node.body) : node.kind === 'seq' ? node.parts : [node];

/** The requirements of a pattern that begins with lookaheads, as password patterns do. */
export function requirementsOf(root: Node): Requirement[] {
  const parts = partsOf(root).filter(({ kind }) => kind !== 'edge');
  const count = parts.findIndex((part) => part.kind !== 'look' || part.behind);
  const looks = parts.slice(0, count < 0 ? undefined : count) as Look[];
  const requirements = looks.map((look): Requirement => ({
    fact: factOfLook(look),
    node: { kind: 'seq', parts: [look, ANY_TEXT] },
  }));
  const [rest, ...more] = parts.slice(looks.length).flatMap(partsOf);
  if (looks.length === 0 || more.length > 0 || rest?.kind !== 'loop' || rest.body.kind !== 'set') return requirements;
  return [...requirements, { fact: lengthFact(rest.min, rest.max), node: loopNode(ANY_TEXT.body, rest.min, rest.max) }];
}

const lengthFact = (min: number, max: number): Fact => factOf('length', { min, max: max < Infinity ? max : undefined });

function factOfLook({ body, negated, place }: Look): Fact {
  const fact = recognised(partsOf(body));
  if (!fact) return factOf('lookahead', { source: place.raw });
  return negated ? jointFact('not', [fact]) : fact;
}

/** Knows `.*X`, `[^X]*X`, `(?:.*X){2}`, `.{8,}` and `.{8,20}$`. */
function recognised([first, second, ...rest]: readonly Node[]): Fact | undefined {
  if (first?.kind !== 'loop') return undefined;
  const [once, set] = [soughtIn([first, ...(second ? [second, ...rest] : [])]), soughtIn(partsOf(first.body))];
  if (once) return setFact('contains', once, { kind: CASES[once.toString()] });
  if (set && !second) return setFact('atLeast', set, { count: first.min });
  if (first.body.kind !== 'set' || !isAnything(first.body.set) || rest.length > 0) return undefined;
  if (!second) return lengthFact(first.min, Infinity);
  return second.kind === 'edge' && second.holds === NONE_AFTER ? lengthFact(first.min, first.max) : undefined;
}

const isAnything = (set: CharSet): boolean => set === ANY || set === WITHIN_LINE;

/** The set that some parts look for anywhere in the text. */
function soughtIn([skip, wanted, ...rest]: readonly Node[]): CharSet | undefined {
  const isStar = (node: Node | undefined): node is Node & { body: { set: CharSet } } =>
    node?.kind === 'loop' && node.min === 0 && node.max === Infinity && node.body.kind === 'set';
  const one = wanted?.kind === 'loop' && wanted.min === 1 ? wanted.body : wanted;
  if (!isStar(skip) || one?.kind !== 'set' || !rest.every(isStar)) return undefined;
  return isAnything(skip.body.set) || skip.body.set.union(one.set).size === ANY.size ? one.set : undefined;
}
