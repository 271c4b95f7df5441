import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import * as unicode from '@heddle/unicode';

/** The most that each import may cost, in kB. */
const BUDGETS = {
  isUnique: 2,
  keywords: 8,
  regex: 28.5,
  LinearRegExp: 31,
  'fields, allOf, length, atLeast': 26,
  glob: 30,
  date: 26,
  parseInteger: 1.5,
  removeAccents: 3,
  decodeText: 95,
  radix: 2,
  packIds: 4,
};

const listed = Array.from(
  readFileSync('docs/installing.md', 'utf8').matchAll(/^\| `([\w, ]+)` +\| `(@heddle\/\w+)` +\| +([\d.]+)/gm),
  ([, name, from, kB]) => [name, Number(kB), from],
);

test('the manual lists each', () => expect(listed.map(([name]) => name)).toEqual(Object.keys(BUDGETS)));

function bundle(name, from) {
  const stdin = { contents: `export { ${name} } from '${from}';`, resolveDir: resolve('apps/cli') };
  return build({ stdin, bundle: true, minify: true, format: 'esm', write: false, metafile: true });
}

test.each(listed)('%s costs about %f kB, as the manual says, and is within its budget', async (name, kB, from) => {
  const { outputFiles } = await bundle(name, from);
  const size = gzipSync(outputFiles[0].contents).length / 1000;
  expect(size).toBeLessThanOrEqual(BUDGETS[name]);
  expect(Math.abs(size - kB)).toBeLessThan(0.1 + kB / 50);
});

test('regex does not bring in LinearRegExp', async () => {
  const hasEngine = async (name) => {
    const [{ inputs }] = Object.values((await bundle(name, '@heddle/core')).metafile.outputs);
    return Object.keys(inputs).some((path) => path.includes('/dist/engines/backtrack/'));
  };
  expect([await hasEngine('regex'), await hasEngine('LinearRegExp')]).toEqual([false, true]);
});

test('a bundle for the browser has no WebAssembly', async () => {
  const { outputFiles } = await bundle('LinearRegExp, finder, keywords, regex', '@heddle/core');
  expect(outputFiles[0].text).not.toMatch(/WebAssembly|new Function|"node:/);
});

test('a language costs nothing unless it is imported', async () => {
  const languagesIn = async (name, from) => {
    const [{ inputs }] = Object.values((await bundle(name, from)).metafile.outputs);
    return Object.keys(inputs).flatMap(
      (path) => (inputs[path].bytesInOutput > 0 && /languages\/(\w\w)\.js/.exec(path)?.[1]) || [],
    );
  };
  expect(await languagesIn('formatsPlugin', '@heddle/formats')).toEqual([]);
  expect(await languagesIn('de', '@heddle/formats/languages')).toEqual(['de']);
});

test('only decoding brings in the tables of encodings', async () => {
  const others = Object.keys(unicode).filter((name) => !['decodeText', 'createDecoder'].includes(name));
  const hasTables = async (names) => {
    const [{ inputs }] = Object.values((await bundle(names, '@heddle/unicode')).metafile.outputs);
    return Object.keys(inputs).some((path) => path.includes('@exodus'));
  };
  expect([await hasTables(others.join()), await hasTables('decodeText')]).toEqual([false, true]);
});
