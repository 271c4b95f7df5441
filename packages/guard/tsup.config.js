import { rmSync } from 'node:fs';
import { base, library } from '../../tsup.base.js';

// The builds below run side by side in one folder, so none of them may clean it.
rmSync('dist', { recursive: true, force: true });

const ENTRIES = [
  'index',
  'eslint',
  ...['index', 'register', 'vite', 'rollup', 'webpack', 'esbuild'].map((name) => `node/${name}`),
];

/** Every guarded program loads one of these, and one file with its part of core loads several times as fast as many. */
const bundle = (name, platform, format, js = '.js') => ({
  ...base,
  entry: { [name]: `src/${name}.ts` },
  platform,
  format,
  outExtension: () => ({ js }),
  noExternal: [/./],
  removeNodeProtocol: false,
  minifyIdentifiers: true,
  minifySyntax: true,
  // Node prints the whole line on which an uncaught error was thrown.
  minifyWhitespace: platform !== 'node',
  clean: false,
});

// A script without imports or exports is an ES module, CommonJS and a classic script alike.
const BUNDLES = [
  bundle('register', 'browser', 'iife'),
  bundle('node/register', 'node', 'iife'),
  bundle('node/register', 'node', 'iife', '.cjs'),
  bundle('node/index', 'node', 'esm'),
  // Jest cannot require an ES module.
  bundle('node/index', 'node', 'cjs', '.cjs'),
];

const files = library(ENTRIES.map((entry) => `src/${entry}.ts`));
const bundled = BUNDLES.flatMap(({ entry }) => Object.values(entry));

export default [
  {
    ...files,
    entry: [...files.entry, ...bundled.map((source) => `!${source}`), '!src/node/{setup,report}.ts'],
    removeNodeProtocol: false,
    clean: false,
  },
  ...BUNDLES,
  // The types of the two CommonJS bundles.
  {
    ...base,
    entry: { 'node/index': 'src/node/index.ts', 'node/register': 'src/node/register.ts' },
    format: 'cjs',
    dts: { only: true, compilerOptions: files.dts.compilerOptions },
    clean: false,
  },
];
