import { expectCount, expectNatural, expectOptions, HeddleError } from '@heddle/core';

const MAX_BITS = 1 << 24;

/** Where a field lies in a word. */
export interface BitFieldOptions {
  /** The place of its lowest bit. */
  readonly offset: number;
  /** How many bits it has. */
  readonly width: number;
}

/** A bigint for a bigint, and a number for a number. */
export type SameKind<Word extends number | bigint> = Word extends bigint ? bigint : number;

/** A run of bits inside an unsigned word. */
export interface BitField {
  /**
   * The value of the field.
   *
   * @example
   * bitField({ offset: 4, width: 4 }).get(0xab); // => 10
   */
  get<Word extends number | bigint>(word: Word): SameKind<Word>;

  /**
   * The word with the field changed. A value that does not fit throws `INVALID_INPUT`.
   *
   * @example
   * bitField({ offset: 60, width: 4 }).set(0n, 1); // => 1152921504606846976n
   */
  set<Word extends number | bigint>(word: Word, value: number | bigint): SameKind<Word>;
}

function likeWord<Word extends number | bigint>(word: Word, result: bigint): SameKind<Word> {
  if (typeof word === 'number' && result > Number.MAX_SAFE_INTEGER) {
    throw new HeddleError('INVALID_INPUT', 'The result is past the safe range. Pass the word as a bigint.');
  }
  return (typeof word === 'number' ? Number(result) : result) as SameKind<Word>;
}

/**
 * Reads and writes a run of bits, past 32 bits too.
 *
 * @example
 * const field = bitField({ offset: 36, width: 8 });
 * field.get(field.set(7, 200)); // => 200
 */
export function bitField(options: BitFieldOptions): BitField {
  expectOptions(options);
  const { offset, width } = options;
  expectCount(offset, 'offset', 0, MAX_BITS);
  expectCount(width, 'width', 1, MAX_BITS);
  const [shift, ones] = [BigInt(offset), (1n << BigInt(width)) - 1n];
  return {
    get: (word) => likeWord(word, (expectNatural(word, 'word') >> shift) & ones),
    set(word, value) {
      const bits = expectNatural(value, 'value');
      if (bits > ones) throw new HeddleError('INVALID_INPUT', `The value does not fit in ${width} bits.`);
      return likeWord(word, (expectNatural(word, 'word') & ~(ones << shift)) | (bits << shift));
    },
  };
}
