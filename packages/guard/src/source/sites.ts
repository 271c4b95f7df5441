import type { CallExpression, NewExpression, Node } from '@babel/types';
import { expectString } from '@heddle/core';
import { Constants } from './constants.js';
import { ACCEPT, LINEAR_NAMES } from './names.js';
import { nameOf, parentsIn, parseFile } from './syntax.js';

/** A place in a file that makes a regexp. */
export interface RegExpSite {
  /** A literal, or `RegExp(…)` with or without `new`. */
  readonly kind: 'literal' | 'call';
  /** Offsets into the code. */
  readonly start: number;
  readonly end: number;
  /** Both count from 1. */
  readonly line: number;
  readonly column: number;
  /** Both are missing if the pattern is known only when the code runs. A literal in `split` has no `y`, which that ignores. */
  readonly source?: string;
  readonly flags?: string;
  /** Whether it never runs, because it goes straight to `LinearRegExp` or the like, or is read only for its `source`. */
  readonly isInert: boolean;
  /** Whether a comment with `heddle-accept` is on its line, or alone on the line above. */
  readonly isAccepted: boolean;
}

/** A parsed file, and its sites. */
export interface Survey {
  readonly parents: ReadonlyMap<Node, Node | undefined>;
  readonly sites: readonly RegExpSite[];
  readonly isModule: boolean;
}

const isCall = (node: Node | undefined): node is CallExpression | NewExpression =>
  node?.type === 'CallExpression' || node?.type === 'NewExpression';

/** Cloning libraries write `new regexp.constructor(regexp.source)`. */
function makesRegExp({ callee, arguments: [first] }: CallExpression | NewExpression): boolean {
  return nameOf(callee) === 'RegExp' || (nameOf(callee) === 'constructor' && nameOf(first) === 'source');
}

function linearNamesIn(statements: readonly Node[]): Set<string | undefined> {
  const imported = statements.flatMap((node) =>
    node.type === 'ImportDeclaration' && /^@?heddle\/core$/.test(node.source.value) ? node.specifiers : [],
  );
  return new Set([
    ...LINEAR_NAMES.anywhere,
    ...imported.flatMap((one) =>
      one.type === 'ImportSpecifier' && LINEAR_NAMES.imported.includes(nameOf(one.imported)!) ? one.local.name : [],
    ),
  ]);
}

/** Parses a file, and finds its sites in order. */
export function survey(code: string, file: string): Survey {
  const { program, comments } = parseFile(code, file);
  const parents = parentsIn(program);
  const constants = new Constants(parents);
  const linearNames = linearNamesIn(program.body);
  const accepted = new Set(
    comments?.flatMap(({ value, start, loc }) => {
      if (!value.includes(ACCEPT)) return [];
      return loc!.end.line + Number(code.slice(start! - loc!.start.column, start).trim() === '');
    }),
  );

  function isInert(node: Node): boolean {
    const parent = parents.get(node);
    if (parent?.type === 'ArrayExpression') return isInert(parent);
    if (isCall(parent))
      return parent.arguments[0] === node && (linearNames.has(nameOf(parent.callee)) || makesRegExp(parent));
    return parent?.type === 'MemberExpression' && nameOf(parent) === 'source';
  }

  function patternOf({
    arguments: [first, second],
  }: CallExpression | NewExpression): Pick<RegExpSite, 'source' | 'flags'> {
    const pattern = constants.valueOf(first);
    const flags = second ? constants.valueOf(second) : typeof pattern === 'object' ? pattern.flags : '';
    return pattern === undefined || typeof flags !== 'string'
      ? {}
      : { source: typeof pattern === 'string' ? pattern : pattern.source, flags };
  }

  const sites: RegExpSite[] = [];
  for (const node of parents.keys()) {
    if (node.type !== 'RegExpLiteral' && !(isCall(node) && makesRegExp(node))) continue;
    const { line, column } = node.loc!.start;
    const parent = parents.get(node);
    const isSplitBy = isCall(parent) && nameOf(parent.callee) === 'split';
    sites.push({
      kind: node.type === 'RegExpLiteral' ? 'literal' : 'call',
      start: node.start!,
      end: node.end!,
      line,
      column: column + 1,
      ...(node.type === 'RegExpLiteral'
        ? { source: node.pattern, flags: isSplitBy ? node.flags.replace('y', '') : node.flags }
        : patternOf(node)),
      isInert: isInert(node),
      isAccepted: accepted.has(line),
    });
  }
  return { parents, sites: sites.sort((a, b) => a.start - b.start), isModule: program.sourceType === 'module' };
}

/**
 * The regexps in JavaScript, TypeScript or JSX, in order. Code that cannot be parsed throws a `SyntaxError`.
 *
 * @param file - Its extension tells the language.
 * @example
 * findRegExps('const end = "+$"; new RegExp("0" + end);', 'app.js')[0].source; // => '0+$'
 */
export function findRegExps(code: string, file: string): readonly RegExpSite[] {
  expectString(code, 'code');
  expectString(file, 'file');
  return survey(code, file).sites;
}
