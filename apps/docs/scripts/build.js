// Builds the static site into dist/: the manual and the API reference, then the playground.
import { execSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { notices } from '../../../scripts/notices.js';

process.chdir(join(import.meta.dirname, '..'));
execSync('npx typedoc', { stdio: 'inherit' });
cpSync('public/theme.css', 'dist/assets/theme.css');
cpSync('public/playground', 'dist/playground', { recursive: true });
await build({
  absWorkingDir: process.cwd(),
  entryPoints: ['src/playground.ts', 'src/worker.ts'],
  outdir: 'dist/playground',
  // Without this, the root's `paths` would lead to the sources, and not to the packages as they are published.
  tsconfigRaw: {},
  bundle: true,
  splitting: true,
  minify: true,
  format: 'esm',
  target: 'es2022',
  plugins: [notices],
});
