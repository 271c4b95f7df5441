import type { Node } from '@babel/types';
import { HeddleError, isLinear } from '@heddle/core';
import { hasBackreference } from '../runtime/backreference.js';
import type { Change, Plan } from './edits.js';
import { survey, type RegExpSite, type Survey } from './sites.js';
import { nameOf } from './syntax.js';

/** A property of `RegExp` that is none of these may be `$1` or its like. */
const NOT_STATICS = new Set(['prototype', 'escape', 'name', 'call', 'apply', 'bind']);

function readsStatics(node: Node): boolean {
  if (node.type === 'VariableDeclarator')
    return node.id.type === 'ObjectPattern' && nameOf(node.init ?? undefined) === 'RegExp';
  return (
    (node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression') &&
    nameOf(node.object) === 'RegExp' &&
    !NOT_STATICS.has(nameOf(node)!)
  );
}

const STRING_METHODS = new Set(['replace', 'replaceAll', 'match', 'matchAll', 'search', 'split']);

/** See `Change.receiver`. It is `text` in `text.split(/a/)`, and an empty string in `/a/.test(text)`. */
function receiverOf(literal: Node, { parents }: Survey): string | undefined {
  const parent = parents.get(literal)!;
  if (literal.type !== 'RegExpLiteral' || literal.flags.includes('y')) return undefined;
  if (parent.type === 'CallExpression' && parent.arguments[0] === literal) {
    const { callee } = parent;
    return callee.type === 'MemberExpression' &&
      callee.object.type === 'Identifier' &&
      STRING_METHODS.has(nameOf(callee)!)
      ? callee.object.name
      : undefined;
  }
  const call = parents.get(parent);
  const isCalled = call?.type === 'CallExpression' && call.callee === parent;
  return isCalled && !literal.flags.includes('g') && /^(?:test|exec)$/.test(nameOf(parent) ?? '') ? "''" : undefined;
}

function actionFor({ source, flags, isInert, kind }: RegExpSite): Change['action'] | undefined {
  if (isInert && kind === 'literal') return undefined;
  if (source === undefined) return 'dynamic';
  try {
    // `split` tries every place, even under `y`.
    return isLinear(source, flags!.replace('y', ''))
      ? undefined
      : hasBackreference(source, flags!)
        ? 'backreference'
        : 'swapped';
  } catch (error) {
    if (!(error instanceof HeddleError)) throw error;
    // The runtime will refuse a bad pattern in its own words.
    return error.code === 'SYNTAX' ? undefined : 'too-large';
  }
}

/** What the guard has to do to a file. */
export function planFor(code: string, file: string): Plan {
  let found: Survey;
  try {
    found = survey(code, file);
  } catch (error) {
    return { changes: [], failure: (error as Error).message };
  }
  const nodes = [...found.parents.keys()];
  const statements = new Set(nodes.flatMap(({ type, start }) => (type === 'ExpressionStatement' ? start : [])));
  const literals = new Map(
    nodes.flatMap((node) => (node.type === 'RegExpLiteral' ? [[node.start, node] as const] : [])),
  );
  const changes = found.sites.flatMap((site): Change | [] => {
    const { start, end, line, column, source, flags } = site;
    const action = actionFor(site);
    const receiver = site.kind === 'literal' ? receiverOf(literals.get(start)!, found) : undefined;
    return action
      ? { start, end, line, column, source, flags, action, receiver, beginsStatement: statements.has(start) }
      : [];
  });
  const [program] = nodes as [Node & { type: 'Program' }];
  return {
    changes,
    // A line is added to nothing, and a directive such as 'use strict' has to stay first.
    top: program.body[0]?.start ?? code.length,
    readsStatics: nodes.some(readsStatics),
    imports: program.body.flatMap((node) => ('source' in node && node.source ? node.source.value : [])),
    isCommonJs:
      !found.isModule &&
      (/\.c[jt]s$/.test(file) ||
        nodes.some((node) => node.type === 'Identifier' && /^(?:require|module|exports)$/.test(node.name))),
  };
}
