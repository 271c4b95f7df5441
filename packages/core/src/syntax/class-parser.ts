import { chars, unionOf, type CharSet } from '../chars/char-set.js';
import { simpleFold } from '../chars/simple-case.js';
import { unicodeProperty } from '../chars/unicode-property.js';
import { escapeSet, PROPERTY_OF_STRINGS, propertySet, rangeOf, withCases, type Members } from './classes.js';
import type { Flags } from './flags.js';
import type { PatternReader } from './pattern-reader.js';

/** A class, or a part of one. Its members are worked out only if it has not been seen before. */
export interface ClassPart {
  readonly members: () => Members;
  /** Whether its spelling allows strings, which may not be negated. */
  readonly mayHaveStrings?: boolean;
}

/** What a class under `v` refuses unless it is escaped. */
const RESERVED = /([!#$%&*+,.:;<=>?@^`~])\1|[()[\]{}/|-]/y;

const plain = (set: () => CharSet): ClassPart => ({ members: () => ({ set: set(), strings: [] }) });

/** Reads an escape such as `\d` or `\p{L}`, if one comes next. */
export function readClassEscape(reader: PatternReader, flags: Flags): ClassPart | undefined {
  const letter = reader.match(flags.unicode ? /\\([dswp])/iy : /\\([dsw])/iy, '\\')?.[1];
  if (letter !== 'p' && letter !== 'P') return letter === undefined ? undefined : plain(() => escapeSet(letter, flags));
  const name = reader.match(/\{([\w=]+)\}/y)?.[1] ?? '';
  if (flags.unicodeSets && PROPERTY_OF_STRINGS.test(`\\${letter}{${name}}`))
    return { ...plain(() => unionOf([])), mayHaveStrings: true };
  try {
    const property = unicodeProperty(name);
    return plain(() => propertySet(property, letter === 'P', flags));
  } catch {
    return reader.fail('Unknown property');
  }
}

/** Reads a class, after its `[`. */
export function readClass(reader: PatternReader, flags: Flags): ClassPart {
  const negated = reader.eat('^');
  const parts: ClassPart[] = [];
  const partOf = (item: ClassPart | number): ClassPart =>
    typeof item === 'number' ? plain(() => rangeOf(item, item, flags)) : item;
  let operator: string | undefined;
  while (!reader.eat(']')) {
    if (operator && !reader.eat(operator)) reader.fail(reader.next ? 'Mixed set operations' : 'Unterminated class');
    if (operator === '&&' && reader.next === '&') reader.fail('Invalid character in a class');
    const first = readItem(reader, flags);
    if (flags.unicodeSets && parts.length === 0)
      operator = ['&&', '--'].find((sign) => reader.source.startsWith(sign, reader.index));
    if (operator ?? !reader.match(flags.unicodeSets ? /-/y : /-(?!\])/y, '-')) {
      parts.push(partOf(first));
      continue;
    }
    const last = readItem(reader, flags);
    if (typeof first === 'number' && typeof last === 'number') {
      if (first > last) reader.fail('Range out of order in a class');
      parts.push(plain(() => rangeOf(first, last, flags)));
    } else {
      if (flags.unicode) reader.fail('A range needs a character at each end');
      parts.push(partOf(first), partOf(45), partOf(last));
    }
  }
  const hasStrings = (part: ClassPart): boolean => part.mayHaveStrings === true;
  const mayHaveStrings = operator === '--' ? hasStrings(parts[0]!) : parts[operator ? 'every' : 'some'](hasStrings);
  if (negated && mayHaveStrings) reader.fail('A negated class may not have strings');
  const members = (): Members => combined(parts, operator);
  return negated ? plain(() => members().set.negate()) : { members, mayHaveStrings };
}

/** The union of some parts. With an operator, it is what the first shares with all the others, or with none. */
function combined(parts: readonly ClassPart[], operator: string | undefined): Members {
  const all = parts.map(({ members }) => members());
  if (!operator) return { set: unionOf(all.map(({ set }) => set)), strings: all.flatMap(({ strings }) => strings) };
  const { set, strings } = all.shift()!;
  const keep = operator === '&&';
  return {
    set: set.minus(unionOf(all.map((other) => (keep ? other.set.negate() : other.set)))),
    strings: strings.filter((text) => all.every((other) => other.strings.includes(text) === keep)),
  };
}

function readItem(reader: PatternReader, flags: Flags): ClassPart | number {
  if (flags.unicodeSets && reader.eat('[')) return readClass(reader, flags);
  if (flags.unicodeSets && reader.eat('\\q{')) return readStrings(reader, flags);
  return readClassEscape(reader, flags) ?? readChar(reader, flags);
}

function readChar(reader: PatternReader, { unicodeSets }: Flags): number {
  if (reader.next === '') reader.fail('Unterminated class');
  if (unicodeSets && reader.match(/\\(?=[!#%&,:;<=>@`~])/y)) return reader.char();
  if (reader.eat('\\')) return reader.escape(true);
  const { index } = reader;
  if (!unicodeSets || !reader.match(RESERVED)) return reader.char();
  reader.index = index;
  return reader.fail('Invalid character in a class');
}

/** Reads the strings of a `\q{…}`, after its brace. */
function readStrings(reader: PatternReader, flags: Flags): ClassPart {
  const texts: string[][] = [[]];
  while (!reader.eat('}')) {
    if (reader.eat('|')) texts.push([]);
    else texts.at(-1)!.push(String.fromCodePoint(readChar(reader, flags)));
  }
  const strings = texts.filter((text) => text.length !== 1);
  const members = (): Members => ({
    set: withCases(unionOf(texts.flatMap((text) => (text.length === 1 ? chars(text[0]!) : []))), flags),
    strings: strings.map((text) => (flags.ignoreCase ? text.map(simpleFold) : text).join('')),
  });
  return { members, mayHaveStrings: strings.length > 0 };
}
