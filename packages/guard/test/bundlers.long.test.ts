// These run the built package.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, expect, test } from 'vitest';
import { OUTPUT, PROGRAM, writeFiles } from './program.js';

const require = createRequire(import.meta.url);
const folder = mkdtempSync(join(tmpdir(), 'heddle-'));
afterAll(() => rmSync(folder, { recursive: true }));
const SLOW = "/^(a+)+$/.test('a'.repeat(99) + '!')";
writeFiles(folder, {
  ...PROGRAM,
  'app.mjs': `${PROGRAM['app.mjs']}\n/a+$/.test('a'); console.error(new Error().stack);`,
  'library.mjs': 'export const one = 1;',
  'sloppy.cjs': `with ({ slow: ${SLOW} }) console.log(slow, 010, require('./asset.js'));`,
  'asset.js': '/a+$/',
  'typed.js': `const slow: boolean = ${SLOW}; console.log(slow, WORD);`,
  'index.html':
    '<script type="module">new Worker(new URL("./worker.js", import.meta.url), { type: "module" });</script>',
  'worker.js': `console.log(${SLOW});`,
});

const guardFor = (name) => require(`../dist/node/${name}.js`).default({ cache: false });
const node = (file) =>
  spawnSync(process.execPath, ['--enable-source-maps', file], { cwd: folder, encoding: 'utf8', timeout: 60_000 });

/** Each builds an entry into a file of the folder, and gives its warnings. */
const BUILDS = {
  async esbuild(entry, file, isLibrary, options) {
    const plugins = [guardFor('esbuild'), ...(options?.plugins ?? [])];
    const shared = {
      absWorkingDir: folder,
      bundle: true,
      minify: true,
      sourcemap: true,
      format: 'esm',
      logLevel: 'silent',
    };
    return (
      await require('esbuild').build({ ...shared, entryPoints: [entry], outfile: file, ...options, plugins })
    ).warnings.map(({ text }) => text);
  },
  async vite(entry, file, isLibrary) {
    const { build, createLogger } = require('vite');
    const warnings = [];
    const target = isLibrary
      ? { lib: { entry, formats: ['es'] } }
      : { rollupOptions: { input: join(folder, entry), output: { entryFileNames: file } } };
    await build({
      root: folder,
      logLevel: 'silent',
      customLogger: { ...createLogger('silent'), warn: (text) => warnings.push(text) },
      plugins: [guardFor('vite')],
      build: {
        outDir: isLibrary ? 'lib' : '.',
        emptyOutDir: false,
        sourcemap: true,
        ...target,
        lib: target.lib && { ...target.lib, fileName: 'lib' },
      },
    });
    return warnings.filter((text) => !text.includes('outDir'));
  },
  async rollup(entry, file) {
    const warnings = [];
    const plugins = [
      guardFor('rollup'),
      require('@rollup/plugin-node-resolve').nodeResolve(),
      require('@rollup/plugin-commonjs')(),
    ];
    const bundle = await require('rollup').rollup({
      input: join(folder, entry),
      plugins,
      onwarn: ({ message }) => warnings.push(message),
    });
    await bundle.write({ file: join(folder, file), sourcemap: true });
    return warnings;
  },
  async webpack(entry, filename, isLibrary, options) {
    const { compilation } = await promisify(require('webpack'))({
      mode: 'production',
      context: folder,
      entry: `./${entry}`,
      devtool: 'source-map',
      output: { path: folder, filename, library: isLibrary ? 'one' : undefined },
      plugins: [guardFor('webpack')],
      ...options,
    });
    expect(compilation.errors).toEqual([]);
    return compilation.warnings.map(({ message }) => message);
  },
};

test.each(Object.keys(BUILDS))(
  'a bundle by %s is guarded, keeps its source map, and has no WebAssembly',
  async (name) => {
    expect(await BUILDS[name]('app.mjs', `${name}.mjs`)).toEqual([]);
    const { stdout, stderr } = node(`${name}.mjs`);
    expect(stdout).toBe(OUTPUT);
    expect(stderr).toContain('app.mjs:7:');
    expect(readFileSync(join(folder, `${name}.mjs`), 'utf8')).not.toContain('WebAssembly');
  },
);

test.each(Object.keys(BUILDS))('%s warns in the build of a library', async (name) => {
  expect(await BUILDS[name]('library.mjs', 'library-out.mjs', true)).toEqual([
    expect.stringContaining('like a library'),
  ]);
});

test("esbuild's other plugins and loaders still apply, and a bundle for Node has the guard for Node", async () => {
  const other = {
    name: 'other',
    setup: (build) =>
      build.onLoad({ filter: /typed/ }, ({ path }) => ({
        contents: readFileSync(path, 'utf8').replace('WORD', '"word"'),
        loader: 'ts',
      })),
  };
  await BUILDS.esbuild('typed.js', 'plugin.mjs', false, { plugins: [other], platform: 'node' });
  await BUILDS.esbuild('typed.js', 'loader.mjs', false, { loader: { '.js': 'ts' }, define: { WORD: '"word"' } });
  expect(['plugin.mjs', 'loader.mjs'].map((file) => node(file).stdout)).toEqual(['false word\n', 'false word\n']);
  expect(readFileSync(join(folder, 'plugin.mjs'), 'utf8')).toContain('heddle:slow-regexp');
});

test('webpack leaves assets and sloppy scripts as they are', async () => {
  const module = { rules: [{ test: /asset\.js$/, type: 'asset/source' }] };
  await BUILDS.webpack('sloppy.cjs', 'sloppy-out.cjs', false, { module, target: 'node' });
  expect(node('sloppy-out.cjs').stdout).toBe('false 8 /a+$/\n');
});

test("Vite guards a page's workers", async () => {
  await require('vite').build({
    root: folder,
    logLevel: 'error',
    plugins: [guardFor('vite')],
    build: { outDir: 'page' },
  });
  const scripts = readdirSync(join(folder, 'page/assets')).map((name) => join(folder, 'page/assets', name));
  expect(scripts.map((script) => readFileSync(script, 'utf8').includes('heddle.guard'))).toEqual([true, true]);
  expect(node(scripts.find((script) => script.includes('/worker-'))).stdout).toBe('false\n');
});

test("Vite's development server guards the page, and workers of both kinds", async () => {
  const settings = {
    root: folder,
    logLevel: 'error',
    plugins: [guardFor('vite')],
    optimizeDeps: { noDiscovery: true },
  };
  const server = await require('vite').createServer({ ...settings, server: { middlewareMode: true, ws: false } });
  try {
    expect(await server.transformIndexHtml('/', '<html><head></head></html>')).toContain('/@id/virtual:heddle-guard');
    expect((await server.transformRequest('virtual:heddle-guard')).code).toContain('heddle.guard');
    for (const type of ['module', 'classic']) {
      const { code } = await server.transformRequest(`/worker.js?worker_file&type=${type}`);
      // Vite's own first line loads its variables from the server.
      writeFiles(folder, { 'served.mjs': code.replace(/import(?:Scripts\(| )"[^"]*env[^"]*"\)?/, '') });
      expect(node('served.mjs').stdout).toBe('false\n');
    }
  } finally {
    await server.close();
  }
});
