import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { MANUAL } from '../apps/docs/theme/outline.js';
import { ENTRIES, runExample } from './run-example.js';

const inside = (folder, options) => readdirSync(folder, options).map((name) => `${folder}/${name}`);
const read = (path) => readFileSync(path, 'utf8');

/** Each match of a pattern in some files, with its place. */
function findIn(paths, pattern) {
  return paths.flatMap((path) =>
    Array.from(read(path).matchAll(pattern), ({ 1: code, index, input }) => [
      `${path}:${input.slice(0, index).split('\n').length}`,
      code,
    ]),
  );
}

test('the runner notices a wrong result', async () => {
  for (const code of [
    '1 + 1; // => 3',
    '1; // throws LIMIT',
    "import { glob } from '@heddle/core';",
    'f(1, // => 1\n2);',
  ]) {
    await expect(runExample(code)).rejects.toThrow();
  }
});

describe('the manual', () => {
  const readmes = ['.', 'apps/cli', ...inside('packages')].map((folder) => `${folder}/README.md`);
  const pages = [...readmes, ...inside('docs').filter((path) => path.endsWith('.md'))];

  test.each(findIn(pages, /```js\n([^]*?)```/g))('%s', async (_, code) => {
    expect(await runExample(code)).toBeGreaterThan(0);
  });

  test.each(findIn(pages, /```console\n([^]*?)```/g))('%s', (_, session) => {
    const commands = session.match(/(?<=^\$ ).*/gm).join('\n');
    const script = `exec 2>&1; heddle() { node apps/cli/dist/heddle.js "$@"; }\n${commands}`;
    expect(spawnSync('bash', ['-c', script], { encoding: 'utf8' }).stdout).toBe(session.replace(/^\$ .*\n/gm, ''));
  });
});

test('the site has every page of the manual', () => {
  const listed = Object.values(MANUAL).flat();
  expect(inside('docs').filter((path) => path.endsWith('.md') && !listed.includes(path))).toEqual([]);
  expect(listed.filter((path) => !read('README.md').includes(`](${path})`))).toEqual([]);
});

test("the README's first command succeeds, and prints what it says", () => {
  const [, args, ending] = /^npm start -s -- (.*)[^]*?ends with `(.*?)`/m.exec(read('README.md'));
  const { status, stdout } = spawnSync(process.execPath, ['apps/cli/dist/heddle.js', ...args.split(' ')], {
    encoding: 'utf8',
  });
  expect([status, stdout.split('\n').at(-2)]).toEqual([0, ending]);
});

describe('doc comments', () => {
  const sources = inside('packages')
    .flatMap((folder) => inside(`${folder}/src`, { recursive: true }))
    .filter((path) => path.endsWith('.ts'));

  test.each(findIn(sources, /@example\n([^]*?)\n *\*\//g))('%s', async (_, comment) => {
    expect(await runExample(comment.replace(/^ *\* ?/gm, ''))).toBeGreaterThan(0);
  });

  test('every function has an example', () => {
    const shown = findIn(sources, /@example\n(?:(?!\n *\*\/)[^])*\n *\*\/\nexport (?:function|class|const) (\w+)/g).map(
      ([, name]) => name,
    );
    const exported = Object.values(ENTRIES).flatMap(Object.entries);
    expect(exported.filter(([name, value]) => typeof value === 'function' && !shown.includes(name))).toEqual([]);
  });
});
