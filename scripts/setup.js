// Installs and builds whatever is missing or stale. Standard input and output stay untouched, so
// that `npm start` can stand in a pipeline.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const root = join(import.meta.dirname, '..');
const read = (path) => readFileSync(join(root, path), 'utf8');
const installedLock = 'node_modules/.installed-lock.yaml';

function run(command) {
  const { status, stdout, stderr } = spawnSync(command, {
    cwd: root,
    shell: true,
    stdio: ['ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: Infinity,
    env: {
      ...process.env,
      PATH: join(root, 'node_modules/.bin') + delimiter + process.env.PATH,
      TURBO_TELEMETRY_DISABLED: '1',
    },
  });
  if (status === 0) return;
  console.error(`${stdout}${stderr}\nSet-up failed at: ${command}`);
  process.exit(2);
}

const lock = read('pnpm-lock.yaml');
if (!existsSync(join(root, installedLock)) || read(installedLock) !== lock) {
  console.error('Installing and building Heddle…');
  const { packageManager } = JSON.parse(read('package.json'));
  run(`npx --yes --package=${packageManager} -c "pnpm install --frozen-lockfile --prod=false"`);
  writeFileSync(join(root, installedLock), lock);
}
run('turbo run build');
