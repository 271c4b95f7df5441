import { NO_BYTE } from './layout.js';

/**
 * Replaces each byte by its rank, the commonest first, and gives the rank of every byte. Siblings in the trie then lie
 * close together, which makes it smaller and faster. A byte that does not occur has the rank `NO_BYTE`.
 */
export function rankBytes(bytes: Uint8Array): Uint8Array {
  const counts = new Int32Array(256);
  for (let i = 0; i < bytes.length; i++) counts[bytes[i]!]!++;
  const ranks = new Uint8Array(256).fill(NO_BYTE);
  const used = [...counts.keys()].filter((byte) => counts[byte]! > 0).sort((a, b) => counts[b]! - counts[a]!);
  used.forEach((byte, rank) => (ranks[byte] = rank));
  for (let i = 0; i < bytes.length; i++) bytes[i] = ranks[bytes[i]!]!;
  return ranks;
}
