import { expectCount, expectList, expectNatural, expectKnownOptions, HeddleError } from '@heddle/core';
import { FIRST_ID_METHOD } from '../token/methods.js';
import { TokenReader, tooLong } from '../token/token-reader.js';
import { shortest, TokenWriter } from '../token/token-writer.js';
import { ID_METHODS, MAX_ID_BITS } from './id-methods.js';

const ID_END = 1n << /* @__PURE__ */ BigInt(MAX_ID_BITS);

/** Both directions know all the options, so that one object can serve them. */
export const ID_OPTIONS = { keepOrder: 'boolean', bigint: 'boolean', maxLength: 'number' } as const;

/** How `packIds` treats its list. */
export interface PackOptions {
  /** Keeps the order and any repeats. By default the IDs are a set, and come back sorted. */
  readonly keepOrder?: boolean;
}

/** What `unpackIds` gives. */
export interface UnpackOptions<Big extends boolean = boolean> {
  /** Gives bigints. Without it, an ID past the safe range throws `INVALID_INPUT`. */
  readonly bigint?: Big;
  /** The most IDs to accept, since a few characters can ask for billions. The default is 5,000,000. */
  readonly maxLength?: number;
}

/**
 * A list of IDs as a short URL-safe token. They are safe whole numbers from 0, or bigints below 2²⁵⁶.
 *
 * @example
 * packIds([1000000012, 1000000021, 1000000013, 1000000022]).length; // => 10
 * unpackIds(packIds([])); // => []
 */
export function packIds(ids: Iterable<number | bigint>, options: PackOptions = {}): string {
  expectKnownOptions(options, ID_OPTIONS);
  let list = expectList(ids, 'ids').map((id, index) => {
    const value = expectNatural(id, `ids[${index}]`);
    if (value >= ID_END) throw new HeddleError('INVALID_INPUT', `ids[${index}] has over ${MAX_ID_BITS} bits.`, index);
    return value;
  });
  if (!options.keepOrder) list = list.sort((a, b) => (a < b ? -1 : 1)).filter((id, i, sorted) => id !== sorted[i - 1]);
  const ascending = list.every((id, i) => i === 0 || id > list[i - 1]!);
  return shortest(
    ID_METHODS.flatMap((method, number) => {
      if (method.ascending !== ascending || (number > 0 && list.length === 0)) return [];
      const writer = new TokenWriter(FIRST_ID_METHOD + number);
      method.write(writer, list);
      return writer.finish();
    }),
  );
}

/**
 * The IDs in a token from `packIds`.
 *
 * @example
 * unpackIds(packIds([3, 1, 3])); // => [1, 3]
 * unpackIds(packIds([2n ** 64n, 7], { keepOrder: true }), { bigint: true }); // => [2n ** 64n, 7n]
 */
export function unpackIds<Big extends boolean = false>(
  token: string,
  options: UnpackOptions<Big> = {},
): (Big extends true ? bigint : number)[] {
  expectKnownOptions(options, ID_OPTIONS);
  const { bigint, maxLength = 5_000_000 } = options;
  expectCount(maxLength, 'maxLength');
  const read = (emit: (first: bigint, count: number, reader: TokenReader) => void): void => {
    const reader = new TokenReader(token, FIRST_ID_METHOD, ID_METHODS.length);
    ID_METHODS[reader.method]!.read(reader, (first, count) => {
      emit(first, count, reader);
    });
    reader.end();
  };

  // The token is read twice, so that nothing is allocated for one that is bad or too large.
  let total = 0;
  let highest = 0n;
  read((first, count, reader) => {
    if (first < 0n || count > Number.MAX_SAFE_INTEGER) throw reader.fault();
    const last = first + BigInt(count - 1);
    if (last >= ID_END) throw reader.fault();
    if (last > highest) highest = last;
    total += count;
  });
  if (total > maxLength) throw tooLong(maxLength, 'IDs');
  if (!bigint && highest > Number.MAX_SAFE_INTEGER) {
    throw new HeddleError('INVALID_INPUT', 'The token holds an ID past the safe range. Pass { bigint: true }.');
  }
  const ids: (number | bigint)[] = [];
  read((first, count) => {
    for (let i = 0; i < count; i++) ids.push(bigint ? first + BigInt(i) : Number(first) + i);
  });
  return ids as (Big extends true ? bigint : number)[];
}
