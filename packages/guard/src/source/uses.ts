// What a file does with a regexp that it makes.
import type { Program } from 'estree';
import { isCall, nameOf, parentOf, unwrapped, wrapped, type Call, type Node } from './syntax.js';
import type { Variables } from './variables.js';

/** The functions that never run a regexp on the runtime's engine. Common names count only when imported from Heddle. */
const LINEAR_ANYWHERE = ['LinearRegExp', 'linearRegExp'];
const LINEAR_IF_IMPORTED = [...LINEAR_ANYWHERE, 'regex', 'finder', 'diagnose', 'isLinear', 'countSteps', 'protect'];

const STRING_METHODS = new Set(['replace', 'replaceAll', 'match', 'matchAll', 'search', 'split']);

/** Whether a call makes a regexp. Cloning libraries write `new regexp.constructor(regexp.source)`. */
export function makesRegExp({ callee, arguments: [first] }: Call): boolean {
  const name = nameOf(callee);
  return name === 'RegExp' || (name === 'constructor' && nameOf(first) === 'source');
}

/** Whether a statement imports from one of Heddle's packages, under either spelling of its name. */
export const importsFrom = (node: Node, name: 'core' | 'guard'): node is Node & { type: 'ImportDeclaration' } =>
  node.type === 'ImportDeclaration' && [`@heddle/${name}`, `heddle/${name}`].includes(String(node.source.value));

/** The names by which a file calls those functions. */
export function linearNamesIn({ body }: Program): Set<string | undefined> {
  const imported = body.flatMap((node) =>
    importsFrom(node, 'core') || importsFrom(node, 'guard') ? node.specifiers : [],
  );
  return new Set([
    ...LINEAR_ANYWHERE,
    ...imported.flatMap((one) =>
      one.type === 'ImportSpecifier' && LINEAR_IF_IMPORTED.includes(nameOf(one.imported)!) ? one.local.name : [],
    ),
  ]);
}

/** The call of which an expression is the first argument. */
export function callWith(expression: Node): Call | undefined {
  const node = wrapped(expression);
  const parent = parentOf(node);
  return isCall(parent) && parent.arguments[0] === node ? parent : undefined;
}

/** Whether a regexp never runs, because it goes straight to `LinearRegExp` or the like, or is read only for its source. */
export function isInert(node: Node, linearNames: ReadonlySet<string | undefined>): boolean {
  const [parent, call] = [parentOf(wrapped(node)), callWith(node)];
  if (parent?.type === 'ArrayExpression') return isInert(parent, linearNames);
  if (call) return linearNames.has(nameOf(call.callee)) || makesRegExp(call);
  return parent?.type === 'MemberExpression' && nameOf(parent) === 'source';
}

/** Whether a regexp is given to `split`, directly or by a variable. */
export function isSplitBy(node: Node, variables: Variables): boolean {
  const parent = parentOf(wrapped(node));
  const mentions = parent?.type === 'VariableDeclarator' ? (variables.bindingOf(parent.id)?.reads ?? []) : [node];
  return mentions.some((mention) => nameOf(callWith(mention)?.callee) === 'split');
}

/** Whether every use of a literal is in sight, and each searches its text from the start. */
export function isOnlySearchedWith(literal: Node, isGlobal: boolean, variables: Variables): boolean {
  const parent = parentOf(wrapped(literal));
  if (parent?.type !== 'VariableDeclarator') return isSearch(literal, false, variables);
  const binding = variables.bindingOf(parent.id);
  return (
    binding !== undefined &&
    !binding.isExported &&
    !variables.hasEval &&
    binding.reads.every((read) => isSearch(read, isGlobal, variables))
  );
}

/** @param remembers - Whether the regexp keeps its `lastIndex` from call to call, and may bring that to another text. */
function isSearch(mention: Node, remembers: boolean, variables: Variables): boolean {
  const callee = callWith(mention)?.callee;
  if (callee)
    return (
      callee.type === 'MemberExpression' && STRING_METHODS.has(nameOf(callee)!) && mayBeText(callee.object, variables)
    );
  const member = parentOf(wrapped(mention))!;
  const call = parentOf(member);
  if (member.type !== 'MemberExpression' || !isCall(call) || call.callee !== member) return false;
  return (nameOf(member) === 'test' || nameOf(member) === 'exec') && !remembers;
}

/** A router or a library has methods called `match` and `split` too. */
function mayBeText(receiver: Node, variables: Variables): boolean {
  const node = unwrapped(receiver);
  const kind = variables.variableOf(node)?.defs[0]?.type;
  const value = unwrapped(variables.bindingOf(node)?.value ?? node);
  const isModule =
    kind === 'ImportBinding' || (isCall(value) && nameOf(value.callee) === 'require') || nameOf(node) === '_';
  return (
    !isModule && kind !== 'ClassName' && !['NewExpression', 'ObjectExpression', 'ThisExpression'].includes(value.type)
  );
}
