import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gitignore } from '@heddle/glob';
import { walk } from '@heddle/glob/node';
import { errorOf } from '../../../test/arbitraries.js';
import { makeTree } from './tree.js';

const FOLDERS = ['', 'b/', 'ab/', 'b/b/', 'b/.b/', 'b/b/ab/'];
const files = FOLDERS.flatMap((folder) =>
  ['a', 'aa', 'a.b', '.a', 'a ', '#a', '!a', 'é', '[', '{a,b}'].map((name) => folder + name),
);
const root = makeTree(files);
const env = { ...process.env, GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1', XDG_CONFIG_HOME: root };
const git = (args, input) =>
  spawnSync('git', args, { cwd: root, input, encoding: 'utf8', env }).stdout.split('\0').slice(0, -1);
git(['init', '--template=']);

const atom = fc.constantFrom(
  'a',
  'a',
  'b',
  'b',
  '.',
  '*',
  '*',
  '?',
  '[ab]',
  '[!a]',
  '[b-a]',
  '[[:alpha:]]',
  '[[:nope:]]',
  '[',
  '\\[',
  '\\ ',
  '\\#',
  '\\!',
  '#',
  'é',
  '{a,b}',
);
const segment = fc.oneof(
  { weight: 3, arbitrary: fc.string({ unit: atom, minLength: 1, maxLength: 2 }) },
  fc.constantFrom('**', 'b', '***', '*'),
);
const line = fc
  .tuple(
    fc.constantFrom('', '', '!'),
    fc.constantFrom('', '', '/'),
    fc.array(segment, { minLength: 1, maxLength: 3 }),
    fc.constantFrom('', '', '', '/', '  ', '/ ', '\\'),
  )
  .map(([bang, slash, segments, end]) => bang + slash + segments.join('/') + end);
const file = fc
  .tuple(
    fc.constantFrom('', '\ufeff'),
    fc.array(fc.oneof({ weight: 9, arbitrary: line }, fc.constant('')), { maxLength: 5 }),
    fc.constantFrom('\n', '\r\n'),
  )
  .map(([bom, lines, end]) => bom + lines.join(end));

test('random nested ignore files agree with git, down to the deciding line', async () => {
  const paths = [...files, ...FOLDERS.slice(1)];
  await fc.assert(
    fc.asyncProperty(file, file, file, async (top, middle, deep) => {
      for (const [folder, text] of [
        ['', top],
        ['b', middle],
        ['b/b', deep],
      ])
        writeFileSync(join(root, folder, '.gitignore'), text);
      const ignore = gitignore(top).add(deep, 'b/b').add(middle, 'b/');
      const fields = git(
        ['check-ignore', '-vnz', '--stdin'],
        paths.map((path) => `${path.replace(/\/$/, '')}\0`).join(''),
      );
      const expected = paths.map((path, i) => [
        path,
        ...(fields[4 * i] ? [fields[4 * i], Number(fields[4 * i + 1]), !fields[4 * i + 2].startsWith('!')] : []),
      ]);
      const explained = (path, { file, line, ignored } = ignore.explain(path) ?? {}) => [
        path,
        ...(file ? [file, line, ignored] : []),
      ];
      expect(paths.map((path) => explained(path))).toEqual(expected);

      const walked = [];
      for await (const path of walk(root, { gitignore: true })) walked.push(path);
      expect(walked.sort()).toEqual(git(['ls-files', '-z', '--others', '--exclude-standard']).sort());
    }),
  );
});

test('takes relative paths only', () => {
  expect(['./a', 'b//a', '', '.'].map(gitignore('a').ignores)).toEqual([true, true, false, false]);
  for (const path of ['/a', '../a']) expect(errorOf(() => gitignore('a').ignores(path)).code).toBe('INVALID_INPUT');
});
