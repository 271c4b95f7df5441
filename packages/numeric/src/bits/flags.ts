import { excerpt, expectList, expectNatural, expectString, HeddleError } from '@heddle/core';
import { BitSet } from './bit-set.js';

/** Named bits. Masks are given as safe numbers or bigints, and come back as bigints. */
export interface Flags<Name extends string> {
  /**
   * The mask with these flags set.
   *
   * @example
   * flags(['read', 'write', 'run']).encode(['read', 'run']); // => 5n
   */
  encode(names: Iterable<Name>): bigint;

  /**
   * The flags that a mask has set, in order. A bit without a name throws `INVALID_INPUT`.
   *
   * @example
   * flags(['read', 'write', 'run']).decode(6); // => ['write', 'run']
   */
  decode(mask: number | bigint): Name[];

  /**
   * Whether a mask has this flag set.
   *
   * @example
   * flags(['read', 'write']).has(2, 'read'); // => false
   */
  has(mask: number | bigint, name: Name): boolean;
}

/**
 * Gives each name a bit, from bit 0 on. There may be any number of them.
 *
 * @example
 * const access = flags(['read', 'write']);
 * access.decode(access.encode(['write'])); // => ['write']
 */
export function flags<const Name extends string>(names: Iterable<Name>): Flags<Name> {
  const list = expectList(names, 'names');
  const places = new Map<string, number>();
  for (const name of list) {
    expectString(name, 'each name');
    if (places.has(name)) throw new HeddleError('INVALID_OPTION', `The flag ${excerpt(name)} is listed twice.`);
    places.set(name, places.size);
  }
  const placeOf = (name: string): number => {
    expectString(name, 'name');
    const place = places.get(name);
    if (place === undefined) throw new HeddleError('INVALID_INPUT', `There is no flag ${excerpt(name)}.`);
    return place;
  };
  return {
    encode: (set) => BigInt(`0b${new BitSet(expectList(set, 'names').map(placeOf)).toString()}`),
    has: (mask, name) => ((expectNatural(mask, 'mask') >> BigInt(placeOf(name))) & 1n) === 1n,
    decode: (mask) =>
      Array.from(BitSet.fromString(expectNatural(mask, 'mask').toString(2)), (place) => {
        if (place >= list.length) throw new HeddleError('INVALID_INPUT', `Bit ${place} is set, but no flag has it.`);
        return list[place]!;
      }),
  };
}
