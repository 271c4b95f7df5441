import type { AST } from '@eslint-community/regexpp';
import { ANY, CharSet } from '../chars/char-set.js';
import {
  listedStrings,
  membersOf,
  withCases,
  WITHIN_LINE,
  wordChars,
  type ClassNode,
  type PlaceOf,
} from './classes.js';
import type { Flags } from './flags.js';
import { listNode, NONE_AFTER, NONE_BEFORE, ON_BOTH_OR_NEITHER, ON_ONE_SIDE, type Node, type Syntax } from './tree.js';

/** Short classes and single characters recur from pattern to pattern, so their nodes are shared, up to this many. */
const MAX_SHARED = 2000;
const MAX_SHARED_LENGTH = 32;

const shared = /* @__PURE__ */ new Map<string, Node>();

/** Turns the parser's tree into ours. `originOf` maps an offset to the pattern as the user wrote it. */
export function lower(pattern: AST.Pattern, outerFlags: Flags, originOf: (index: number) => number): Syntax {
  const placeOf: PlaceOf = ({ start, raw }) => ({ index: originOf(start), raw });
  const names: (string | undefined)[] = [];
  /** A backreference may come before its group, so their numbers are filled in last. */
  const references: [groups: number[], ref: number | string][] = [];

  function choice(alternatives: readonly AST.Alternative[], flags: Flags): Node {
    const sequences = alternatives.map(({ elements }) => elements.map((node) => element(node, flags)));
    return listNode(
      'or',
      sequences.map((parts) => listNode('seq', parts)),
    );
  }

  function element(node: AST.Element, flags: Flags): Node {
    switch (node.type) {
      case 'Group':
        return choice(node.alternatives, modified(flags, node.modifiers));
      case 'CapturingGroup': {
        const group = names.push(node.name ?? undefined);
        return { kind: 'capture', group, body: choice(node.alternatives, flags) };
      }
      case 'Quantifier': {
        const { min, max, greedy } = node;
        const firstGroup = names.length + 1;
        const body = element(node.element, flags);
        return { kind: 'loop', body, min, max, lazy: !greedy, firstGroup, endGroup: names.length + 1 };
      }
      case 'Assertion':
        return assertion(node, flags);
      case 'Backreference': {
        const groups: number[] = [];
        references.push([groups, node.ref]);
        return { kind: 'backreference', groups, ignoreCase: flags.ignoreCase, place: placeOf(node) };
      }
      default:
        return classNode(node, flags, placeOf);
    }
  }

  function assertion(node: AST.Assertion, flags: Flags): Node {
    switch (node.kind) {
      case 'start':
      case 'end': {
        const holds = node.kind === 'start' ? NONE_BEFORE : NONE_AFTER;
        return { kind: 'edge', set: flags.multiline ? WITHIN_LINE : ANY, holds };
      }
      case 'word':
        return { kind: 'edge', set: wordChars(flags), holds: node.negate ? ON_BOTH_OR_NEITHER : ON_ONE_SIDE };
      default: {
        const body = choice(node.alternatives, flags);
        return { kind: 'look', body, behind: node.kind === 'lookbehind', negated: node.negate, place: placeOf(node) };
      }
    }
  }

  const root = choice(pattern.alternatives, outerFlags);
  for (const [groups, ref] of references) {
    if (typeof ref === 'number') groups.push(ref);
    else for (let i = names.indexOf(ref); i >= 0; i = names.indexOf(ref, i + 1)) groups.push(i + 1);
  }
  return { root, names, unicode: outerFlags.unicode };
}

/** The flags inside a group such as `(?i-s:…)`. */
function modified(flags: Flags, modifiers: AST.Modifiers | null): Flags {
  if (!modifiers) return flags;
  const { add, remove } = modifiers;
  const flag = (name: 'ignoreCase' | 'multiline' | 'dotAll'): boolean => add[name] || (flags[name] && !remove?.[name]);
  return { ...flags, ignoreCase: flag('ignoreCase'), multiline: flag('multiline'), dotAll: flag('dotAll') };
}

function classNode(node: ClassNode, flags: Flags, placeOf: PlaceOf): Node {
  const mode = +flags.ignoreCase + 2 * +flags.dotAll + 4 * (+flags.unicode + +flags.unicodeSets);
  // An escaped digit or `\k` reads differently from pattern to pattern, so a character goes by its value.
  const key = node.type === 'Character' ? `${mode} #${node.value}` : `${mode} ${node.raw}`;
  let result = shared.get(key) ?? listedStrings(node, flags, placeOf);
  if (result) return result;
  const { set, strings } = membersOf(node, flags, placeOf);
  result = { kind: 'set', set };
  if (strings.length > 0) return withStrings(result, strings, flags);
  if (shared.size === MAX_SHARED) shared.clear();
  if (node.raw.length <= MAX_SHARED_LENGTH) shared.set(key, result);
  return result;
}

/** A class prefers its longest strings, then its single characters, and the empty string last. */
function withStrings(singles: Node, strings: readonly string[], flags: Flags): Node {
  const charNode = (char: string): Node => {
    const code = char.codePointAt(0)!;
    return { kind: 'set', set: withCases(new CharSet([code, code + 1]), flags) };
  };
  const spelt = strings.map((text) => Array.from(text, charNode));
  const choices = [[singles], ...spelt].sort((a, b) => b.length - a.length).map((parts) => listNode('seq', parts));
  return listNode('or', choices);
}
