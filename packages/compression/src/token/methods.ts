/** The characters of a token, each standing for six bits. */
export const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';

// A token's first character is two bits of format version, less one, and four of method. These are version 1's.

/** The first of the five methods for IDs. */
export const FIRST_ID_METHOD = 0;
/** The first of the two methods for a rule's strings. */
export const FIRST_RULE_METHOD = 5;
/** The first of the six methods for text. */
export const FIRST_TEXT_METHOD = 8;

/** What follows a token's last bits. Programs that find links in text take a final `-` or `_` for punctuation. */
export function tailAfter(last: string | undefined): string {
  return last === '-' || last === '_' ? 'A' : '';
}

/** How many binary digits a number has; 0 for 0. */
export function bitLength(value: bigint): number {
  return value <= 0xffffffffn ? 32 - Math.clz32(Number(value)) : value.toString(2).length;
}
