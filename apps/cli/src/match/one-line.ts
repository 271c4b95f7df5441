import { RegExpParser, visitRegExpAST, type AST } from '@eslint-community/regexpp';

/** What the command needs to know of a pattern that is meant for one line. */
export interface LinePattern {
  /** The same for a block of lines, under the `m` flag, if it can be put so. */
  readonly forBlocks: string | undefined;
  readonly mayBeEmpty: boolean;
  readonly hasLazyQuantifier: boolean;
  readonly namesLineEnd: boolean;
  /** The names of its groups, from group 1. */
  readonly groups: readonly (string | null)[];
}

const OPPOSITES: Record<string, string | undefined> = { '\\s': '\\S', '\\W': '\\w', '\\D': '\\d' };

/** Reads a pattern. Gives `undefined` for one that is not JavaScript's under these flags. */
export function readLinePattern(source: string, flags: string): LinePattern | undefined {
  let pattern: AST.Pattern;
  try {
    pattern = new RegExpParser().parsePattern(source, 0, source.length, { unicode: flags.includes('u') });
  } catch {
    return undefined;
  }
  const edits: [node: AST.Node, text: string][] = [];
  const groups: (string | null)[] = [];
  const seen = { modifiers: false, lazy: false, lineEnd: false };
  // No part may take a line end. Then no match crosses one, and a lookaround sees it as the end of the text.
  const confine = (node: AST.Character | AST.CharacterClass | AST.CharacterSet): void => {
    if (node.parent.type !== 'Alternative' && node.parent.type !== 'Quantifier') return;
    if (node.type === 'Character' ? node.value !== 10 && node.value !== 13 : !takesLineEnd(node.raw, flags)) return;
    seen.lineEnd ||= node.type === 'Character' && (node.parent.type === 'Alternative' || node.parent.min > 0);
    edits.push([node, withoutLineEnds(node)]);
  };
  visitRegExpAST(pattern, {
    onCharacterEnter: confine,
    onCharacterClassEnter: confine,
    onCharacterSetEnter: confine,
    onCapturingGroupEnter: ({ name }) => groups.push(name),
    onModifiersEnter: ({ raw }) => (seen.modifiers ||= /[ms]/.test(raw)),
    onQuantifierEnter: ({ greedy }) => (seen.lazy ||= !greedy),
  });
  let [confined, copied] = ['', 0];
  for (const [{ start, end }, text] of edits) [confined, copied] = [confined + source.slice(copied, start) + text, end];
  return {
    forBlocks: seen.modifiers ? undefined : confined + source.slice(copied),
    mayBeEmpty: mayBeEmpty(pattern),
    hasLazyQuantifier: seen.lazy,
    namesLineEnd: seen.lineEnd,
    groups,
  };
}

function takesLineEnd(set: string, flags: string): boolean {
  try {
    return new RegExp(set, flags).test('\r\n');
  } catch {
    return true;
  }
}

/** One class where that can be had, since a loop over a class is much faster than one over a group. */
function withoutLineEnds(node: AST.Character | AST.CharacterClass | AST.CharacterSet): string {
  const opposite = OPPOSITES[node.raw];
  if (opposite) return `[^\\r\\n${opposite}]`;
  if (node.type === 'CharacterClass' && node.negate) return `[^\\r\\n${node.raw.slice(2).replace(/^-/, '\\-')}`;
  return /^\[(?:\\s\\S|\\S\\s)\]$/.test(node.raw) ? '[^\\r\\n]' : `(?:(?![\\r\\n])${node.raw})`;
}

function mayBeEmpty(node: AST.Node): boolean {
  if (node.type === 'Assertion' || node.type === 'Backreference') return true;
  if (node.type === 'Alternative') return node.elements.every(mayBeEmpty);
  if (node.type === 'Quantifier') return node.min === 0 || mayBeEmpty(node.element);
  return node.type !== 'ClassStringDisjunction' && 'alternatives' in node && node.alternatives.some(mayBeEmpty);
}
