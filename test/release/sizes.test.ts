import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

const budgets = Array.from(
  readFileSync('docs/installing.md', 'utf8').matchAll(/^\| `(\w+)` +\| `(@heddle\/\w+)` +\| ([\d.]+)/gm),
  ([, name, from, kB]) => [name, Number(kB), from],
);

test('the manual lists the budgets', () => expect(budgets).toHaveLength(8));

test.each(budgets)('%s costs at most %f kB', async (name, kB, from) => {
  const stdin = { contents: `export { ${name} } from '${from}';`, resolveDir: resolve('apps/cli') };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: 'esm', write: false });
  expect(gzipSync(outputFiles[0].contents).length / 1000).toBeLessThanOrEqual(kB);
});
