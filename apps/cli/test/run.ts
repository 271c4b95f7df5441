import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';

export const BIN = join(import.meta.dirname, '../dist/heddle.js');

/** The working directory of every run in one test file. */
export const folder = mkdtempSync(join(tmpdir(), 'heddle-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Writes a file in the working directory, and gives its name. */
export function file(name, content) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), content);
  return name;
}

/** Runs the built command. */
export function heddle(args, input = '', { node = [], env = {}, encoding = 'utf8' } = {}) {
  const options = {
    cwd: folder,
    input: Buffer.from(input),
    encoding,
    maxBuffer: Infinity,
    env: { ...process.env, ...env },
  };
  const { status, stdout, stderr } = spawnSync(process.execPath, [...node, BIN, ...args], options);
  return { status, stdout, stderr: String(stderr) };
}

/** The rows that a run prints with `--json`. */
export const rows = (args, input, options) =>
  heddle([...args, '--json'], input, options)
    .stdout.split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
