import { countStrings, defineCodec, expectPortable, rank, unrank, type Codec, type Rule } from '@heddle/core';
import { bitLength, FIRST_RULE_METHOD } from './token/methods.js';
import { TokenReader } from './token/token-reader.js';
import { shortest, TokenWriter } from './token/token-writer.js';

const FIXED = 0;
const GROWING = 1;

/**
 * Writes a string as its rank under a rule, which takes no more bits than the format leaves open. The token does not
 * say which rule that was, so keep the rule as it is. It costs what `rank` does.
 *
 * @example
 * const uuid = ruleCompressor(regex('[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}'));
 * uuid.encode('f81d4fae-7dec-11d0-a765-00a0c91e6bf6').length; // => 23
 */
export function ruleCompressor(rule: Rule): Codec<string> {
  expectPortable(rule);
  const count = countStrings(rule);
  const width = typeof count === 'bigint' ? bitLength(count > 0n ? count - 1n : 0n) : undefined;

  function tokenFor(place: bigint): string {
    const [fixed, growing] = [new TokenWriter(FIRST_RULE_METHOD + FIXED), new TokenWriter(FIRST_RULE_METHOD + GROWING)];
    growing.small(place);
    if (width === undefined) return growing.finish();
    fixed.wide(place, width);
    return shortest([fixed.finish(), growing.finish()]);
  }

  return defineCodec({
    encode: (text: string) => tokenFor(rank(rule, text)),
    decode(token) {
      const reader = new TokenReader(token, FIRST_RULE_METHOD, 2);
      const place = reader.method === FIXED ? reader.wide(width ?? 0) : reader.small();
      reader.end();
      if (place >= count || tokenFor(place) !== token) throw reader.fault('is damaged, or was made with another rule');
      return unrank(rule, place);
    },
  });
}
