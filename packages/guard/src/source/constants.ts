import type { Node } from '@babel/types';
import { nameOf } from './syntax.js';

/** A value that is known without running the code. */
export type Constant = string | { readonly source: string; readonly flags: string };

const MAX_LENGTH = 400_000;
const PATTERNS = new Set([
  'AssignmentPattern',
  'ArrayPattern',
  'RestElement',
  'CatchClause',
  'UpdateExpression',
  'ImportSpecifier',
  'ImportDefaultSpecifier',
]);

/** Whether a name is given a value where it stands. It errs towards yes. */
function isWritten(name: Node, parent: Node, grandparent: Node | undefined): boolean {
  if (parent.type === 'ObjectProperty') return grandparent?.type === 'ObjectPattern';
  if ('params' in parent) return (parent.params as Node[]).includes(name);
  if (parent.type === 'AssignmentExpression' || parent.type === 'ForOfStatement' || parent.type === 'ForInStatement')
    return parent.left === name;
  return parent.type === 'VariableDeclarator' ? parent.id === name : PATTERNS.has(parent.type);
}

/** Works out texts, their sums and templates, and variables that get a value only once in the whole file. */
export class Constants {
  #definitions: Map<string, Node | undefined> | undefined;
  readonly #values = new Map<Node, Constant | undefined>();

  constructor(private readonly parents: ReadonlyMap<Node, Node | undefined>) {}

  valueOf(node: Node | undefined): Constant | undefined {
    if (!node) return undefined;
    // It is marked first, since a definition may refer to itself.
    if (!this.#values.has(node)) this.#values.set(node, undefined).set(node, this.#evaluate(node));
    return this.#values.get(node);
  }

  #evaluate(node: Node): Constant | undefined {
    switch (node.type) {
      case 'StringLiteral':
        return node.value;
      case 'RegExpLiteral':
        return { source: node.pattern, flags: node.flags };
      case 'Identifier':
        return this.valueOf((this.#definitions ??= this.#define()).get(node.name));
      case 'TSAsExpression':
        return this.valueOf(node.expression);
      case 'BinaryExpression':
        return node.operator === '+' ? this.#join([node.left, node.right]) : undefined;
      case 'TemplateLiteral':
        return this.#join(node.quasis.flatMap(({ value }, i) => [value.cooked ?? '', node.expressions[i] ?? '']));
      case 'TaggedTemplateExpression': {
        const { quasis, expressions } = node.quasi;
        return nameOf(node.tag) === 'raw'
          ? this.#join(quasis.flatMap(({ value }, i) => [value.raw, expressions[i] ?? '']))
          : undefined;
      }
      case 'MemberExpression': {
        const [owner, name] = [this.valueOf(node.object), nameOf(node)];
        return typeof owner === 'object' && (name === 'source' || name === 'flags') ? owner[name] : undefined;
      }
      case 'CallExpression': {
        const { callee, arguments: given } = node;
        if (callee.type !== 'MemberExpression') return undefined;
        if (nameOf(callee) === 'concat') return this.#join([callee.object, ...given]);
        if (nameOf(callee) !== 'join' || callee.object.type !== 'ArrayExpression') return undefined;
        return this.#join(callee.object.elements.flatMap((part) => [given[0] ?? ',', part ?? '']).slice(1));
      }
      default:
        return undefined;
    }
  }

  #join(parts: readonly (Node | string)[]): string | undefined {
    let text = '';
    for (const part of parts) {
      const value = typeof part === 'string' ? part : this.valueOf(part);
      if (typeof value !== 'string' || (text += value).length > MAX_LENGTH) return undefined;
    }
    return text;
  }

  #define(): Map<string, Node | undefined> {
    const definitions = new Map<string, Node | undefined>();
    for (const [node, parent] of this.parents) {
      if (node.type !== 'Identifier' || !isWritten(node, parent!, this.parents.get(parent!))) continue;
      const isFirst = parent!.type === 'VariableDeclarator' && !definitions.has(node.name);
      definitions.set(node.name, (isFirst && parent.init) || undefined);
    }
    return definitions;
  }
}
