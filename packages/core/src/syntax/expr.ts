import { ANY, chars, type CharSet } from '../chars/char-set.js';
import { HeddleError } from '../errors/heddle-error.js';

/** What a machine remembers. States are told apart as the keys of a `Map` are. */
export type MachineState = string | number | bigint;

/** A language given by a step function. Its states are made only as they are reached. */
export interface Machine {
  /** The characters that `next` tells apart. It treats all others alike. */
  readonly codes: ReadonlySet<number>;
  readonly start: MachineState;
  /** Whether every state can still reach an accepting one. */
  readonly trimmed: boolean;
  /** False where it rests on the runtime's own data. */
  readonly portable?: boolean;
  /** The whole language, where it is a list. */
  readonly words?: readonly string[];
  next(state: MachineState, code: number): MachineState | undefined;
  accepts(state: MachineState): boolean;
}

/**
 * The syntax tree that every rule compiles to. It is plain, immutable data and may share subtrees.
 *
 * `behind` and `ahead` consume nothing and look at the text around them, as far as the nearest `scope` reaches. The
 * tree of a whole rule has none outside a scope, which is why rules compose without seeing each other's text.
 */
export type Expr = { readonly depth: number } & (
  | { readonly kind: 'set' | 'behind'; readonly set: CharSet }
  | { readonly kind: 'machine'; readonly machine: Machine }
  | { readonly kind: 'seq' | 'or' | 'and'; readonly parts: readonly Expr[] }
  | { readonly kind: 'not'; readonly body: Expr }
  | { readonly kind: 'scope'; readonly body: Expr }
  | { readonly kind: 'loop'; readonly body: Expr; readonly min: number; readonly max: number }
  | { readonly kind: 'tag'; readonly body: Expr; readonly tag: number }
  | { readonly kind: 'ahead'; readonly body: Expr; readonly negated: boolean; readonly farAt: number | undefined }
);

/** Everything that walks a tree recurses on its depth, so the depth is bounded where trees are made. */
const MAX_DEPTH = 1000;

/** The depth of a node over these children. Throws `LIMIT` past the bound. */
export function depthOver(children: readonly { readonly depth: number }[]): number {
  const depth = children.reduce((deepest, child) => Math.max(deepest, child.depth), 0) + 1;
  if (depth <= MAX_DEPTH) return depth;
  throw new HeddleError('LIMIT', `Rules nest more than ${MAX_DEPTH} deep. Pass the parts to one call instead.`);
}

/** One character of a set. */
export const setExpr = (set: CharSet): Expr => ({ kind: 'set', set, depth: 0 });

/** What a machine accepts. */
export const machineExpr = (machine: Machine): Expr => ({ kind: 'machine', machine, depth: 0 });

/** The parts one after another, any of them, or all of them. */
export const listExpr = (kind: 'seq' | 'or' | 'and', parts: readonly Expr[]): Expr =>
  parts.length === 1 ? parts[0]! : { kind, parts, depth: depthOver(parts) };

/** Exactly this text. */
export function textExpr(text: string): Expr {
  const known: Partial<Record<string, Expr>> = {};
  return listExpr(
    'seq',
    Array.from(text, (char) => (known[char] ??= setExpr(chars(char)))),
  );
}

/** The complement of the body. */
export const notExpr = (body: Expr): Expr => ({ kind: 'not', body, depth: depthOver([body]) });

/** The body, cut off from the text around it. */
export const scopeExpr = (body: Expr): Expr => ({ kind: 'scope', body, depth: depthOver([body]) });

/** The body, `min` to `max` times. */
export const loopExpr = (body: Expr, min: number, max: number): Expr => ({
  kind: 'loop',
  body,
  min,
  max,
  depth: depthOver([body]),
});

/** Any of the bodies, each remembering its index. */
export const taggedExpr = (bodies: readonly Expr[]): Expr =>
  listExpr(
    'or',
    bodies.map((body, tag) => ({ kind: 'tag', body, tag, depth: depthOver([body]) })),
  );

/** Any one character. */
export const ANY_CHAR: Expr = /* @__PURE__ */ setExpr(ANY);

/** Any text. */
export const ANY_TEXT: Expr = /* @__PURE__ */ loopExpr(ANY_CHAR, 0, Infinity);

/** Every node of a tree, once each. */
export function nodesOf(root: Expr): Set<Expr> {
  const nodes = new Set([root]);
  for (const node of nodes) {
    if ('parts' in node) for (const part of node.parts) nodes.add(part);
    else if ('body' in node) nodes.add(node.body);
  }
  return nodes;
}
