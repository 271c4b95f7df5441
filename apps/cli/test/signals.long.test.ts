import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { BIN, file, folder } from './run.js';

const ROWS = 'cat,1\ncot,x\n'.repeat(4_000_000);
const TABLE = ['--column', 'n', '--regex', '\\d', '--valid', 'job/good.csv', '--rejected', 'job/bad.csv', '--summary'];
const SWAP = ['find', 'cat', '--replace', 'dog'];
const large = () => file('job/large.csv', `name,n\n${ROWS}`);
const many = () => {
  for (let i = 0; i < 3000; i++) file(`job/${1000 + i}.txt`, 'cat\n');
  return 'job';
};
/** A file that changes, and then a long search that changes nothing. */
const idle = () => [
  file('job/first.txt', 'cat\n'),
  ...Array(200).fill(file('job/idle.txt', 'ca t\n'.repeat(4_000_000))),
];

/** Each file of the job with its inode, which a rewrite changes. */
const state = () =>
  readdirSync(join(folder, 'job')).map(
    (name) => `${name} ${statSync(join(folder, 'job', name), { throwIfNoEntry: false })?.ino}`,
  );
const isTemporary = (entry) => entry.startsWith('.heddle');

/** Runs a job, and signals it while it is stopped, so that what it had changed by then is known. */
async function expectInterrupted(args, signal, delay, stdout = 'ignore') {
  const child = spawn(process.execPath, [BIN, ...args], {
    cwd: folder,
    stdio: ['ignore', stdout, 'inherit'],
    env: { ...process.env, TMPDIR: join(folder, 'job') },
  });
  const exit = once(child, 'exit');
  await setTimeout(delay);
  child.kill('SIGSTOP');
  await setTimeout(50);
  const before = state();
  child.kill(signal);
  child.kill('SIGCONT');
  expect(await exit).toEqual([null, signal]);
  const after = state();
  expect(after.filter(isTemporary)).toEqual([]);
  // The one rename that was under way may still happen.
  const changed = after.filter((entry) => !before.includes(entry));
  expect(changed.length).toBeLessThanOrEqual(before.some(isTemporary) && after.length > 1000 ? 1 : 0);
}

test.each([
  ['find --in-place, many files', () => [...SWAP, '--in-place', many()]],
  ['find --in-place, a large file', () => [...SWAP, '--in-place', large()]],
  ['find --in-place, nothing more to change', () => ['find', '\\w{3}', '--replace', 'x', '--in-place', ...idle()]],
  ['find --diff', () => [...SWAP, '--diff', large()]],
  ['transform --in-place', () => ['transform', 'titleCase', '--in-place', large()]],
  ['transform --column', () => ['transform', 'titleCase', '--column', 'name', '--in-place', large()]],
  ['check --valid --rejected', () => ['check', ...TABLE, large()]],
])('%s stops at a signal, and changes nothing afterwards', async (_, prepare) => {
  rmSync(join(folder, 'job'), { recursive: true, force: true });
  const args = prepare();
  for (const [i, delay] of [100, 400, 700, 1000].entries())
    await expectInterrupted(args, ['SIGTERM', 'SIGINT', 'SIGQUIT', 'SIGHUP'][i], delay);
});

test('a signal is heard while nobody reads the report, or writes to a named pipe', async () => {
  rmSync(join(folder, 'job'), { recursive: true, force: true });
  await expectInterrupted(['check', ...TABLE.slice(0, -1), large()], 'SIGINT', 1500, 'pipe');
  spawnSync('mkfifo', ['job/pipe.csv'], { cwd: folder });
  const small = file('job/small.csv', `name,n\n${ROWS.slice(0, 240_000)}`);
  await expectInterrupted(['check', ...TABLE, small, 'job/pipe.csv'], 'SIGINT', 1500);
});
