import { parse, type ParseResult, type ParserPlugin } from '@babel/parser';
import type { Node } from '@babel/types';

/** The dialects that a file may be in, by its name, the likeliest first. */
function dialectsOf(file: string): ParserPlugin[][] {
  const typed = (...more: ParserPlugin[]): ParserPlugin[][] => [
    [['typescript', { dts: /\.d\.[cm]?ts$/.test(file) }], 'decorators-legacy', ...more],
    ['typescript', 'decorators', ...more],
  ];
  if (/\.[cm]?ts$/.test(file)) return typed();
  return file.endsWith('.tsx')
    ? typed('jsx')
    : [['jsx', 'decorators'], ['jsx', 'flow', 'decorators-legacy'], ...typed()];
}

/** The tree of a script or a module. It throws a `SyntaxError` that ends in the line and column. */
export function parseFile(code: string, file: string): ParseResult {
  let firstError: unknown;
  for (const dialect of dialectsOf(file)) {
    try {
      return parse(code, {
        plugins: [
          ...dialect,
          'decoratorAutoAccessors',
          'deprecatedImportAssert',
          'sourcePhaseImports',
          'deferredImportEvaluation',
        ],
        sourceType: 'unambiguous',
        attachComment: false,
        // What breaks only a rule of scope or of strict mode still has a tree.
        errorRecovery: true,
        allowReturnOutsideFunction: true,
      });
    } catch (error) {
      firstError ??= error;
    }
  }
  throw firstError;
}

/** Every node, each after its parent, with that parent. It has no recursion, since minified code nests deeply. */
export function parentsIn(root: Node): Map<Node, Node | undefined> {
  const parents = new Map<Node, Node | undefined>([[root, undefined]]);
  for (const node of parents.keys())
    for (const value of Object.values(node) as unknown[]) {
      if (isNode(value)) parents.set(value, node);
      else if (Array.isArray(value)) for (const item of value.filter(isNode)) parents.set(item, node);
    }
  return parents;
}

const isNode = (value: unknown): value is Node => typeof (value as Partial<Node> | null | undefined)?.type === 'string';

/** The last name in `a`, `x.a` or `x['a']`. */
export function nameOf(node: Node | undefined): string | undefined {
  if (node?.type === 'Identifier') return node.name;
  if (node?.type !== 'MemberExpression' && node?.type !== 'OptionalMemberExpression') return undefined;
  return node.property.type === 'StringLiteral'
    ? node.property.value
    : node.computed
      ? undefined
      : nameOf(node.property);
}
