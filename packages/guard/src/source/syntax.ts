import type * as ESTree from 'estree';

/** TypeScript's own nodes that matter here. Others are only walked through. */
type TypedNode = ESTree.BaseNode &
  (
    | { type: 'TSAsExpression' | 'TSSatisfiesExpression' | 'TSNonNullExpression' | 'TSTypeAssertion'; expression: Node }
    | { type: 'TSEnumDeclaration'; id: ESTree.Identifier; members?: EnumMember[]; body?: { members: EnumMember[] } }
  );

/** A member of an enum. */
export interface EnumMember {
  readonly id: Node;
  readonly initializer?: Node;
}

/** A node of ESTree, from any parser. */
export type Node = ESTree.Node | TypedNode;

/** A call, with or without `new`. */
export type Call = ESTree.CallExpression;

/** Whether a node is one. */
export const isCall = (node: Node | undefined): node is Call =>
  node?.type === 'CallExpression' || node?.type === 'NewExpression';

/** Whether a node is a regexp literal. */
export const isRegExpLiteral = (node: Node): node is ESTree.RegExpLiteral => 'regex' in node;

const isWrapper = (node: Node | undefined): node is Node & { expression: Node } =>
  node !== undefined && (node.type === 'ChainExpression' || (node.type.startsWith('TS') && 'expression' in node));

/** An expression without the type assertions around it. */
export const unwrapped = (node: Node): Node => (isWrapper(node) ? unwrapped(node.expression) : node);

/** The parent of a node that `walk` has visited. */
export const parentOf = (node: Node): Node | undefined => (node as { parent?: Node | null }).parent ?? undefined;

/** An expression with the type assertions around it. */
export function wrapped(node: Node): Node {
  const parent = parentOf(node);
  return isWrapper(parent) && parent.expression === node ? wrapped(parent) : node;
}

/** The name of a key that is not computed, or is a string. */
export function keyOf(key: Node, isComputed = false): string | undefined {
  if (key.type === 'Literal') return String(key.value);
  return key.type === 'Identifier' && !isComputed ? key.name : undefined;
}

/** The last name in `a`, `x.a` or `x['a']`. */
export function nameOf(given: Node | undefined): string | undefined {
  const node = given && unwrapped(given);
  if (node?.type === 'MemberExpression') return keyOf(node.property, node.computed);
  return node?.type === 'Identifier' ? node.name : undefined;
}

const NO_CHILDREN = new Set(['parent', 'range', 'loc', 'tokens', 'comments', 'extra']);

/**
 * Visits every node, and gives each its parent, as ESLint does. It has no recursion, since minified code nests deeply.
 *
 * @param visit - Tells whether to go on to the node's children.
 */
export function walk(root: Node, visit: (node: Node) => boolean = () => true): void {
  const waiting = [root];
  const add = (child: unknown, parent: Node): void => {
    if (typeof (child as Partial<Node> | null | undefined)?.type !== 'string') return;
    (child as { parent: Node }).parent = parent;
    waiting.push(child as Node);
  };
  for (let node; (node = waiting.pop());) {
    if (!visit(node)) continue;
    for (const key in node) {
      const value: unknown = node[key as keyof Node];
      if (typeof value !== 'object' || NO_CHILDREN.has(key)) continue;
      if (Array.isArray(value)) for (const item of value) add(item, node);
      else add(value, node);
    }
  }
}

/** The keys of a node under which there may be children. */
export const childKeysOf = (node: object): string[] => Object.keys(node).filter((key) => !NO_CHILDREN.has(key));
