import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { base, library } from '../../tsup.base.js';

const ENTRIES = [
  'index',
  'eslint',
  ...['index', 'register', 'vite', 'rollup', 'webpack', 'esbuild'].map((name) => `node/${name}`),
];

// A cached plan depends on the guard, and on core's parser and proof.
const hash = createHash('sha256');
for (const folder of ['src', '../core/src'])
  for (const path of readdirSync(folder, { recursive: true }).sort())
    if (path.endsWith('.ts')) hash.update(readFileSync(`${folder}/${path}`));

const shared = { removeNodeProtocol: false, define: { BUILD: JSON.stringify(hash.digest('hex').slice(0, 16)) } };

// Every guarded program loads the runtime, and one file loads much faster than core's two hundred.
const runtime = (platform) => ({
  ...base,
  clean: false,
  platform,
  entry: { [platform]: 'src/runtime/install.ts' },
  outDir: 'dist/bundled',
  noExternal: [/./],
  removeNodeProtocol: false,
  minify: true,
});

export default [
  { ...library(ENTRIES.map((entry) => `src/${entry}.ts`)), ...shared, clean: ['!bundled/**'] },
  runtime('node'),
  runtime('browser'),
];
