// A needle of UTF-16 units as needles of bytes. They may match more than it does, and never less.
import type { Ranges } from '../../../chars/ranges.js';
import type { Run } from '../../prefilter/needle.js';
import { MAX_RUN, MAX_RUNS, type ByteRun } from './teddy.js';

/** A set with more members than this beyond ASCII is taken to have them all. */
const MAX_LISTED = 512;
const BEYOND_ASCII = Array.from({ length: 128 }, (_, i) => 128 + i);

/** The first members of each range, up to so many. */
function membersOf(ranges: Ranges, limit: number): number[] {
  const members: number[] = [];
  for (let i = 0; i < ranges.length; i += 2)
    for (let unit = ranges[i]!; unit < Math.min(ranges[i + 1]!, ranges[i]! + limit); unit++) members.push(unit);
  return members;
}

/** The low byte of each unit, as Latin-1 writes it. */
export const lowBytesOf = (run: Run): ByteRun =>
  run.map(({ ranges }) => [...new Set(membersOf(ranges, 256).map((unit) => unit & 255))]);

/** The ways to write a member of a set in UTF-8, one for each length. Where the length is not known, a way is `isLast`. */
function spellingsOf(ranges: Ranges): { bytes: ByteRun; isLast: boolean }[] {
  const members = membersOf(ranges, 128 + MAX_LISTED + 1);
  const others = members.filter((unit) => unit >= 128);
  // A surrogate stands for a character of four bytes, or for a byte that is no UTF-8.
  const isVague = others.length > MAX_LISTED || others.some((unit) => unit >> 11 === 0x1b || unit === 0xfffd);
  const encoded = members
    .filter((unit) => unit < 128 || !isVague)
    .map((unit) => Buffer.from(String.fromCharCode(unit)));
  const known = [1, 2, 3].flatMap((length) => {
    const own = encoded.filter((bytes) => bytes.length === length);
    return own.length > 0
      ? { bytes: Array.from({ length }, (_, i) => [...new Set(own.map((bytes) => bytes[i]!))]), isLast: false }
      : [];
  });
  return isVague ? [...known, { bytes: [BEYOND_ASCII], isLast: true }] : known;
}

/** The beginnings of some needles in UTF-8. For text that is all ASCII, only those that are too. */
export function utf8Of(runs: readonly Run[], isAscii: boolean): ByteRun[] {
  const room = Math.max(Math.floor(Math.min(MAX_RUNS, 16 + runs.length) / runs.length), 1);
  return runs.flatMap((run) => {
    let heads: { bytes: ByteRun; isLast: boolean }[] = [{ bytes: [], isLast: false }];
    for (const { ranges } of run) {
      const spellings = spellingsOf(ranges).filter(({ bytes }) => !isAscii || bytes[0]![0]! < 128);
      const longer = heads.flatMap((head) =>
        head.isLast ? head : spellings.map(({ bytes, isLast }) => ({ bytes: [...head.bytes, ...bytes], isLast })),
      );
      if (heads[0]!.bytes.length > 0 && (longer.length > room || longer.some(({ bytes }) => bytes.length > MAX_RUN)))
        break;
      if ((heads = longer).length === 0) break;
    }
    return heads.map(({ bytes }) => bytes);
  });
}
