import { symlinkSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { gitignore, glob } from '@heddle/glob';
import { walk } from '@heddle/glob/node';
import { makeTree } from './tree.js';

vi.mock('node:fs/promises', async (original) => {
  const actual = await original();
  const denied = () => Promise.reject(Object.assign(new Error('denied'), { code: 'EACCES' }));
  return {
    ...actual,
    readdir: vi.fn((path, options) => (path.includes('locked') ? denied() : actual.readdir(path, options))),
  };
});
beforeEach(() => void readdir.mockClear());

const root = makeTree(['.env', 'a/one.TXT', 'a/deep/two.txt', 'b/three.ts', 'top.txt']);
const foldersRead = () => readdir.mock.calls.map(([path]) => relative(root, path));

async function listed(...args) {
  const paths = [];
  for await (const path of walk(...args)) paths.push(path);
  return paths;
}

test('gives every file in order', async () => {
  expect(await listed(root)).toEqual(['.env', 'a/deep/two.txt', 'a/one.TXT', 'b/three.ts', 'top.txt']);
});

test.each([
  [{ glob: 'a/*' }, ['a/one.TXT'], ['', 'a']],
  [{ glob: ['**', '!a/**'], dot: true }, ['.env', 'b/three.ts', 'top.txt'], ['', 'b']],
  [{ glob: glob('**/*.t*'), gitignore: gitignore('deep/\n/b') }, ['top.txt'], ['', 'a']],
])('reads only the folders that matter for options %#', async (options, paths, folders) => {
  expect([await listed(root, options), foldersRead()]).toEqual([paths, folders]);
});

test.each([
  ['*.txt', 'top.txt', ['']],
  ['**/*.txt', 'a/deep/two.txt', ['', 'a', 'a/deep']],
])('any file like %s, in any case? stops at the first', async (pattern, first, folders) => {
  const paths = walk(root, { glob: pattern.toUpperCase(), ignoreCase: true });
  expect([(await paths.next()).value, (await paths.return()).done, foldersRead()]).toEqual([first, true, folders]);
});

test('survives loops and broken links', async () => {
  const linked = makeTree(['a/x']);
  for (const [target, path] of [
    ['..', 'a/up'],
    ['a', 'b'],
    ['self', 'self'],
  ])
    symlinkSync(target, join(linked, path));
  expect(await listed(linked)).toEqual(['a/x', 'self']);
  expect(await listed(linked, { followLinks: true })).toEqual(['a/x', 'b/x', 'self']);
});

test('reports what it cannot read, and gives the rest', async () => {
  const tree = makeTree(['locked/x', 'open/y']);
  const onError = vi.fn();
  expect(await listed(tree, { onError })).toEqual(['open/y']);
  expect(onError.mock.calls).toMatchObject([[{ code: 'EACCES' }, 'locked']]);
  await expect(listed(tree)).rejects.toThrow('Could not read "locked" (EACCES)');
  await expect(listed(join(tree, 'missing'))).rejects.toThrow('ENOENT');
});

test('reads ./ as the root, and refuses a pattern that leaves it', async () => {
  const root = makeTree(['d/a', 'd/b']);
  expect((await walk(root, { glob: ['./d/*', '!./d/a'] }).next()).value).toBe('d/b');
  for (const glob of ['/d/*', '../*']) expect(() => walk(root, { glob })).toThrow('leaves the root');
});
