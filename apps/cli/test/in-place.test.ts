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

test('never changes what --exclude names, even if it is named too', () => {
  const names = ['ex/keep/a.txt', 'ex/keep.txt', 'ex/b.txt'].map((name) => file(name, 'cat'));
  inShell('cd ex; heddle find cat --replace dog --in-place . * --exclude "$PWD/keep" --exclude keep.txt');
  expect(names.map((name) => String(read(name)))).toEqual(['cat', 'cat', 'dog']);
});

test('says that other hard links keep the old text', () => {
  fs.linkSync(at(file('linked.txt', 'cat')), at('twin.txt'));
  expect(heddle([...SWAP, 'linked.txt']).stderr).toContain('hard link keeps the old text');
});

longTest('keeps an access control list, and takes none from the folder', () => {
  const [listed, plain] = [file('acl/a.txt', 'cat'), file('acl/b.txt', 'cat')];
  expect(
    inShell(`chmod 600 ${listed}; chmod 640 ${plain}; setfacl -m u:4242:rw ${listed} && setfacl -dm u:4343:rw acl`)
      .status,
  ).toBe(0);
  const before = inShell('getfacl acl/*').stdout;
  expect(heddle([...SWAP, 'acl'])).toMatchObject({ status: 0, stderr: '' });
  expect([inShell('getfacl acl/*').stdout, String(read(listed))]).toEqual([before, 'raté']);
  // As on a system whose cp cannot copy one.
  fs.chmodSync(at(file('bin/cp', '#!/bin/sh\nexit 1')), 0o755);
  expect(inShell(`PATH=$PWD/bin:$PATH heddle transform upperCase --in-place ${listed}`).stderr).toContain(
    'could not be kept',
  );
  expect(fs.statSync(at(listed)).mode & 0o77).toBe(0);
});

test.runIf(process.getuid() === 0).each([
  [[4242], 4242, 0o664],
  [[], 65534, 0o644],
])('by a user of the groups %j, keeps the group or narrows its rights', (groups, gid, mode) => {
  const name = file(`shared${gid}/a.txt`, 'cat');
  fs.chownSync(at(name), 1, 4242);
  for (const [path, rights] of [
    ['', 0o755],
    [`shared${gid}`, 0o777],
    [name, 0o664],
  ])
    fs.chmodSync(at(path), rights);
  const node = sabotage(`const { openSync } = fs;
    fs.openSync = (path, flags, mode) => {
      if (flags === 'wx') process.setgroups([${groups}]), process.setgid(65534), process.setuid(65534);
      return openSync(path, flags, mode);
    }`);
  expect(heddle([...SWAP, name], '', { node }).stderr).toContain('it now belongs to you');
  expect(fs.statSync(at(name))).toMatchObject({ gid, mode: fs.constants.S_IFREG | mode });
});
