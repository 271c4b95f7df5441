import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { BIN, file, folder, heddle } from './run.js';
import { longTest } from '../../../test/long.js';

const SWAP = ['find', '-e', 'c(a)t', '--replace', 'r$1té', '--in-place'];
const at = (name) => join(folder, name);
const read = (name) => fs.readFileSync(at(name));
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
const inShell = (script) =>
  spawnSync('bash', ['-c', `heddle() { "$0" "${BIN}" "$@"; }; ${script}`, process.execPath], {
    cwd: folder,
    encoding: 'utf8',
  });

/** A program that makes the command's file system fail in some way. */
const sabotage = (code) => [
  '-r',
  `./${file('sabotage.cjs', `const fs = require('node:fs'); ${code}; require('node:module').syncBuiltinESMExports();`)}`,
];

test.each(
  Object.entries({
    'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
    'UTF-16LE': utf16,
    'UTF-16BE': (text) => utf16(text).swap16(),
    'Windows-1252': (text) => Buffer.from(text, 'latin1'),
    'UTF-8 with a bad byte': (text) => Buffer.concat([Buffer.from(text), Buffer.of(0xff)]),
  }),
)('keeps %s, the line ends and the mode, and leaves a link a link', (form, save) => {
  fs.chmodSync(at(file(`${form}/a.txt`, save('café cat\r\nüber\rcat'))), 0o751);
  fs.symlinkSync('a.txt', at(`${form}/link`));
  expect(heddle([...SWAP, `${form}/link`, `${form}/a.txt`])).toMatchObject({ status: 0, stdout: '' });
  expect(read(`${form}/a.txt`)).toEqual(save('café raté\r\nüber\rraté'));
  expect([fs.statSync(at(`${form}/a.txt`)).mode & 0o777, fs.readlinkSync(at(`${form}/link`))]).toEqual([
    0o751,
    'a.txt',
  ]);
  expect(fs.readdirSync(at(form))).toEqual(['a.txt', 'link']);
});

test('does not touch a file with no change', () => {
  const before = fs.statSync(at(file('same.txt', 'dog\n')));
  expect([
    heddle([...SWAP, 'same.txt']).status,
    heddle(['transform', 'trim', '--in-place', 'same.txt']).status,
  ]).toEqual([1, 0]);
  expect(fs.statSync(at('same.txt'))).toMatchObject({ ino: before.ino, mtimeMs: before.mtimeMs });
  heddle(['transform', 'upperCase', '--in-place', 'same.txt']);
  expect(String(read('same.txt'))).toBe('DOG\n');
});

describe('the original stays whole', () => {
  const text = 'a cat\n'.repeat(1_000_000);
  const expectWhole = (name, content = text) =>
    expect([read(`${name}/a.txt`).equals(Buffer.from(content)), fs.readdirSync(at(name))]).toEqual([true, ['a.txt']]);

  longTest('when the disk is full', () => {
    const node = sabotage(`const { writeSync } = fs; let left = 3e6;
      fs.writeSync = (fd, bytes, from) => {
        if (left === 0) throw Object.assign(new Error(), { code: 'ENOSPC' });
        const written = writeSync(fd, bytes, from, Math.min(left, bytes.length - from));
        return (left -= written), written;
      }`);
    expect(heddle([...SWAP, file('full/a.txt', text)], '', { node })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no space left'),
    });
    expectWhole('full');
    expect(inShell('ulimit -f 100; heddle transform upperCase --in-place full/a.txt')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('too large'),
    });
    expectWhole('full');
  });

  longTest.each(['SIGKILL', 'SIGTERM'])('when the process gets %s while it writes', async (signal) => {
    const node = sabotage(`const { writeSync } = fs;
      fs.writeSync = (...args) => (process.kill(process.pid, '${signal}'), writeSync(...args))`);
    const child = spawn(process.execPath, [...node, BIN, ...SWAP, file(`${signal}/a.txt`, text)], { cwd: folder });
    expect((await once(child, 'close'))[1]).toBe(signal);
    // Nothing can clean up after SIGKILL.
    const left = fs.readdirSync(at(signal)).filter((name) => name !== 'a.txt');
    expect(left).toHaveLength(signal === 'SIGKILL' ? 1 : 0);
    expect(String(read(`${signal}/a.txt`)) === text).toBe(true);
  });

  test('when the folder cannot be written', () => {
    file('locked/a.txt', 'cat');
    fs.chmodSync(folder, 0o755);
    fs.chmodSync(at('locked'), 0o555);
    // Root may write anywhere, so it gives that up once the command has been loaded and opens the file.
    const node = sabotage(`const { openSync } = fs;
      fs.openSync = (path, flags, mode) => {
        const isRoot = flags === 'wx' && process.geteuid() === 0;
        if (isRoot) process.seteuid(65534);
        return openSync(path, flags, mode);
      }`);
    expect(heddle([...SWAP, 'locked/a.txt'], '', { node })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('permission denied'),
    });
    expectWhole('locked', 'cat');
    fs.chmodSync(at('locked'), 0o755);
  });

  test('when its encoding is only a guess, or a character would be cut in two', () => {
    const bytes = Buffer.from('938c8b9e0a', 'hex');
    expect(heddle(['transform', 'lowerCase', '--in-place', file('guess/a.txt', bytes)]).stderr).toContain('--encoding');
    expectWhole('guess', bytes);
    expect(heddle(['find', '-e', ']|.', '--replace', '<$&>', '--in-place', file('half/a.txt', '😀')]).status).toBe(2);
    expectWhole('half', '😀');
  });

  test('when the new text does not fit the encoding', () => {
    const bytes = Buffer.from('café cat', 'latin1');
    expect(heddle(['find', '-e', 'cat', '--replace', '猫', '--in-place', file('latin/a.txt', bytes)]).status).toBe(2);
    expectWhole('latin', bytes);
  });
});

test('refuses to read its own output, and notices a write that only partly fits', () => {
  file('s.txt', 'a\n'.repeat(2000));
  expect(inShell('heddle transform trim s.txt >> s.txt')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('also the output'),
  });
  expect(inShell('ulimit -f 1; heddle transform trim s.txt > out.txt')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('too large'),
  });
  expect(read('s.txt')).toHaveLength(4000);
});
