import { NO_BYTE } from './layout.js';

/**
 * Replaces each byte by its rank among those that occur, and gives the rank of every byte. Siblings in the trie then lie
 * close together, which makes it smaller and faster. A byte that does not occur has the rank `NO_BYTE`.
 */
export function rankBytes(bytes: Uint8Array): Uint8Array {
  const occurs = new Uint8Array(256);
  for (let i = 0; i < bytes.length; i++) occurs[bytes[i]!] = 1;
  let next = 0;
  const ranks = occurs.map((flag) => (flag ? next++ : NO_BYTE));
  for (let i = 0; i < bytes.length; i++) bytes[i] = ranks[bytes[i]!]!;
  return ranks;
}
