import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { gitignore, glob } from '@heddle/glob';
import { walk, walkSync } from '@heddle/glob/node';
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

test.each([
  [{ ignore: '**/deep' }, ['.env', 'a/one.TXT', 'b/three.ts', 'top.txt']],
  [{ ignore: ['*', '!a'] }, ['a/deep/two.txt', 'a/one.TXT']],
  [{ maxDepth: 1, directories: true }, ['.env', 'a/', 'b/', 'top.txt']],
  [{ maxDepth: 2, glob: 'a/**', directories: true }, ['a/', 'a/deep/', 'a/one.TXT']],
  [{ maxDepth: 0 }, []],
  [{ glob: 'b/*', absolute: true }, [join(root, 'b/three.ts')]],
])('walk and walkSync take %j', async (options, paths) => {
  expect([await listed(root, options), [...walkSync(root, options)]]).toEqual([paths, paths]);
});

test('a signal ends it', async () => {
  const controller = new AbortController();
  const paths = walk(root, { signal: controller.signal });
  await paths.next();
  controller.abort(new Error('enough'));
  await expect(paths.next()).rejects.toThrow('enough');
});

test('keeps its order while it reads ahead, and stops reading when the caller does', async () => {
  const names = Array.from({ length: 2000 }, (_, i) => `d${i % 40}/e${i}/f`).sort();
  const tree = makeTree(names);
  expect(await listed(tree)).toEqual(names);
  readdir.mockClear();
  let count = 0;
  for await (const path of walk(tree)) if (++count === 20 && path) break;
  const read = readdir.mock.calls.length;
  await new Promise((done) => setTimeout(done, 100));
  expect([read > 22, read < 200, readdir.mock.calls.length]).toEqual([true, true, read]);
});

test('passes over a FIFO, and reports a name that is not UTF-8', async () => {
  const tree = makeTree(['a', '\ufffd']);
  execFileSync('mkfifo', [join(tree, 'pipe')]);
  mkdirSync(Buffer.concat([Buffer.from(`${tree}/b`), Buffer.of(0xff)]));
  const onError = vi.fn();
  expect(await listed(tree, { onError })).toEqual(['a', '\ufffd']);
  expect(onError.mock.calls).toMatchObject([[{ message: 'its name is not valid UTF-8' }, 'b\ufffd']]);
});

test("gives git's files from any folder of a repository, and of a worktree", async () => {
  const files = ['.env', 'x.log', 'keep.log', 'local', 'mine', 'top', 'build/out'];
  const tree = makeTree([
    ...['', 'pkg/', 'pkg/src/'].flatMap((folder) => files.map((name) => `repo/${folder}${name}`)),
    ['repo/.gitignore', '.env\n*.log\n/top\npkg/build/\n'],
    ['repo/pkg/.gitignore', '!keep.log\n/src/top\n'],
    ['config', '[user]\nname = a\nemail = a@example.com\n[include]\n  path = more\n'],
    ['ignored by me', 'mine\nkeep.log\n'],
  ]);
  writeFileSync(join(tree, 'more'), `[Core]\n\texcludesFile = "${tree}/ignored by me" ; mine\n`);
  vi.stubEnv('GIT_CONFIG_GLOBAL', join(tree, 'config'));
  const git = (folder, ...args) =>
    execFileSync('git', args, { cwd: join(tree, folder), encoding: 'utf8', stdio: 'pipe' });
  git('repo', 'init');
  writeFileSync(join(tree, 'repo/.git/info/exclude'), 'local\n');
  git('repo', 'commit', '--allow-empty', '-m', 'first');
  git('repo', 'worktree', 'add', '../other');
  for (const name of ['local', 'mine', 'new']) writeFileSync(join(tree, 'other', name), '');
  for (const folder of ['repo', 'repo/pkg', 'repo/pkg/src', 'repo/pkg/build', 'other']) {
    const expected = git(folder, 'ls-files', '-co', '--exclude-standard').split('\n').filter(Boolean);
    expect((await listed(join(tree, folder), { gitignore: true })).sort(), folder).toEqual(expected.sort());
  }
  expect([...walkSync(join(tree, 'repo/pkg/build'), { gitignore: 'inside' })]).toEqual(['out']);
  vi.unstubAllEnvs();
});

test("gives git's files under core.ignoreCase, and with a .git that is no repository", () => {
  const root = makeTree([['.gitignore', '*.LOG\nBuild/\n'], 'a.log', 'build/b', 'sub/c.Log', 'sub/d']);
  const git = (...args) => execFileSync('git', args, { cwd: root, encoding: 'utf8', stdio: 'pipe' });
  git('init');
  mkdirSync(join(root, 'sub/.git'));
  for (const value of ['true', 'false']) {
    git('config', 'core.ignoreCase', value);
    expect([...walkSync(root, { gitignore: true })]).toEqual(
      git('ls-files', '-co', '--exclude-standard').split('\n').filter(Boolean),
    );
  }
});

test('override has the first word', () => {
  const root = makeTree([['.gitignore', '*.log\n'], 'a.log', 'b.log', 'c/d', 'e']);
  const override = (path) => ({ 'a.log': true, 'c/': false })[path];
  expect([...walkSync(root, { gitignore: true, override })]).toEqual(['.gitignore', 'a.log', 'e']);
});
