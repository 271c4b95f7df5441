import type { AST } from '@eslint-community/regexpp';
import { anyCase, anyLegacyCase } from '../chars/any-case.js';
import { ANY, chars, CharSet, unionOf } from '../chars/char-set.js';
import { DIGIT } from '../chars/named-sets.js';
import { simpleFold } from '../chars/simple-case.js';
import { unicodeProperty } from '../chars/unicode-property.js';
import { excerpt } from '../errors/excerpt.js';
import { HeddleError } from '../errors/heddle-error.js';
import type { Flags } from './flags.js';
import type { ListedStrings, Place } from './tree.js';

/** What does not end a line, for `.`, `^` and `$`. */
export const WITHIN_LINE: CharSet = /* @__PURE__ */ chars('\n\r\u2028\u2029').negate();
const WORD = /* @__PURE__ */ new CharSet([48, 58, 65, 91, 95, 96, 97, 123]);
const SPACE = /* @__PURE__ */ chars(
  '\t\n\v\f\r \xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000\ufeff',
);

const PROPERTY_OF_STRINGS = /\\p\{(?:RGI_\w+|Basic_Emoji|Emoji_Keycap_Sequence)\}/;
/** In UTF-16 units, with room to spare: a kiss with two skin tones has 15. */
const LONGEST_EMOJI = 20;

/** The nodes that stand for a choice of characters. */
export type ClassNode =
  AST.CharacterClassElement | AST.CharacterSet | AST.CharacterClass | AST.ClassIntersection | AST.ClassSubtraction;

/** The members of a class. Under the `v` flag, some may be strings of another length than one. */
export interface Members {
  readonly set: CharSet;
  readonly strings: readonly string[];
}

/** Gives the place of a node in the pattern as the user wrote it. */
export type PlaceOf = (node: AST.Node) => Place;

/** What `\w` and `\b` take for a word character. */
export function wordChars({ ignoreCase, unicode }: Flags): CharSet {
  return ignoreCase && unicode ? anyCase(WORD) : WORD;
}

/** A set as the flags see it: in all its cases under `i`, which the two modes define differently. */
export function withCases(set: CharSet, { ignoreCase, unicode }: Flags): CharSet {
  return ignoreCase ? (unicode ? anyCase : anyLegacyCase)(set) : set;
}

/** The error for a part of a pattern that is well-formed, but that an engine cannot follow. */
export function unsupported(what: string, advice: string, { index, raw }: Place): HeddleError {
  const message = `${what} ${excerpt(raw)} at index ${index} of the regex is not supported. ${advice}`;
  return new HeddleError('UNSUPPORTED', message, index);
}

/** The members of a class, in all their cases under the `i` flag. */
export function membersOf(node: ClassNode, flags: Flags, placeOf: PlaceOf): Members {
  const cased = (set: CharSet): CharSet => withCases(set, flags);
  const inner = (child: ClassNode): Members => membersOf(child, flags, placeOf);
  const negated = (members: Members, negate: boolean): Members =>
    negate ? { set: members.set.negate(), strings: [] } : members;

  switch (node.type) {
    case 'Character':
      return { set: cased(new CharSet([node.value, node.value + 1])), strings: [] };
    case 'CharacterClassRange':
      return { set: cased(new CharSet([node.min.value, node.max.value + 1])), strings: [] };
    case 'CharacterSet':
      return { set: escapeSet(node, flags, placeOf), strings: [] };
    case 'CharacterClass': {
      const parts = node.elements.map(inner);
      const set = unionOf(parts.map((part) => part.set));
      return negated({ set, strings: parts.flatMap((part) => part.strings) }, node.negate);
    }
    case 'ExpressionCharacterClass':
      return negated(inner(node.expression), node.negate);
    case 'ClassIntersection':
    case 'ClassSubtraction': {
      // A chain leans left and may be long. a&&b&&c is a minus the complements of b and c; a--b--c is a minus both.
      const keep = node.type === 'ClassIntersection';
      const rights: Members[] = [];
      let left: ClassNode = node;
      for (; left.type === 'ClassIntersection' || left.type === 'ClassSubtraction'; left = left.left) {
        rights.push(inner(left.right));
      }
      const { set, strings } = inner(left);
      return {
        set: set.minus(unionOf(rights.map((right) => (keep ? right.set.negate() : right.set)))),
        strings: strings.filter((text) => rights.every((right) => right.strings.includes(text) === keep)),
      };
    }
    case 'ClassStringDisjunction': {
      const spell = ({ value }: AST.Character): string => String.fromCodePoint(value);
      const texts = node.alternatives.map(({ elements }) => elements.map(spell));
      const singles = texts.filter((text) => text.length === 1).map(([char]) => chars(char!));
      const strings = texts.filter((text) => text.length !== 1);
      return {
        set: cased(unionOf(singles)),
        strings: strings.map((text) => (flags.ignoreCase ? text.map(simpleFold) : text).join('')),
      };
    }
  }
}

/** The node for a class that has a property of strings in it, if this one has. */
export function listedStrings(node: ClassNode, flags: Flags, placeOf: PlaceOf): ListedStrings | undefined {
  const found = flags.unicodeSets ? PROPERTY_OF_STRINGS.exec(node.raw) : null;
  if (!found) return undefined;
  const place = { index: placeOf(node).index + found.index, raw: found[0] };
  const longest = LONGEST_EMOJI + (node.raw.includes('\\q') ? node.raw.length : 0);
  try {
    return {
      kind: 'strings',
      members: new RegExp(`^${node.raw}$`, flags.ignoreCase ? 'iv' : 'v'),
      set: ANY,
      longest,
      place,
    };
  } catch {
    throw unsupported('The property of strings', 'This runtime does not know it.', place);
  }
}

function escapeSet(node: AST.CharacterSet, flags: Flags, placeOf: PlaceOf): CharSet {
  if (node.kind === 'any') return flags.dotAll ? ANY : WITHIN_LINE;
  const signed = (set: CharSet): CharSet => (node.negate ? set.negate() : set);
  if (node.kind !== 'property')
    return signed(node.kind === 'digit' ? DIGIT : node.kind === 'space' ? SPACE : wordChars(flags));

  let set: CharSet;
  try {
    set = unicodeProperty(node.raw.slice(3, -1));
  } catch {
    throw unsupported('The property', 'This runtime does not know it.', placeOf(node));
  }
  if (!flags.ignoreCase) return signed(set);
  // The two Unicode modes differ here: `u` adds the cases after negating, and `v` before.
  return flags.unicodeSets ? signed(anyCase(set)) : anyCase(signed(set));
}
