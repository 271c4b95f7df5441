import { TextDecoder as Oracle } from '@kayahr/text-encoding';
import { expect, test } from 'vitest';
import { createDecoder, decodeText } from '@heddle/unicode';

const MULTI_BYTE = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'gbk',
  'gb18030',
  'big5',
  'euc-jp',
  'iso-2022-jp',
  'shift_jis',
  'euc-kr',
];
const SINGLE_BYTE = [
  ...['ibm866', 'koi8-r', 'koi8-u', 'macintosh', 'x-mac-cyrillic', 'x-user-defined'],
  ...[2, 3, 4, 5, 6, 7, 8, '8-i', 10, 13, 14, 15, 16].map((part) => `iso-8859-${part}`),
  ...[874, 1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258].map((page) => `windows-${page}`),
];
const singles = Array.from({ length: 256 }, (_, byte) => Uint8Array.of(byte));
const pairs = singles.flatMap(([a]) => singles.map(([b]) => Uint8Array.of(a, b)));

function attempt(decode) {
  try {
    return decode();
  } catch (error) {
    if (error.code === 'INVALID_INPUT') return undefined;
    throw error;
  }
}

function oracle(bytes, encoding) {
  const text = new Oracle(encoding, { ignoreBOM: true }).decode(bytes);
  return text.includes('\ufffd') && !(encoding.startsWith('utf-16') && bytes.includes(0xfd) && bytes.includes(0xff))
    ? undefined
    : text;
}

function disagreements(sequences, encoding) {
  const streamed = (bytes, decoder = createDecoder({ encoding })) =>
    Array.from(bytes, (byte) => decoder.write(Uint8Array.of(byte))).join('') + decoder.end();
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 0;
  const wrong = sequences.filter((bytes) => {
    const text = oracle(bytes, encoding);
    return attempt(() => decodeText(bytes, { encoding }).text) !== text || attempt(() => streamed(bytes)) !== text;
  });
  Error.stackTraceLimit = limit;
  return wrong.map((bytes) => Buffer.from(bytes.subarray(0, 4)).toString('hex'));
}

test.each(MULTI_BYTE)('%s agrees with another decoder on every one or two bytes', (encoding) => {
  // A byte-order mark wins over the label.
  const unmarked = pairs.filter(([a, b]) => a + b !== 0xff + 0xfe);
  expect(disagreements([...singles, ...unmarked], encoding)).toEqual([]);
});

test.each(SINGLE_BYTE)('%s agrees with another decoder on every byte, and every pair of valid ones', (encoding) => {
  const isValid = singles.map((bytes) => oracle(bytes, encoding) !== undefined);
  const all = Uint8Array.from([0x20, ...pairs.flatMap(([a, b]) => (isValid[a] && isValid[b] ? [a, b] : []))]);
  const spoilt = pairs.filter(([a, b]) => !(isValid[a] && isValid[b]) && a + b !== 0xff + 0xfe);
  expect(disagreements([...singles, all, ...spoilt], encoding)).toEqual([]);
});
