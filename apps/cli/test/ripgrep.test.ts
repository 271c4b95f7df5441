// The flags that come from ripgrep, against ripgrep, on this repository's own sources.
import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { longTest } from '../../../test/long.js';
import { file, folder, heddle } from './run.js';

cpSync(join(import.meta.dirname, '../../../packages/glob/src'), join(folder, 'src'), { recursive: true });
spawnSync('git', ['init', '-q'], { cwd: folder });
for (const name of ['.hidden.ts', 'a.log', 'dist/b.ts', 'notes.md'])
  file(name, 'const path = rule(1);\nRule\n\nPATH.rule\n');
file('.gitignore', '*.log\ndist\n');

const PATTERNS = [
  'rule',
  'Rule',
  'path',
  '}',
  'const [a-z]+',
  '[0-9]+',
  '^import .*',
  ';$',
  '[A-Z][a-z]+Error',
  'if|for',
  '  (return) [a-z]+;',
  '\\S+\\.js',
];
const LITERALS = ['.', '(path)', '[]', '${', '=>', '*/', '\\', 'a|b', '}', '?.', 'Rule', ' + '];
const SPANNING = [
  '\\{\\n +return',
  ';\\n\\}',
  '\\n\\n',
  '/\\*\\*[^/]*\\*/',
  '^\\}\\n\\nfunction',
  'import[^;]+;',
  ',\\s+\\)',
  '=>\\n.*',
  '\\}\\n\\}$',
  'rule',
  '\\(\\n(.*\\n){2}',
  '\\bif\\b[^;]+\\n[^;]+;',
];
const sorted = (output) => output.split('\n').sort();

function expectSame(args, paths = ['src', 'notes.md']) {
  const theirs = spawnSync('rg', ['--no-config', '--no-heading', ...args, ...paths], { cwd: folder, encoding: 'utf8' });
  expect(theirs.error, 'ripgrep must be installed').toBeUndefined();
  const own = heddle(['find', ...args, ...paths]);
  expect([own.status, sorted(own.stdout)], args.join(' ')).toEqual([theirs.status, sorted(theirs.stdout)]);
}

longTest.each([
  ['-n', PATTERNS],
  ['-n -F', LITERALS],
  ['-n -x', PATTERNS],
  ['-n -S', PATTERNS],
  ['-n -m 2', PATTERNS],
  ['-o', PATTERNS],
  ['-o -n -m 3', PATTERNS],
  ['-n -U', SPANNING],
])('%s gives the lines of ripgrep', (flags, patterns) => {
  for (const pattern of patterns) expectSame([...flags.split(' '), pattern]);
});

longTest.each(['-n -m1 -A2', '-n -v -m2', '-o', '-n -i -S', '-n -S -i', '-n -m0', '-o --replace x', '-n -x -F'])(
  '%s does on one file',
  (flags) => {
    for (const pattern of ['rule', 'Rule']) expectSame([...flags.split(' '), pattern], ['src/glob-set.ts']);
  },
);

longTest.each([
  '',
  '*.ts',
  '*.log',
  '!*.ts',
  '*.{md,log}',
  'src/node/*',
  'src/**',
  '!node',
  '!node/',
  '*.ts !walk.ts',
  '!walk.ts *.ts',
  'dist dist/*',
  '**/syntax/*.ts',
])('-g %s chooses its files', (globs) => {
  const flags = globs
    .split(' ')
    .filter(Boolean)
    .flatMap((glob) => ['-g', glob]);
  expectSame(['--files', ...flags], ['.']);
  expectSame(['-l', ...flags, 'path'], ['src']);
});
