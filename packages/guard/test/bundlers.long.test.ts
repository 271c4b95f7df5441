// These run the built package.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, expect, test } from 'vitest';
import { OUTPUT, PROGRAM, writeFiles } from './program.js';

const require = createRequire(import.meta.url);
const folder = mkdtempSync(join(tmpdir(), 'heddle-'));
afterAll(() => rmSync(folder, { recursive: true }));
writeFiles(folder, {
  ...PROGRAM,
  'app.mjs': `${PROGRAM['app.mjs']}\n/a+$/.test('a'); console.error(new Error().stack);`,
});
const entry = join(folder, 'app.mjs');

const BUILDS = {
  esbuild: (guard, outfile) =>
    require('esbuild').build({
      entryPoints: [entry],
      bundle: true,
      minify: true,
      sourcemap: true,
      outfile,
      plugins: [guard],
    }),
  vite: (guard) =>
    require('vite').build({
      root: folder,
      logLevel: 'error',
      plugins: [guard],
      build: {
        outDir: '.',
        emptyOutDir: false,
        sourcemap: true,
        lib: { entry, formats: ['es'], fileName: () => 'vite.mjs' },
      },
    }),
  async rollup(guard, file) {
    const plugins = [guard, require('@rollup/plugin-node-resolve').nodeResolve(), require('@rollup/plugin-commonjs')()];
    await (await require('rollup').rollup({ input: entry, plugins })).write({ file, sourcemap: true });
  },
  async webpack(guard) {
    const stats = await promisify(require('webpack'))({
      mode: 'production',
      context: folder,
      entry,
      devtool: 'source-map',
      output: { path: folder, filename: 'webpack.mjs' },
      plugins: [guard],
    });
    expect(stats.compilation.errors).toEqual([]);
  },
};

test.each(Object.keys(BUILDS))(
  'a bundle by %s is guarded, keeps its source map, and has no WebAssembly',
  async (name) => {
    const bundle = join(folder, `${name}.mjs`);
    await BUILDS[name](require(`../dist/node/${name}.js`).default({ cache: false }), bundle);
    const { stdout, stderr } = spawnSync(process.execPath, ['--enable-source-maps', bundle], {
      encoding: 'utf8',
      timeout: 60_000,
    });
    expect(stdout).toBe(OUTPUT);
    expect(stderr).toContain('app.mjs:7:');
    expect(readFileSync(bundle, 'utf8')).not.toContain('WebAssembly');
  },
);
