import { deflateSync, inflateSync } from 'fflate';
import type { TokenReader } from '../token/token-reader.js';
import type { TokenWriter } from '../token/token-writer.js';
import { readModelled, writeModelled } from './arithmetic.js';
import { Model } from './model.js';

/** Deflate cannot shrink anything further than this. */
const MAX_DEFLATE_RATIO = 1032;

/** One way to write bytes whose number is known. */
export interface ByteMethod {
  /** The most bytes that it takes. */
  readonly maxBytes: number;
  readonly write: (writer: TokenWriter, bytes: Uint8Array, dictionary: Uint8Array) => void;
  readonly read: (reader: TokenReader, count: number, dictionary: Uint8Array) => Uint8Array;
}

const presetOf = (dictionary: Uint8Array) => (dictionary.length > 0 ? { dictionary } : {});

const STORED: ByteMethod = {
  maxBytes: Infinity,
  write(writer, bytes) {
    writer.bytes(bytes);
  },
  read: (reader, count) => reader.bytes(count),
};

const MODELLED: ByteMethod = {
  maxBytes: 8192,
  write(writer, bytes, dictionary) {
    writeModelled(writer, bytes, Model.after(dictionary));
  },
  read: (reader, count, dictionary) => readModelled(reader, count, Model.after(dictionary)),
};

const DEFLATED: ByteMethod = {
  maxBytes: Infinity,
  write(writer, bytes, dictionary) {
    const deflated = deflateSync(bytes, { level: 9, ...presetOf(dictionary) });
    writer.small(deflated.length);
    writer.bytes(deflated);
  },
  read(reader, count, dictionary) {
    const deflated = reader.bytes(Number(reader.small()));
    let bytes: Uint8Array | undefined;
    try {
      // fflate drops what does not fit, so one spare byte shows a stream that holds more than it should.
      if (count <= MAX_DEFLATE_RATIO * deflated.length)
        bytes = inflateSync(deflated, { out: new Uint8Array(count + 1), ...presetOf(dictionary) });
    } catch {
      // reported below
    }
    if (bytes?.length !== count) throw reader.fault();
    return bytes;
  },
};

/** The methods, by their numbers in format version 1. */
export const BYTE_METHODS: readonly ByteMethod[] = [STORED, MODELLED, DEFLATED];
