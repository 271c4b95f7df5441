import { zigzag } from '@heddle/codec';
import { bitLength } from '../token/methods.js';
import type { TokenReader } from '../token/token-reader.js';
import type { TokenWriter } from '../token/token-writer.js';

/** IDs are below 2 to this power. */
export const MAX_ID_BITS = 256;

/** Hears of each run of consecutive IDs that a token holds. */
export type Emit = (first: bigint, count: number) => void;

/** One way to write a list of IDs. All but the first need at least one. */
export interface IdMethod {
  /** Whether it takes only lists that ascend without repeats. */
  readonly ascending: boolean;
  readonly write: (writer: TokenWriter, ids: readonly bigint[]) => void;
  readonly read: (reader: TokenReader, emit: Emit) => void;
}

/** How the distance from one ID to the next becomes a number of at least 0, and back. */
type Distances = [ascending: boolean, fold: (distance: bigint) => bigint, unfold: (code: bigint) => bigint];

const upBy = (least: bigint): Distances => [true, (distance) => distance - least, (code) => code + least];
const EITHER_WAY: Distances = [false, zigzag.encode, zigzag.decode];

/** The number of low bits that makes a Rice code shortest. It is always close to the size of the mean. */
function bestShift(codes: readonly bigint[]): bigint {
  const count = BigInt(codes.length);
  const guess = BigInt(Math.max(bitLength(codes.reduce((sum, code) => sum + code) / count) - 2, 0));
  const cost = (shift: bigint): bigint => codes.reduce((sum, code) => sum + (code >> shift), count * shift);
  return [guess + 1n, guess + 2n].reduce((best, shift) => (cost(shift) < cost(best) ? shift : best), guess);
}

function readWidth(reader: TokenReader): number {
  const width = Number(reader.small());
  if (width > MAX_ID_BITS + 1) throw reader.fault();
  return width;
}

/** The first ID, then each distance in a Rice code: best for IDs that are spread evenly. */
function gaps([ascending, fold, unfold]: Distances): IdMethod {
  return {
    ascending,
    write(writer, ids) {
      writer.small(ids.length);
      if (ids.length > 0) writer.large(ids[0]!);
      if (ids.length < 2) return;
      const codes = ids.slice(1).map((id, i) => fold(id - ids[i]!));
      const shift = bestShift(codes);
      writer.small(shift);
      for (const code of codes) {
        writer.unary(Number(code >> shift));
        writer.wide(code, Number(shift));
      }
    },
    read(reader, emit) {
      const count = Number(reader.small());
      if (count === 0) return;
      let id = reader.large();
      emit(id, 1);
      const shift = count > 1 ? readWidth(reader) : 0;
      for (let i = 1; i < count; i++)
        emit((id += unfold((BigInt(reader.unary()) << BigInt(shift)) | reader.wide(shift))), 1);
    },
  };
}

/** Runs of consecutive IDs, and the distances between them: best for ranges and clusters. */
function runs([ascending, fold, unfold]: Distances): IdMethod {
  return {
    ascending,
    write(writer, ids) {
      const starts = [...ids.keys()].filter((i) => i === 0 || ids[i] !== ids[i - 1]! + 1n);
      writer.small(starts.length - 1);
      starts.forEach((start, run) => {
        if (run === 0) writer.large(ids[0]!);
        else writer.small(fold(ids[start]! - ids[start - 1]!));
        writer.small((starts[run + 1] ?? ids.length) - start - 1);
      });
    },
    read(reader, emit) {
      let last: bigint | undefined;
      for (let left = Number(reader.small()); left >= 0; left--) {
        const first = last === undefined ? reader.large() : last + unfold(reader.small());
        const more = reader.small();
        emit(first, Number(more) + 1);
        last = first + more;
      }
    },
  };
}

/** Each ID as its offset from the least, in a fixed width: best for IDs in no order. */
const OFFSETS: IdMethod = {
  ascending: false,
  write(writer, ids) {
    const least = ids.reduce((a, b) => (b < a ? b : a));
    const width = bitLength(ids.reduce((bits, id) => bits | (id - least), 1n));
    writer.small(ids.length - 1);
    writer.large(least);
    writer.small(width - 1);
    for (const id of ids) writer.wide(id - least, width);
  },
  read(reader, emit) {
    const [count, least, width] = [Number(reader.small()) + 1, reader.large(), readWidth(reader) + 1];
    for (let i = 0; i < count; i++) emit(least + reader.wide(width), 1);
  },
};

/** The methods, by their numbers in format version 1. */
export const ID_METHODS: readonly IdMethod[] = [
  gaps(upBy(1n)),
  runs(upBy(2n)),
  gaps(EITHER_WAY),
  runs(EITHER_WAY),
  OFFSETS,
];
