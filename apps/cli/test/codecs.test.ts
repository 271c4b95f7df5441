import { expect, test } from 'vitest';
import { idCodec } from '@heddle/codec';
import { packIds } from '@heddle/compression';
import { file, heddle } from './run.js';
import { longTest } from '../../../test/long.js';

longTest.each([
  ['base64', 'é\r\n\nb', 'w6k=\r\n\nYg=='],
  ['html,utf8,base16', '<\n', '266C743B\n'],
  ['zigzag,varint', '-150\n', 'AB02\n'],
  ['{"radix":"01"}', '18446744073709551616\n', `1${'0'.repeat(64)}\n`],
  ['ids', '1,2,3\n', `${packIds([1, 2, 3])}\n`],
])('encodes and decodes with %s', (codecs, plain, encoded) => {
  expect([heddle(['encode', codecs], plain).stdout, heddle(['decode', codecs], encoded).stdout]).toEqual([
    encoded,
    plain,
  ]);
});

test('takes the key from a file or the environment, and never prints it', () => {
  const id = `${idCodec({ key: 'hush' }).encode(7)}\n`;
  expect(heddle(['encode', 'idCodec', '--key-file', file('key', '\ufeffhush\r\n')], '7\n').stdout).toBe(id);
  expect(heddle(['decode', 'idCodec'], id, { env: { HEDDLE_KEY: 'hush' } }).stdout).toBe('7\n');
  expect(heddle(['encode', 'idCodec'], '7', { env: { HEDDLE_KEY: undefined } })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('HEDDLE_KEY'),
  });
  expect(
    heddle(['encode', '{"idCodec":{"key":"hush",oops}}']).stderr + heddle(['encode', '{"key":"hush","a":}']).stderr,
  ).not.toContain('hush');
});

test('reports a bad line with its place, and keeps the rest in step', () => {
  expect(heddle(['decode', 'base58'], '2g\nABĀ\n2h\n')).toEqual({
    status: 2,
    stdout: 'a\n\nb\n',
    stderr: expect.stringMatching(/^heddle: <stdin>:2: At index 2: .*\n$/),
  });
});

test('takes a key file of bytes as they are, and refuses one that is neither bytes nor text', () => {
  const key = Buffer.from(Array.from({ length: 32 }, (_, i) => 160 + i));
  const run = (bytes) => heddle(['encode', 'idCodec', '--key-file', file('key', bytes)], '7');
  expect([run(key).stdout, run(key.subarray(1)).status]).toEqual([idCodec({ key }).encode(7), 2]);
  expect(run(Buffer.from('\ufeffhush\r\n', 'utf16le')).stdout).toBe(idCodec({ key: 'hush' }).encode(7));
});

test('loses neither a large ID nor half of a surrogate pair', () => {
  expect(heddle(['decode', 'ids'], packIds([1, 2n ** 53n + 1n])).stdout).toBe('1,9007199254740993');
  expect(heddle(['decode', 'jsonString'], '"\\ud800"')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--json'),
  });
});
