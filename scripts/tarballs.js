// Packs every published package into tarballs/.
import './setup.js';
import { execSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');
rmSync(join(root, 'tarballs'), { recursive: true, force: true });
execSync('npx pnpm --filter "./packages/*" --filter @heddle/cli pack --pack-destination tarballs', {
  cwd: root,
  stdio: ['ignore', 'ignore', 'inherit'],
});
