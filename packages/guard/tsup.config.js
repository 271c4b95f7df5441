import { base, library } from '../../tsup.base.js';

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
const bundled = BUNDLES.flatMap(({ entry }) => Object.entries(entry));

export default [
  {
    ...files,
    entry: [...files.entry, ...bundled.map(([, source]) => `!${source}`), '!src/node/{setup,report}.ts'],
    removeNodeProtocol: false,
    clean: bundled.map(([name]) => `!${name}.*js`),
  },
  ...BUNDLES,
];
