import { ANY, chars, CharSet } from '../chars/char-set.js';
import { ASCII, DIGIT, HEX_DIGIT, LETTER, LOWER, UPPER, WHITESPACE } from '../chars/named-sets.js';
import { unicodeProperty } from '../chars/unicode-property.js';
import { escapeUnprintable, excerpt } from '../errors/excerpt.js';

const MAX_LISTED = 12;
/** No range in a message spans two of these: digits, capitals, small letters, and all else. */
const KINDS = /* @__PURE__ */ [
  [48, 58],
  [65, 91],
  [97, 123],
  [0, 48, 58, 65, 91, 97, 123, 0x110000],
].map((ranges) => new CharSet(ranges));

const described = /* @__PURE__ */ new WeakMap<CharSet, string>();

/** `a`, `a or b`, `a, b or c`. */
export function joinWith(word: 'and' | 'or', items: readonly string[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${word} ${items.at(-1)!}`;
}

/** A list of alternatives, cut short when it is long. */
export function listChoices(items: readonly string[]): string {
  if (items.length <= MAX_LISTED) return joinWith('or', items);
  return joinWith('or', [...items.slice(0, MAX_LISTED - 2), 'others']);
}

/** `1 digit`, `2 digits`. */
export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** The everyday name of a set, if it has one. */
export function nounFor(set: CharSet): string | undefined {
  const names: [CharSet, string][] = [
    [ANY, 'character'],
    [DIGIT, 'digit'],
    [HEX_DIGIT, 'hexadecimal digit'],
    [ASCII, 'ASCII character'],
    [LETTER, 'letter'],
    [UPPER, 'upper-case letter'],
    [LOWER, 'lower-case letter'],
    [WHITESPACE, 'white-space character'],
  ];
  const same = (named: CharSet): boolean =>
    // Listing a Unicode property is slow, so a few characters are tried first.
    [9, 48, 65, 97, 0x2003, 0x3a9, 0x3c9].every((code) => named.hasCode(code) === set.hasCode(code)) &&
    named.bounds.join() === set.bounds.join();
  return (names.find(([named]) => named === set) ?? names.find(([named]) => same(named)))?.[1];
}

/** One character of a set, in words: `a digit`, `"-" or a-z`, `anything but "/"`. */
export function describeSet(set: CharSet): string {
  return described.get(set) ?? described.set(set, describeAfresh(set)).get(set)!;
}

function describeAfresh(set: CharSet): string {
  const noun = nounFor(set);
  if (noun) return `${/^[Au]/.test(noun) ? 'an' : 'a'} ${noun}`;
  return set.size > ANY.size / 2 ? `anything but ${describeSet(set.negate())}` : listMembers(set);
}

function listMembers(set: CharSet): string {
  const items: string[] = [];
  for (const [name, members, group] of [
    ['a letter', 'aZéЖ', LETTER],
    ['an accent', '\u0301\u0308\u093f', unicodeProperty('M')],
    ['white space', ' \t\n', WHITESPACE.union(chars('\ufeff'))],
    ['a line break', '\n\r', chars('\n\r\u2028\u2029')],
    ['', 'sS', chars('ſ\u212a')],
  ] as const) {
    if (!set.every(members)) continue;
    set = set.minus(group);
    if (name) items.push(name);
  }
  const rest = KINDS.flatMap((kind) => set.intersect(kind).ranges())
    .sort(([a], [b]) => a - b)
    .flatMap(([first, last]) => {
      const [from, to] = [String.fromCodePoint(first), String.fromCodePoint(last)];
      // A mark would sit on whatever is printed before it.
      if (/\p{M}/u.test(from + to))
        return [first, last]
          .slice(0, last - first + 1)
          .map((code) => `U+${code.toString(16).toUpperCase().padStart(4, '0')}`)
          .join(' to ');
      if (last - first > 2 && !/[\p{P}\p{S} ]/u.test(from + to)) return escapeUnprintable(`${from}-${to}`);
      if (last - first > 5) return `${excerpt(from)} to ${excerpt(to)}`;
      return Array.from({ length: last - first + 1 }, (_, i) => excerpt(String.fromCodePoint(first + i)));
    });
  return listChoices([...items, ...rest]) || 'nothing';
}
