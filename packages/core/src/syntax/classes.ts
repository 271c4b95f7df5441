// What the classes of a pattern mean under its flags.
import { anyCase, anyLegacyCase } from '../chars/any-case.js';
import { ANY, chars, CharSet } from '../chars/char-set.js';
import { DIGIT } from '../chars/named-sets.js';
import { excerpt } from '../errors/excerpt.js';
import { HeddleError } from '../errors/heddle-error.js';
import type { Flags } from './flags.js';
import { listNode, type ListedStrings, type Node, type Place } from './tree.js';

/** What does not end a line, for `.`, `^` and `$`. */
export const WITHIN_LINE: CharSet = /* @__PURE__ */ chars('\n\r\u2028\u2029').negate();
const WORD = /* @__PURE__ */ new CharSet([48, 58, 65, 91, 95, 96, 97, 123]);
const SPACE = /* @__PURE__ */ chars(
  '\t\n\v\f\r \xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000\ufeff',
);

/** The name of a property whose members may be several characters long. */
export const PROPERTY_OF_STRINGS =
  /\\p\{(?:RGI_Emoji(?:_(?:Flag|Modifier|Tag|ZWJ)_Sequence)?|Basic_Emoji|Emoji_Keycap_Sequence)\}/;
/** In UTF-16 units, with room to spare: a kiss with two skin tones has 15. */
const LONGEST_EMOJI = 20;

/** The members of a class. Under the `v` flag, some may be strings of another length than one. */
export interface Members {
  readonly set: CharSet;
  readonly strings: readonly string[];
}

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

/** The characters from one code to another, in all their cases under `i`. */
export function rangeOf(first: number, last: number, flags: Flags): CharSet {
  return withCases(new CharSet([first, last + 1]), flags);
}

/** The set of `\d`, `\s` or `\w`, or of their capitals. */
export function escapeSet(letter: string, flags: Flags): CharSet {
  const small = letter.toLowerCase();
  const set = small === 'd' ? DIGIT : small === 's' ? SPACE : wordChars(flags);
  return letter === small ? set : set.negate();
}

/** The set of `\p` or `\P`. The two Unicode modes differ under `i`: `u` adds the cases after negating, and `v` before. */
export function propertySet(property: CharSet, negated: boolean, flags: Flags): CharSet {
  const signed = (set: CharSet): CharSet => (negated ? set.negate() : set);
  return flags.unicodeSets ? signed(withCases(property, flags)) : withCases(signed(property), flags);
}

/** The node for a class that has a property of strings in it, if this one has. */
export function listedStrings({ index, raw }: Place, flags: Flags): ListedStrings | undefined {
  const found = flags.unicodeSets ? PROPERTY_OF_STRINGS.exec(raw) : null;
  if (!found) return undefined;
  const place = { index: index + found.index, raw: found[0] };
  const longest = LONGEST_EMOJI + (raw.includes('\\q') ? raw.length : 0);
  try {
    return {
      kind: 'strings',
      members: new RegExp(`^${raw}$`, flags.ignoreCase ? 'iv' : 'v'),
      set: ANY,
      longest,
      place,
    };
  } catch {
    throw unsupported('The property of strings', 'This runtime does not know it.', place);
  }
}

/** A class prefers its longest strings, then its single characters, and the empty string last. */
export function nodeOfMembers({ set, strings }: Members, flags: Flags): Node {
  const charNode = (char: string): Node => ({ kind: 'set', set: withCases(chars(char), flags) });
  const spelt = strings.map((text) => Array.from(text, charNode));
  const choices = [[{ kind: 'set', set } as const], ...spelt].sort((a, b) => b.length - a.length);
  return listNode(
    'or',
    choices.map((parts) => listNode('seq', parts)),
  );
}
