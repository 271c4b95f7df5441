import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { base64, base64url, idCodec } from '@heddle/codec';
import { compressText, decompressText, packIds, unpackIds } from '@heddle/compression';
import { findNumbers, parseInteger, parseNumber } from '@heddle/numeric';
import { decodeText, graphemeCount, removeAccents } from '@heddle/unicode';
import lz from 'lz-string';
import Sqids from 'sqids';
import { readText, readWords, spread } from '../data.js';
import { raceOn, rows } from '../race.js';

const ENGLISH = { locale: 'en' };
const DOLLARS = { style: 'currency', currency: 'USD' };

const text = readText();
const numbers = Array.from({ length: 2000 }, (_, i) => (i * 7919) ** 2 % 10 ** (1 + (i % 9)));
const slices = (length, count) =>
  Array.from({ length: count }, (_, i) => text.slice(1e6 + i * length, 1e6 + (i + 1) * length));
const accented = readWords().filter((word) => /^[a-z]*[áéíóúèêñü][a-z]*$/.test(word));
const [ids, sqids, segmenter] = [idCodec({ key: 'benchmark' }), new Sqids({ minLength: 4 }), new Intl.Segmenter('en')];

const compressing = (inputs) =>
  raceOn(inputs, {
    heddle: (input) => decompressText(compressText(input)) === input,
    'lz-string': (input) => lz.decompressFromEncodedURIComponent(lz.compressToEncodedURIComponent(input)) === input,
    '`node:zlib`': (input) =>
      String(inflateRawSync(Buffer.from(deflateRawSync(input).toString('base64url'), 'base64url'))) === input,
  });

const races = {
  '`parseInteger`': raceOn(numbers.map(String), {
    heddle: (digits) => parseInteger(digits),
    'a regex and `Number`': (digits) => (/^[+-]?\d+$/.test(digits) ? Number(digits) : undefined),
  }),
  '`parseNumber`': raceOn(
    numbers.map((number) => (number / 100).toFixed(2)),
    {
      heddle: (digits) => parseNumber(digits),
      'a regex and `Number`': (digits) =>
        /^[+-]?(\d+|\d*\.\d+)(e[+-]?\d+)?$/i.test(digits) ? Number(digits) : undefined,
    },
  ),
  '`parseNumber`, amounts': raceOn(
    numbers.map((number) => (number / 100).toLocaleString('en', DOLLARS)),
    {
      heddle: (amount) => parseNumber(amount, DOLLARS),
      'dropping `$` and `,`': (amount) => Number(amount.replace(/[$,]/g, '')),
    },
  ),
  '`findNumbers`, a sentence': raceOn(
    numbers.map((number, i) => `Order ${i} came to ${(number / 100).toLocaleString('en', DOLLARS)} in all.`),
    {
      heddle: (line) => findNumbers(line, ENGLISH)[1].value,
      'a regex and `Number`': (line) =>
        line.match(/\d[\d,]*(?:\.\d+)?/g).map((digits) => Number(digits.replaceAll(',', '')))[1],
    },
  ),
  '`decodeText`, 100 kB of Shift_JIS': raceOn([Buffer.alloc(100_000, '938c8b9e82cc6162630a', 'hex')], {
    heddle: (bytes) => decodeText(bytes, { encoding: 'shift_jis' }).text.length,
    '`TextDecoder`': (bytes) => new TextDecoder('shift_jis').decode(bytes).length,
  }),
  '`graphemeCount`, accented words': raceOn(accented, {
    heddle: graphemeCount,
    '`Intl.Segmenter`': (word) => [...segmenter.segment(word)].length,
  }),
  '`removeAccents`, accented words': raceOn(accented, {
    heddle: (word) => /^[a-z]+$/.test(removeAccents(word)),
    '`normalize` and a regex': (word) => /^[a-z]+$/.test(word.normalize('NFD').replace(/\p{M}/gu, '')),
  }),
  '`base64url`, 1 kB and back': raceOn(
    slices(1000, 100).map((slice) => Buffer.from(slice)),
    {
      heddle: (bytes) => bytes.equals(base64url.decode(base64url.encode(bytes))),
      '`Buffer`': (bytes) => bytes.equals(Buffer.from(bytes.toString('base64url'), 'base64url')),
    },
  ),
  '`base64`, 1 kB and back': raceOn(
    slices(1000, 100).map((slice) => Buffer.from(slice)),
    {
      heddle: (bytes) => bytes.equals(base64.decode(base64.encode(bytes))),
      '`Buffer`': (bytes) => bytes.equals(Buffer.from(bytes.toString('base64'), 'base64')),
    },
  ),
  '`idCodec`, and back': raceOn(spread(numbers, 200), {
    heddle: (id) => ids.decode(ids.encode(id)),
    sqids: (id) => sqids.decode(sqids.encode([id]))[0],
  }),
  '`packIds`, 400 IDs and back': raceOn([numbers.slice(0, 400)], {
    heddle: (list) => String(unpackIds(packIds(list, { keepOrder: true }))) === String(list),
    sqids: (list) => String(sqids.decode(sqids.encode(list))) === String(list),
  }),
  '`compressText`, 300 characters and back': compressing(slices(300, 20)),
  '`compressText`, 100 kB and back': compressing(slices(100_000, 1)),
};

export default Object.entries(races).flatMap(([work, times]) =>
  rows(work, times, work.startsWith('`base64') ? { '`Buffer`': 0.3 } : {}, true),
);
