import type { MemberExpression, TemplateLiteral } from 'estree';
import {
  isCall,
  isRegExpLiteral,
  keyOf,
  nameOf,
  parentOf,
  unwrapped,
  wrapped,
  type Call,
  type EnumMember,
  type Node,
} from './syntax.js';
import type { Variables } from './variables.js';

/** A source with its flags. */
export interface Pattern {
  readonly source: string;
  readonly flags: string;
}

/** Each value that an expression may have. `undefined` stands for any that is not known without running the code. */
type Values = readonly (string | Pattern | undefined)[];

const UNKNOWN: Values = [undefined];
const MAX_LENGTH = 400_000;
const MAX_VALUES = 16;
/** Definitions may refer to themselves. */
const MAX_HOPS = 20;

/** Works out texts: their sums and templates, both sides of a choice, constants, and members of enums and constant objects. */
export class Constants {
  readonly #values = new Map<Node, Values>();

  /**
   * @param enums - The enums of the file, which the analysis of scopes may not know.
   * @param evaluate - Is asked about any other expression.
   */
  constructor(
    private readonly variables: Variables,
    private readonly enums: readonly Node[],
    private readonly evaluate?: (node: Node) => unknown,
  ) {}

  /** Each pattern that a literal or `RegExp(…)` may make, and `undefined` if it may make others. */
  patternsOf(node: Node): (Pattern | undefined)[] {
    const [first, second] = isCall(node) ? node.arguments : [node];
    const flagSets = (own: string): Values => (second ? this.#valuesOf(second) : [own]);
    return this.#valuesOf(first).flatMap((given) => {
      if (given === undefined) return [undefined];
      const { source, flags: own } = typeof given === 'string' ? { source: given, flags: '' } : given;
      return flagSets(own).map((flags) => (typeof flags === 'string' ? { source, flags } : undefined));
    });
  }

  #valuesOf(node: Node | null | undefined): Values {
    if (!node) return UNKNOWN;
    if (!this.#values.has(node)) {
      this.#values.set(node, UNKNOWN);
      const values = [...new Set(this.#workOut(unwrapped(node)))];
      this.#values.set(node, values.length > MAX_VALUES ? [...values.slice(0, MAX_VALUES), undefined] : values);
    }
    return this.#values.get(node)!;
  }

  #workOut(node: Node): Values {
    if (isRegExpLiteral(node)) return [{ source: node.regex.pattern, flags: node.regex.flags }];
    if (node.type === 'Literal' && typeof node.value === 'string') return [node.value];
    if (node.type === 'ConditionalExpression')
      return [node.consequent, node.alternate].flatMap((one) => this.#valuesOf(one));
    if (node.type === 'LogicalExpression' && node.operator !== '&&')
      return [node.left, node.right].flatMap((one) => this.#valuesOf(one));
    if (node.type === 'BinaryExpression' && node.operator === '+') return this.#join(termsOf(node));
    if (node.type === 'TemplateLiteral') return this.#join(partsOf(node, 'cooked'));
    if (node.type === 'TaggedTemplateExpression' && nameOf(node.tag) === 'raw')
      return this.#join(partsOf(node.quasi, 'raw'));
    const definition = this.#definitionOf(node);
    if (definition !== node) return this.#valuesOf(definition);
    const values = isCall(node)
      ? this.#resultOf(node)
      : node.type === 'MemberExpression'
        ? this.#partOf(node)
        : UNKNOWN;
    const other = values.every((value) => value === undefined) ? this.evaluate?.(node) : undefined;
    return typeof other === 'string' ? [other] : values;
  }

  #partOf(member: MemberExpression): Values {
    const name = nameOf(member);
    if (name !== 'source' && name !== 'flags') return UNKNOWN;
    return this.#valuesOf(member.object).map((owner) => (typeof owner === 'object' ? owner[name] : undefined));
  }

  #resultOf(call: Call): Values {
    const { callee, arguments: given } = call;
    const name = nameOf(callee);
    if (name === 'RegExp') return this.patternsOf(call);
    if (callee.type !== 'MemberExpression') return UNKNOWN;
    if (name === 'concat') return this.#join([callee.object, ...given]);
    const list = name === 'join' ? this.#definitionOf(callee.object) : undefined;
    if (list?.type !== 'ArrayExpression') return UNKNOWN;
    return this.#join(list.elements.flatMap((part) => [given[0] ?? ',', part ?? '']).slice(1));
  }

  /** The expression that a name or a member stands for, as far as it can be followed. */
  #definitionOf(given: Node, hops = 0): Node {
    const node = unwrapped(given);
    const next = hops > MAX_HOPS ? undefined : this.#follow(node, hops + 1);
    return next ? this.#definitionOf(next, hops + 1) : node;
  }

  #follow(node: Node, hops: number): Node | undefined {
    if (isCall(node) && nameOf(node.callee) === 'freeze') return node.arguments[0];
    if (node.type === 'Identifier') {
      // Inside an enum, a name is first that of a member.
      const around = this.enums.find(({ range }) => range![0] < node.range![0] && node.range![1] < range![1]);
      const sibling = around && memberOf(around, node.name);
      if (sibling) return sibling.initializer;
      const [definition] = this.variables.variableOf(node)?.defs ?? [];
      const namesakes = this.enums.filter((one) => one.type === 'TSEnumDeclaration' && one.id.name === node.name);
      if (namesakes.length === 1 && (!definition || definition.node === namesakes[0])) return namesakes[0];
      const binding = this.variables.bindingOf(node);
      const isMutable = binding && ['ObjectExpression', 'ArrayExpression'].includes(unwrapped(binding.value).type);
      return isMutable && !binding.reads.every(onlyReadsMembers) ? undefined : binding?.value;
    }
    const name = node.type === 'MemberExpression' ? nameOf(node) : undefined;
    if (node.type !== 'MemberExpression' || name === undefined) return undefined;
    const owner = this.#definitionOf(node.object, hops);
    if (owner.type === 'TSEnumDeclaration') return memberOf(owner, name)?.initializer;
    if (owner.type !== 'ObjectExpression') return undefined;
    // A later spread or computed key may replace the member.
    const last = owner.properties.findLast(
      (one) => one.type !== 'Property' || (keyOf(one.key, one.computed) ?? name) === name,
    );
    return last?.type === 'Property' && keyOf(last.key, last.computed) === name ? last.value : undefined;
  }

  #join(parts: readonly (Node | string)[]): Values {
    let texts: Values = [''];
    for (const part of parts) {
      const values = typeof part === 'string' ? [part] : this.#valuesOf(part);
      const sums = texts.flatMap((text) =>
        values.map((value) =>
          typeof text === 'string' && typeof value === 'string' && text.length < MAX_LENGTH ? text + value : undefined,
        ),
      );
      texts = sums.length > MAX_VALUES ? [...sums.slice(0, MAX_VALUES), undefined] : sums;
      if (texts.every((text) => text === undefined)) break;
    }
    return texts;
  }
}

/** The terms of a sum, which may be too many to recurse over. */
function termsOf(sum: Node): Node[] {
  const terms: Node[] = [];
  for (; sum.type === 'BinaryExpression' && sum.operator === '+'; sum = sum.left) terms.push(sum.right);
  return [sum, ...terms.reverse()];
}

const partsOf = ({ quasis, expressions }: TemplateLiteral, form: 'raw' | 'cooked'): (Node | string)[] =>
  quasis.flatMap(({ value }, i) => [value[form] ?? '', expressions[i] ?? '']);

const memberOf = (node: Node, name: string): EnumMember | undefined =>
  node.type === 'TSEnumDeclaration'
    ? (node.body?.members ?? node.members)?.find(({ id }) => keyOf(id) === name)
    : undefined;

/** Methods that leave a list as it is, and those by which a list changes. */
const READERS = new Set([
  'join',
  'concat',
  'slice',
  'includes',
  'indexOf',
  'map',
  'filter',
  'forEach',
  'some',
  'every',
]);
const MUTATORS = new Set(['push', 'pop', 'shift', 'unshift', 'splice', 'sort', 'reverse', 'fill', 'copyWithin']);

/** Whether a mention of an object neither changes it nor hands it on. */
function onlyReadsMembers(mention: Node): boolean {
  let [node, depth] = [wrapped(mention), 0];
  for (let parent; (parent = parentOf(node))?.type === 'MemberExpression' && parent.object === node; depth++)
    node = wrapped(parent);
  const user = parentOf(node)!;
  if (depth === 0) return user.type === 'ExportSpecifier' || user.type === 'ExportDefaultDeclaration';
  if (user.type === 'AssignmentExpression') return user.left !== node;
  // A method of the object itself may change it.
  if (depth === 1 && isCall(user) && user.callee === node) return READERS.has(nameOf(node)!);
  return (
    user.type !== 'UpdateExpression' &&
    !(user.type === 'UnaryExpression' && user.operator === 'delete') &&
    !MUTATORS.has(nameOf(node)!)
  );
}
