// Turns the changesets into new versions and changelogs. The repository's own package takes the same version.
import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const run = (command) => execSync(command, { stdio: 'inherit' });

run('npx changeset version');
run(`npm pkg set version=${JSON.parse(readFileSync('packages/core/package.json', 'utf8')).version}`);
run('npx pnpm install --lockfile-only --no-frozen-lockfile');
