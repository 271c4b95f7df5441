import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { crossRuntimeProgram } from '../cross-runtime.js';

test('LinearRegExp gives the same results under Bun as RegExp does in Node', async () => {
  const cwd = mkdtempSync(join(tmpdir(), 'heddle-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  writeFileSync(join(cwd, 'package.json'), '{}');
  writeFileSync(join(cwd, 'program.js'), `${await crossRuntimeProgram()}; console.log(JSON.stringify(differences));`);
  execFileSync('npm', ['install', '--no-audit', '--no-fund', '--ignore-scripts=false', 'bun@1'], {
    cwd,
    stdio: 'pipe',
  });
  expect(JSON.parse(execFileSync(join(cwd, 'node_modules/.bin/bun'), ['program.js'], { cwd }))).toEqual([]);
});
