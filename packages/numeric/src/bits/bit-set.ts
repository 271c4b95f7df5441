import { excerpt, expectCount, expectList, expectString, HeddleError, wrongType } from '@heddle/core';

/** A set takes one bit for each index up to its highest: 512 MiB at this one. */
const MAX_INDEX = 2 ** 32 - 1;
/** The longest bit string that every runtime can hold. */
const MAX_STRING = 2 ** 28;

/**
 * An immutable set of whole numbers, one bit each. Memory, and the time of each method that gives a new set, follow
 * the highest member.
 *
 * @example
 * [...new BitSet([64, 1]).union(new BitSet([31]))]; // => [1, 31, 64]
 */
export class BitSet implements Iterable<number> {
  /** The last word is never 0, so equal sets have equal words. */
  #words: Uint32Array;

  /** Makes a set of these indices, each from 0 to 2³² − 1. */
  constructor(indices: Iterable<number> = []) {
    const list = expectList(indices, 'indices');
    for (const index of list) expectCount(index, 'each index', 0, MAX_INDEX);
    this.#words = new Uint32Array(list.reduce((length, index) => Math.max(length, (index >>> 5) + 1), 0));
    for (const index of list) this.#words[index >>> 5]! |= 1 << index;
  }

  /**
   * Reads a bit string as a binary numeral: its last digit is bit 0.
   *
   * @example
   * [...BitSet.fromString('1100')]; // => [2, 3]
   */
  static fromString(bits: string): BitSet {
    expectString(bits, 'bits');
    const index = bits.search(/[^01]/);
    if (index >= 0) {
      throw new HeddleError(
        'INVALID_INPUT',
        `Expected 0 or 1 at index ${index}, but found ${excerpt(bits.charAt(index))}.`,
        index,
      );
    }
    return BitSet.#of(Math.ceil(bits.length / 32), (i) => parseInt(bits.slice(-32 * (i + 1), bits.length - 32 * i), 2));
  }

  static #of(length: number, wordAt: (index: number) => number): BitSet {
    while (length > 0 && wordAt(length - 1) === 0) length--;
    const set = new BitSet();
    set.#words = new Uint32Array(length).map((_, i) => wordAt(i));
    return set;
  }

  /** How many members it has. */
  get size(): number {
    return this.#words.reduce((size, word) => size + countOnes(word), 0);
  }

  /**
   * Whether this bit is set.
   *
   * @example
   * BitSet.fromString('11010011011').has(3); // => true
   */
  has(index: number): boolean {
    expectCount(index, 'index');
    return index <= MAX_INDEX && (((this.#words[index >>> 5] ?? 0) >>> index) & 1) === 1;
  }

  /**
   * A copy with this bit set.
   *
   * @example
   * new BitSet().with(2).toString(); // => '100'
   */
  with(index: number): BitSet {
    return this.union(new BitSet([index]));
  }

  /**
   * A copy with this bit clear.
   *
   * @example
   * new BitSet([0, 2]).without(2).toString(); // => '1'
   */
  without(index: number): BitSet {
    return this.has(index) ? this.minus(new BitSet([index])) : this;
  }

  /**
   * The members of either set.
   *
   * @example
   * [...new BitSet([1]).union(new BitSet([2]))]; // => [1, 2]
   */
  union(other: BitSet): BitSet {
    return this.#combine(other, (a, b) => a | b);
  }

  /**
   * The members of both sets.
   *
   * @example
   * [...new BitSet([1, 2]).intersect(new BitSet([2, 3]))]; // => [2]
   */
  intersect(other: BitSet): BitSet {
    return this.#combine(other, (a, b) => a & b);
  }

  /**
   * The members of this set that the other lacks.
   *
   * @example
   * [...new BitSet([1, 2]).minus(new BitSet([2, 3]))]; // => [1]
   */
  minus(other: BitSet): BitSet {
    return this.#combine(other, (a, b) => a & ~b);
  }

  /**
   * The members of exactly one of the sets.
   *
   * @example
   * [...new BitSet([1, 2]).xor(new BitSet([2, 3]))]; // => [1, 3]
   */
  xor(other: BitSet): BitSet {
    return this.#combine(other, (a, b) => a ^ b);
  }

  /**
   * Whether both sets have the same members.
   *
   * @example
   * BitSet.fromString('0010').equals(new BitSet([1])); // => true
   */
  equals(other: BitSet): boolean {
    return this.xor(other).#words.length === 0;
  }

  /**
   * The members, ascending.
   *
   * @example
   * [...new BitSet([9, 0])]; // => [0, 9]
   */
  *[Symbol.iterator](): IterableIterator<number> {
    for (let i = 0; i < this.#words.length; i++) {
      for (let word = this.#words[i]!; word !== 0; word &= word - 1) yield 32 * i + 31 - Math.clz32(word & -word);
    }
  }

  /**
   * The set as a binary numeral, padded with zeros to `width`.
   *
   * @example
   * new BitSet([0, 2]).toString(4); // => '0101'
   * new BitSet().toString(); // => '0'
   */
  toString(width = 1): string {
    expectCount(width, 'width', 0, MAX_STRING);
    if (this.#words.length * 32 > MAX_STRING)
      throw new HeddleError('LIMIT', 'The set is too large for a string. Iterate over it.');
    const words = Array.from(this.#words, (word) => word.toString(2)).reverse();
    return words
      .map((word, i) => (i === 0 ? word : word.padStart(32, '0')))
      .join('')
      .padStart(width, '0');
  }

  #combine(other: BitSet, merge: (a: number, b: number) => number): BitSet {
    if (!(other instanceof BitSet)) throw wrongType('other', 'a BitSet', other);
    const [a, b] = [this.#words, other.#words];
    return BitSet.#of(Math.max(a.length, b.length), (i) => merge(a[i] ?? 0, b[i] ?? 0));
  }
}

/** Sums the bits in pairs, then in nibbles, then in bytes. */
function countOnes(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
