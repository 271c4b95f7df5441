// A plain decoder that follows docs/stored-data.md and shares no code with the package.
import { readFileSync } from 'node:fs';
import { inflateRawSync } from 'node:zlib';

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
const PRIMER = Buffer.concat(
  ['data', 'prose'].map((name) => readFileSync(new URL(`../model/${name}.txt`, import.meta.url))),
);
const binary = (value, width) => value.toString(2).padStart(width, '0');

class Bits {
  constructor(token) {
    this.rest = [...token].map((char) => binary(ALPHABET.indexOf(char), 6)).join('');
  }
  take(count, lead = '0') {
    const taken = this.rest.slice(0, Number(count)).padEnd(Number(count), '0');
    this.rest = this.rest.slice(Number(count));
    return BigInt(`0b${lead}${taken}`);
  }
  unary() {
    const zeros = this.rest.indexOf('1');
    this.take(zeros + 1);
    return BigInt(zeros);
  }
  small() {
    return this.take(this.take(this.unary(), '1') - 1n, '1') - 1n;
  }
  large() {
    const length = this.take(6);
    return length && this.take(length + (length === 63n ? this.small() : 0n) - 1n, '1');
  }
  bytes(count) {
    return Buffer.from(Array.from({ length: Number(count) }, () => Number(this.take(8))));
  }
}

function readIds(bits, method) {
  const distance = (code) => (method < 2 ? code + BigInt(method + 1) : code % 2n ? -(code + 1n) / 2n : code / 2n);
  const count = Number(bits.small());
  const ids = [];
  if (method === 4) {
    const [least, width] = [bits.large(), bits.small() + 1n];
    while (ids.length <= count) ids.push(least + bits.take(width));
  } else if (method % 2) {
    for (let run = 0; run <= count; run++) {
      ids.push(run ? ids.at(-1) + distance(bits.small()) : bits.large());
      for (let more = bits.small(); more > 0n; more--) ids.push(ids.at(-1) + 1n);
    }
  } else {
    if (count > 0) ids.push(bits.large());
    const shift = count > 1 ? bits.small() : 0n;
    while (ids.length < count) ids.push(ids.at(-1) + distance((bits.unary() << shift) + bits.take(shift)));
  }
  return ids;
}

/** Calls `nextBit` with the counts of each bit's contexts, and adds the bit that it gives to them. */
function runModel(counts, length, weight, nextBit) {
  let read = '0'.repeat(24);
  for (let i = 0; i < 8 * length; i++) {
    const contexts = [0, 8, 16, 24].map((back) => read.slice(read.length - back - (i % 8)));
    for (const context of contexts) if (!counts.has(context)) counts.set(context, [0, 0]);
    const bit = nextBit(
      i,
      contexts.map((context) => counts.get(context)),
    );
    for (const context of contexts) counts.get(context)[bit] += weight;
    read = read.slice(-32) + bit;
  }
}

function readModelled(bits, length, dictionary) {
  const counts = new Map();
  for (const [bytes, weight] of [
    [PRIMER, 1],
    [dictionary, 4],
  ])
    runModel(counts, bytes.length, weight, (i) => (bytes[i >> 3] >> (7 - (i % 8))) & 1);
  const bytes = Buffer.alloc(length);
  let [low, high, point] = [0, 2 ** 30, Number(bits.take(30))];
  runModel(counts, length, 4, (i, contexts) => {
    const p = contexts.reduce((p, [zeros, ones]) => Math.floor((65536 * ones + 10 * p) / (zeros + ones + 10)), 32768);
    const split = high - Math.floor(((high - low) * Math.min(Math.max(p, 32), 65504)) / 65536);
    const bit = Number(point >= split);
    [low, high] = bit ? [split, high] : [low, split];
    for (let start; (start = [0, 2 ** 29, 2 ** 28].find((at) => low >= at && high <= at + 2 ** 29)) !== undefined;) {
      [low, high, point] = [2 * (low - start), 2 * (high - start), 2 * (point - start) + Number(bits.take(1))];
    }
    bytes[i >> 3] = 2 * bytes[i >> 3] + bit;
    return bit;
  });
  return bytes;
}

function readText(bits, method, dictionary) {
  if (bits.take(1)) bits.take(16);
  const length = Number(bits.small());
  const bytes = [
    () => bits.bytes(length),
    () => readModelled(bits, length, dictionary),
    () => inflateRawSync(bits.bytes(bits.small()), dictionary.length ? { dictionary } : {}),
  ][(method - 8) % 3]();
  return method < 11 ? bytes.toString() : bytes.swap16().toString('utf16le');
}

/** The IDs, as bigints, or the text in a well-formed token. */
export function referenceDecode(token, dictionary = '') {
  const bits = new Bits(token);
  const method = Number(bits.take(6));
  return method < 5 ? readIds(bits, method) : readText(bits, method, Buffer.from(dictionary).subarray(-32768));
}
