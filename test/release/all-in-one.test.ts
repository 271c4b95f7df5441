// The repository as one package, installed from git as the README says.
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { OUTPUT, PROGRAM, writeFiles } from '../../packages/guard/test/program.js';
import { compile, project, run, scratch, withAssertions } from './projects.js';

const manifestOf = (folder) => JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
const NAMES = readdirSync('packages');

/** The example in each package's README, importing from `heddle/…`. */
const examples = NAMES.map((name) => [
  name,
  /```js\n([^]*?)```/.exec(readFileSync(`packages/${name}/README.md`, 'utf8'))[1].replaceAll('@heddle/', 'heddle/'),
]);
const MIXED = `import { allOf, DIGIT } from 'heddle/core';
  import { glob } from 'heddle/glob';
  import { walkSync } from 'heddle/glob/node';
  DIGIT.union(allOf(glob('*'), 'a').next('')).size; // => 11
  [...walkSync('.', { glob: 'package.json' })]; // => ['package.json']`;
const README = readFileSync('README.md', 'utf8');
const programs = [...examples, ['mixed', MIXED], ['readme', /```js\n([^]*?)```/.exec(README)[1]]];

let folder;
beforeAll(() => {
  // A repository of the working tree, so that what is not yet committed is tested too.
  const repository = join(scratch, 'heddle');
  const paths = run('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const path of paths.filter(existsSync)) cpSync(path, join(repository, path));
  run(
    repository,
    'sh',
    '-c',
    'git init -q && git add . && git -c user.name=test -c user.email=test@localhost commit -qm test',
  );
  const url = /^npm install (\S+)/m.exec(README)[1].replace('/path/to/heddle', repository);
  const asserting = (code) => `import assert from 'node:assert';\n${withAssertions(code)}`;
  const files = programs.flatMap(([name, code]) => [
    [`${name}.mjs`, asserting(code)],
    [`${name}.mts`, code],
  ]);
  folder = project([url], Object.fromEntries(files));
  writeFiles(folder, PROGRAM);
}, 900_000);

function expectToWork(node) {
  for (const [name] of programs) run(folder, node, `${name}.mjs`);
  for (const flag of ['-r', '--import'])
    expect(run(folder, 'timeout', '60', node, flag, 'heddle/guard/register', 'app.mjs')).toBe(OUTPUT);
  expect(run(folder, node, '-p', "require('heddle/core').isUnique('ab')")).toBe('true\n');
  expect(run(folder, node, 'node_modules/.bin/heddle', 'generate', '--glob', '{1..2}')).toBe('1\n2\n');
}

test('it has the version and the dependencies of the packages', () => {
  const theirs = NAMES.flatMap((name) => Object.entries(manifestOf(`packages/${name}`).dependencies));
  expect(manifestOf('.').dependencies).toEqual(
    Object.fromEntries(theirs.filter(([name]) => !name.startsWith('@heddle/'))),
  );
  expect(manifestOf('.').version).toBe(manifestOf('packages/core').version);
});

test('it works as command and as library, under strict TypeScript too', () => {
  expectToWork('node');
  // The README's example is JavaScript.
  compile(folder, ...programs.slice(0, -1).map(([name]) => `${name}.mts`));
});

test.each(['22.12', '24'])(
  'on Node %s it works too, and the frozen vectors and the examples of the manual hold',
  (version) => {
    const bin = join(project(['--ignore-scripts=false', `node@${version}`]), 'node_modules/.bin');
    expect(run('.', join(bin, 'node'), '--version')).toContain(`v${version}.`);
    expectToWork(join(bin, 'node'));
    const vitest = ['node', 'node_modules/vitest/vitest.mjs', 'run', '--reporter=dot', 'test/frozen', 'test/docs'];
    run('.', 'env', `PATH=${bin}${delimiter}${process.env.PATH}`, ...vitest);
  },
);
