import type { Fault } from '../automata/matcher.js';
import { ANY, chars, type CharSet } from '../chars/char-set.js';
import { ASCII, DIGIT, HEX_DIGIT, LETTER, LOWER, UPPER, WHITESPACE } from '../chars/named-sets.js';
import { escapeUnprintable, excerpt } from '../errors/excerpt.js';

const MAX_LISTED = 12;

/** `a`, `a or b`, `a, b or c`. */
export function joinWithOr(items: readonly string[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} or ${items.at(-1)!}`;
}

/** A list of alternatives, cut short when it is long. */
export function listChoices(items: readonly string[]): string {
  if (items.length <= MAX_LISTED) return joinWithOr(items);
  return joinWithOr([...items.slice(0, MAX_LISTED - 2), 'others']);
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
  const noun = nounFor(set);
  if (noun) return `${/^[Au]/.test(noun) ? 'an' : 'a'} ${noun}`;
  return set.size > ANY.size / 2 ? `anything but ${describeSet(set.negate())}` : listMembers(set);
}

function listMembers(set: CharSet): string {
  const items: string[] = [];
  for (const [name, members, group] of [
    ['a letter', 'aZéЖ', LETTER],
    ['white space', ' \t\n', WHITESPACE.union(chars('\ufeff'))],
    ['a line break', '\n\r', chars('\n\r\u2028\u2029')],
    ['', 'sS', chars('ſ\u212a')],
  ] as const) {
    if (!set.every(members)) continue;
    set = set.minus(group);
    if (name) items.push(name);
  }
  const rest = set.ranges().flatMap(([first, last]) => {
    const [from, to] = [String.fromCodePoint(first), String.fromCodePoint(last)];
    if (last - first > 2 && !/[\p{P}\p{S} ]/u.test(from + to)) return escapeUnprintable(`${from}-${to}`);
    if (last - first > 5) return `${excerpt(from)} to ${excerpt(to)}`;
    return Array.from({ length: last - first + 1 }, (_, i) => excerpt(String.fromCodePoint(first + i)));
  });
  return listChoices([...items, ...rest]) || 'nothing';
}

/** Why a text fails, for a rule that has no words of its own. */
export function describeFault(text: string, { index, expected, mayEnd }: Fault): string {
  if (!expected) return 'is not valid';
  const code = text.codePointAt(index);
  if (expected.size === 0 && !mayEnd) return 'cannot be valid: the rule allows no text at all';
  if (code === undefined) return `${index === 0 ? 'is empty' : 'ends too soon'}: expected ${describeSet(expected)}`;
  const found = excerpt(String.fromCodePoint(code));
  return `expected ${expected.size === 0 ? 'nothing more' : describeSet(expected)}, but found ${found}`;
}
