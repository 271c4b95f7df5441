// Empty projects outside the checkout, in which Heddle is installed and used as a newcomer would.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect } from 'vitest';

export const scratch = mkdtempSync(join(tmpdir(), 'heddle-'));
afterAll(() => rmSync(scratch, { recursive: true }));

// What `npm run` sets would point the inner npm at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_config_local_prefix|NODE_PATH)$/.test(name)),
);

/** Runs a command that must succeed, and gives its output. */
export function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

export const tool = (name) => resolve('node_modules/.bin', name);

/** Packs the packages, and gives the tarballs that the guard needs. */
export function guardTarballs() {
  run('.', 'node', 'scripts/tarballs.js');
  return readdirSync('tarballs').flatMap((name) =>
    /^heddle-(?:guard|core)-/.test(name) ? resolve('tarballs', name) : [],
  );
}

/** A new project with some packages and files. */
export function project(packages, files) {
  const folder = mkdtempSync(join(scratch, 'project-'));
  for (const [name, text] of Object.entries({ 'package.json': '{}', ...files }))
    writeFileSync(join(folder, name), text);
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', '--install-links', ...packages);
  return folder;
}

export const compile = (folder, ...files) =>
  run(folder, tool('tsc'), '--strict', '--noEmit', '--module', 'nodenext', '--lib', 'es2022', ...files);

/** An example with each `// => value` turned into an assertion. */
export const withAssertions = (code) => code.replace(/^(.*); \/\/ => (.*)$/gm, 'assert.deepStrictEqual($1, $2);');
