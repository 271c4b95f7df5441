import { expectCount, expectList, expectString, wrongType } from '../errors/arguments.js';
import { KIND, kindOf, type Kind } from '../errors/kinds.js';
import { alignForward, CODE_POINT_END, codePointBefore, widthOf } from './code-points.js';
import { combineRanges, inRanges, pairsOf, printRanges, rangesOfCodes, type Ranges } from './ranges.js';

/** A set that rests on the runtime's Unicode tables: cheap to ask about one character, costly to list. */
export interface LazyMembers {
  has(code: number): boolean;
  list(): Ranges;
  /** How the set prints, where it has a name. */
  readonly source?: string;
  /** Set where listing takes no scan of all Unicode. */
  readonly quick?: boolean;
}

/** An immutable set of characters. Make one with `chars`, `charRange` or `charClass`. */
export class CharSet {
  /** @internal Present exactly when the members depend on the runtime's Unicode version. */
  readonly lazy: LazyMembers | undefined;
  #ranges: Ranges | undefined;
  /** Per ASCII character: 0 not yet asked, 1 outside, 2 inside. */
  #ascii: Uint8Array | undefined;
  #source: string | undefined;

  /** @internal */
  constructor(members: Ranges | LazyMembers) {
    [this.lazy, this.#ranges] = 'list' in members ? [members, undefined] : [undefined, members];
  }

  /** @internal */
  get [KIND](): Kind {
    return 'set';
  }

  /** @internal The members as half-open ranges. */
  get bounds(): Ranges {
    return (this.#ranges ??= this.lazy!.list());
  }

  /** @internal */
  hasCode(code: number): boolean {
    return this.#ranges ? inRanges(this.#ranges, code) : this.lazy!.has(code);
  }

  /** How many characters the set holds. */
  get size(): number {
    return this.bounds.reduce((sum, bound, i) => (i % 2 ? sum + bound : sum - bound), 0);
  }

  /**
   * Whether the set holds this character. False for a string that is not one character.
   *
   * @example
   * chars('a😀').has('😀'); // => true
   */
  has(char: string): boolean {
    expectString(char, 'char');
    const code = char.codePointAt(0);
    return code !== undefined && widthOf(code) === char.length && this.hasCode(code);
  }

  /**
   * The members as ascending, inclusive ranges of code points.
   *
   * @example
   * chars('abcx').ranges(); // => [[97, 99], [120, 120]]
   */
  ranges(): [first: number, last: number][] {
    return pairsOf(this.bounds);
  }

  /**
   * The members, in code point order.
   *
   * @example
   * [...chars('cab')]; // => ['a', 'b', 'c']
   */
  *[Symbol.iterator](): IterableIterator<string> {
    for (const [first, last] of this.ranges()) {
      for (let code = first; code <= last; code++) yield String.fromCodePoint(code);
    }
  }

  /**
   * The characters in either set.
   *
   * @example
   * DIGIT.union(chars('x')).toString(); // => '[0-9x]'
   */
  union(other: CharSet): CharSet {
    return combine(this, other, (a, b) => a || b, unionSource);
  }

  /**
   * The characters in both sets.
   *
   * @example
   * UPPER.intersect(ASCII).toString(); // => '[A-Z]'
   */
  intersect(other: CharSet): CharSet {
    return combine(this, other, (a, b) => a && b);
  }

  /**
   * The characters in this set and not in the other.
   *
   * @example
   * DIGIT.minus(chars('0')).toString(); // => '[1-9]'
   */
  minus(other: CharSet): CharSet {
    return combine(this, other, (a, b) => a && !b);
  }

  /**
   * Every character that is not in this set.
   *
   * @example
   * DIGIT.negate().toString(); // => '[^0-9]'
   */
  negate(): CharSet {
    return combine(
      ANY,
      this,
      (a, b) => a && !b,
      (_, set) => insideOf(set)?.replace(/^/, '[^').concat(']'),
    );
  }

  /**
   * The set as a regex class, which `charClass` reads back.
   *
   * @example
   * chars('fedcba9876543210').toString(); // => '[0-9a-f]'
   */
  toString(): string {
    return (this.#source ??= this.lazy?.source ?? printRanges(this.bounds));
  }

  /**
   * The set in JSON is its class, so that issues can be sent as they are.
   *
   * @example
   * JSON.stringify(DIGIT); // => '"[0-9]"'
   */
  toJSON(): string {
    return this.toString();
  }

  /**
   * Whether every character of the text is in the set. True for the empty text.
   *
   * @example
   * DIGIT.every('2024'); // => true
   */
  every(text: string): boolean {
    expectString(text);
    return this.#seek(text, 0, false) === text.length;
  }

  /**
   * Whether any character of the text is in the set. False for the empty text.
   *
   * @example
   * DIGIT.some('r2'); // => true
   */
  some(text: string): boolean {
    return this.indexIn(text) >= 0;
  }

  /**
   * How many characters of the text are in the set.
   *
   * @example
   * DIGIT.count('r2d2'); // => 2
   */
  count(text: string): number {
    expectString(text);
    let count = 0;
    for (let i = 0; i < text.length;) {
      const code = text.codePointAt(i)!;
      if (this.#holds(code)) count++;
      i += widthOf(code);
    }
    return count;
  }

  /**
   * The offset of the first member at or after `from`, or -1.
   *
   * @example
   * DIGIT.indexIn('r2d2', 2); // => 3
   */
  indexIn(text: string, from = 0): number {
    expectString(text);
    expectCount(from, 'from', -Infinity, Infinity);
    const index = this.#seek(text, alignForward(text, Math.max(from, 0)), true);
    return index < text.length ? index : -1;
  }

  /**
   * The offset of the last member, or -1.
   *
   * @example
   * DIGIT.lastIndexIn('r2d2!'); // => 3
   */
  lastIndexIn(text: string): number {
    expectString(text);
    const end = this.#seekBack(text, true);
    return end === 0 ? -1 : end - widthOf(codePointBefore(text, end));
  }

  /**
   * The text without the set's members.
   *
   * @example
   * DIGIT.remove('r2d2'); // => 'rd'
   */
  remove(text: string): string {
    return this.#replaceRuns(text, true, '');
  }

  /**
   * The text with only the set's members.
   *
   * @example
   * DIGIT.keep('r2d2'); // => '22'
   */
  keep(text: string): string {
    return this.#replaceRuns(text, false, '');
  }

  /**
   * The text without the members at its two ends.
   *
   * @example
   * chars('-').trim('--a-b-'); // => 'a-b'
   */
  trim(text: string): string {
    expectString(text);
    return text.slice(this.#seek(text, 0, false), this.#seekBack(text, false));
  }

  /**
   * The text with each run of members replaced.
   *
   * @example
   * WHITESPACE.collapse('a \t b', ' '); // => 'a b'
   */
  collapse(text: string, replacement: string): string {
    expectString(replacement, 'replacement');
    return this.#replaceRuns(text, true, replacement);
  }

  /**
   * The pieces between members. As with `String.prototype.split`, empty pieces are kept.
   *
   * @example
   * chars(',;').split('a,b;;c'); // => ['a', 'b', '', 'c']
   */
  split(text: string): string[] {
    expectString(text);
    const pieces: string[] = [];
    for (let start = 0; ;) {
      const end = this.#seek(text, start, true);
      pieces.push(text.slice(start, end));
      if (end === text.length) return pieces;
      start = end + widthOf(text.codePointAt(end)!);
    }
  }

  /** @internal What Node's `console.log` shows. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `CharSet ${this.toString()}`;
  }

  #holds(code: number): boolean {
    if (code >= 128) return this.hasCode(code);
    const known = (this.#ascii ??= new Uint8Array(128));
    return (known[code] ||= this.hasCode(code) ? 2 : 1) === 2;
  }

  /** The first offset from `index` whose character's membership is `member`, or the text's length. */
  #seek(text: string, index: number, member: boolean): number {
    while (index < text.length) {
      const code = text.codePointAt(index)!;
      if (this.#holds(code) === member) return index;
      index += widthOf(code);
    }
    return text.length;
  }

  /** The offset just after the last character whose membership is `member`, or 0. */
  #seekBack(text: string, member: boolean): number {
    let end = text.length;
    while (end > 0) {
      const code = codePointBefore(text, end);
      if (this.#holds(code) === member) break;
      end -= widthOf(code);
    }
    return end;
  }

  #replaceRuns(text: string, member: boolean, replacement: string): string {
    expectString(text);
    let result = '';
    for (let start = 0; ;) {
      const end = this.#seek(text, start, member);
      result += text.slice(start, end);
      if (end === text.length) return result;
      result += replacement;
      start = this.#seek(text, end, !member);
    }
  }
}

/** Every character. */
export const ANY: CharSet = /* @__PURE__ */ new CharSet([0, CODE_POINT_END]);

/** Whether a value is a set, from this copy of the package or from a plugin's own. */
export function isCharSet(value: unknown): value is CharSet {
  return kindOf(value) === 'set';
}

/** Whether a set's `bounds` can be had without a scan of all Unicode. */
export function isQuickToList({ lazy }: CharSet): boolean {
  return !lazy || lazy.quick === true;
}

/** Throws a `TypeError` unless the value is a set. */
export function expectCharSet(value: unknown, name = 'set'): asserts value is CharSet {
  if (!isCharSet(value)) throw wrongType(name, "a CharSet, such as chars('abc')", value);
}

/**
 * The union of many sets. Unlike a chain of `union` calls, it stays fast for thousands.
 *
 * @example
 * unionOf([DIGIT, chars('x')]).toString(); // => '[0-9x]'
 */
export function unionOf(sets: Iterable<CharSet>): CharSet {
  const list = expectList(sets, 'sets');
  if (list.length === 1) expectCharSet(list[0]);
  if (list.length < 2) return list[0] ?? new CharSet([]);
  const half = list.length >> 1;
  return unionOf(list.slice(0, half)).union(unionOf(list.slice(half)));
}

/** What stands between the brackets of a set, if it is short and not negated. */
function insideOf(set: CharSet): string | undefined {
  const source = set.lazy ? set.lazy.source : set.bounds.length < 100 ? set.toString() : undefined;
  return source && source.length < 1000 && source[1] !== '^' ? source.slice(1, -1) : undefined;
}

function unionSource(a: CharSet, b: CharSet): string | undefined {
  const [first, second] = [insideOf(a), insideOf(b)];
  // Under the `v` flag, doubled punctuation is an operator.
  return first === undefined || second === undefined || first.at(-1) === second[0] ? undefined : `[${first}${second}]`;
}

/** `spell` keeps the names of Unicode properties, whose members take kilobytes to list. */
function combine(
  a: CharSet,
  b: CharSet,
  keep: (inA: boolean, inB: boolean) => boolean,
  spell?: (a: CharSet, b: CharSet) => string | undefined,
): CharSet {
  expectCharSet(b);
  const list = (): Ranges => combineRanges(a.bounds, b.bounds, keep);
  if (!a.lazy && !b.lazy) return new CharSet(list());
  const quick = isQuickToList(a) && isQuickToList(b);
  return new CharSet({ has: (code) => keep(a.hasCode(code), b.hasCode(code)), list, quick, source: spell?.(a, b) });
}

/**
 * The set of the characters in a text.
 *
 * @example
 * chars('hello').toString(); // => '[ehlo]'
 * chars('').size; // => 0
 */
export function chars(text: string): CharSet {
  expectString(text);
  return new CharSet(rangesOfCodes(Array.from(new Set(text), (char) => char.codePointAt(0)!)));
}
