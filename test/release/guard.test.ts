import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { OUTPUT, PROGRAM, writeFiles } from '../../packages/guard/test/program.js';
import { project, run } from './projects.js';

beforeAll(() => run('.', 'node', 'scripts/tarballs.js'));

test.each(['20', '22.12', '22', '24'])('the guard protects CommonJS and ES modules on Node %s', (version) => {
  const tarballs = readdirSync('tarballs').filter((name) => /^heddle-(?:guard|core|glob|numeric)-/.test(name));
  const folder = project([
    '--ignore-scripts=false',
    `node@${version}`,
    'tsx',
    ...tarballs.map((name) => resolve('tarballs', name)),
  ]);
  writeFiles(folder, PROGRAM);
  const node = ['timeout', '60', 'node_modules/.bin/node', '--import', '@heddle/guard/register', 'app.mjs'];
  expect(run(folder, 'env', 'HEDDLE_GUARD_EXCLUDE=vendor', ...node)).toBe(OUTPUT);
  expect(run(folder, ...node.toSpliced(3, 0, '--import', 'tsx'))).toBe(OUTPUT);
});
