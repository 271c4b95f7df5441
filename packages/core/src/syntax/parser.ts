import { ANY } from '../chars/char-set.js';
import { readClass, readClassEscape, type ClassPart } from './class-parser.js';
import { listedStrings, nodeOfMembers, rangeOf, WITHIN_LINE, wordChars } from './classes.js';
import type { Flags } from './flags.js';
import type { PatternReader } from './pattern-reader.js';
import { listNode, NONE_AFTER, NONE_BEFORE, ON_BOTH_OR_NEITHER, ON_ONE_SIDE, type Node, type Syntax } from './tree.js';

const QUANTIFIER = /(?:([*+?])|\{(\d+)(,(\d*))?\})(\?)?/y;

/** A class without the flag `v`, as far as it can be told without reading its members. */
const WHOLE_CLASS = /\[[^\\\]]*(?:\\[^][^\\\]]*)*\]/y;

/** Classes and characters recur within patterns and between them, so their nodes are shared, up to about so many bytes. */
const MAX_SHARED_BYTES = 2 ** 21;
const SHARED_BYTES = { node: 600, perSourceUnit: 40 };

const shared = /* @__PURE__ */ new Map<string | number, Node>();
let sharedBytes = 0;

/** Reads a whole pattern, by the grammar of ECMAScript 2025 with its Annex B. `groupCount` is that of its groups. */
export function readPattern(reader: PatternReader, outerFlags: Flags, groupCount: number): Syntax {
  const names: (string | undefined)[] = [];
  /** The names that could take part in one match with what is being read. Only other alternatives may repeat them. */
  const rivals: string[] = [];
  /** A backreference may come before its group, so the numbers for names are filled in last. */
  const references: [groups: number[], name: string][] = [];

  function choice(flags: Flags): Node {
    const alternatives: Node[] = [];
    const outer = rivals.length;
    const own: string[] = [];
    do {
      const parts: Node[] = [];
      while (!'|)'.includes(reader.next)) parts.push(term(flags));
      alternatives.push(listNode('seq', parts));
      while (rivals.length > outer) own.push(rivals.pop()!);
    } while (reader.eat('|'));
    for (const name of own) rivals.push(name);
    return listNode('or', alternatives);
  }

  function term(flags: Flags): Node {
    const firstGroup = names.length + 1;
    const anchor = reader.match(/[$^]|\\b/iy, '$^\\')?.[0];
    if (anchor === '^' || anchor === '$')
      return {
        kind: 'edge',
        set: flags.multiline ? WITHIN_LINE : ANY,
        holds: anchor === '^' ? NONE_BEFORE : NONE_AFTER,
      };
    if (anchor)
      return { kind: 'edge', set: wordChars(flags), holds: anchor === '\\b' ? ON_ONE_SIDE : ON_BOTH_OR_NEITHER };
    const start = reader.index;
    const [look, behind, sign] = reader.match(/\(\?(<?)([=!])/y, '(') ?? [];
    const body: Node = look
      ? {
          kind: 'look',
          body: inside(flags),
          behind: behind === '<',
          negated: sign === '!',
          place: reader.placeFrom(start),
        }
      : atom(flags);
    const times = look && (behind === '<' || flags.unicode) ? null : reader.match(QUANTIFIER, '*+?{');
    if (!times) return body;
    const [, short, least, comma, most, lazy] = times;
    const min = short ? +(short === '+') : Number(least);
    const max = short === '?' ? 1 : (short ?? most === '') ? Infinity : Number(comma ? most : least);
    if (max < min) reader.fail('Counts out of order');
    const place = reader.placeFrom(start);
    return { kind: 'loop', body, min, max, lazy: lazy !== undefined, firstGroup, endGroup: names.length + 1, place };
  }

  function atom(flags: Flags): Node {
    const start = reader.index;
    if (reader.eat('(')) return group(flags);
    if (reader.match(QUANTIFIER, '*+?{')) reader.fail('Nothing to repeat');
    if (flags.unicode && '{}]'.includes(reader.next)) reader.fail('A bracket that needs a backslash');
    if (reader.eat('.')) return { kind: 'set', set: flags.dotAll ? ANY : WITHIN_LINE };
    const whole = flags.unicodeSets ? null : reader.match(WHOLE_CLASS, '[');
    const known = whole && shared.get(keyOf(whole[0], flags));
    if (known) return known;
    reader.index = start;
    const part = reader.eat('[') ? readClass(reader, flags) : readClassEscape(reader, flags);
    if (part) return classNode(part, start, flags);
    if (!reader.eat('\\')) return charNode(reader.char(), flags);
    const groups = referredGroups();
    if (!groups) return charNode(reader.escape(false), flags);
    return { kind: 'backreference', groups, ignoreCase: flags.ignoreCase, place: reader.placeFrom(start) };
  }

  /** After a backslash: the groups of a backreference, if it is one. */
  function referredGroups(): number[] | undefined {
    if (reader.hasNames && reader.eat('k<')) {
      const groups: number[] = [];
      references.push([groups, reader.groupName()]);
      return groups;
    }
    const { index } = reader;
    const digits = reader.match(/[1-9]\d*/y)?.[0];
    if (digits && Number(digits) <= groupCount) return [Number(digits)];
    if (digits && reader.unicode) reader.fail('A backreference to no group');
    reader.index = index;
    return undefined;
  }

  function group(flags: Flags): Node {
    const modifiers = reader.match(/\?([ims]*)(?:-([ims]*))?:/y);
    if (modifiers) {
      const [all, added = '', removed = ''] = modifiers;
      if (all === '?-:' || /([ims]).*\1/.test(all)) reader.fail('Invalid flags in a group');
      const flag = (letter: string, isOn: boolean): boolean =>
        added.includes(letter) || (isOn && !removed.includes(letter));
      const { ignoreCase, multiline, dotAll } = flags;
      return inside({
        ...flags,
        ignoreCase: flag('i', ignoreCase),
        multiline: flag('m', multiline),
        dotAll: flag('s', dotAll),
      });
    }
    const name = reader.eat('?') ? (reader.eat('<') ? reader.groupName() : reader.fail('Invalid group')) : undefined;
    if (name !== undefined && rivals.includes(name)) reader.fail('Duplicate group name');
    if (name !== undefined) rivals.push(name);
    return { kind: 'capture', group: names.push(name), body: inside(flags) };
  }

  function inside(flags: Flags): Node {
    const body = choice(flags);
    return reader.eat(')') ? body : reader.fail('Unterminated group');
  }

  function classNode({ members }: ClassPart, start: number, flags: Flags): Node {
    const place = reader.placeFrom(start);
    return sharedNode(keyOf(place.raw, flags), () => listedStrings(place, flags) ?? nodeOfMembers(members(), flags));
  }

  /** Whether a class may hold `\k` depends on the names of the pattern. */
  const keyOf = (raw: string, flags: Flags): string => `${modeOf(flags)}${+reader.hasNames}${raw}`;

  const root = choice(outerFlags);
  if (reader.next === ')') reader.fail("Unmatched ')'");
  for (const [groups, name] of references) {
    for (let i = names.indexOf(name); i >= 0; i = names.indexOf(name, i + 1)) groups.push(i + 1);
    if (groups.length === 0) reader.fail('A backreference to no group');
  }
  return { root, names, unicode: outerFlags.unicode };
}

const modeOf = (flags: Flags): number => +flags.ignoreCase + 2 * (+flags.unicode + +flags.unicodeSets);

const charNode = (code: number, flags: Flags): Node =>
  sharedNode(8 * code + modeOf(flags), () => ({ kind: 'set', set: rangeOf(code, code, flags) }));

function sharedNode(key: string | number, make: () => Node): Node {
  let node = shared.get(key);
  if (node) return node;
  node = make();
  if (node.kind === 'set') shared.set(key, node);
  sharedBytes += SHARED_BYTES.node + SHARED_BYTES.perSourceUnit * String(key).length;
  if (sharedBytes > MAX_SHARED_BYTES) {
    shared.clear();
    sharedBytes = 0;
  }
  return node;
}
