import { spawn, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { longTest } from '../../../test/long.js';
import { BIN, file, folder, heddle } from './run.js';

longTest('stopping early in hundreds of packed and plain files, on a busy machine, lists them all', () => {
  const text = `cat\n${randomBytes(150_000).toString('base64').replace(/.{70}/g, '$&\n')}`;
  const packed = gzipSync(text);
  const names = Array.from({ length: 400 }, (_, i) =>
    file(`many/${1000 + i}${i % 4 ? '.gz' : '.txt'}`, i % 4 ? packed : text),
  );
  const load = Array.from({ length: 3 }, () =>
    spawn(process.execPath, ['-e', 'for (const end = Date.now() + 60_000; Date.now() < end; );']),
  );
  try {
    for (let round = 0; round < 3; round++)
      expect(heddle(['find', '-l', 'cat', 'many'], '', { env: { UV_THREADPOOL_SIZE: String(1 + round) } })).toEqual({
        status: 0,
        stdout: `${names.join('\n')}\n`,
        stderr: '',
      });
  } finally {
    for (const child of load) child.kill();
  }
});

test('a gzip file may have several members, a name, and bytes after its end', () => {
  file('named', 'cat\n'.repeat(100_000));
  const named = spawnSync('gzip', ['-c', 'named'], { cwd: folder }).stdout;
  const count = (...parts) => heddle(['find', '-c', 'cat', file('a.gz', Buffer.concat(parts))]);
  expect(count(named, gzipSync(''), gzipSync('cat'), Buffer.alloc(99))).toEqual({
    status: 0,
    stdout: '100001\n',
    stderr: '',
  });
  expect(count(named, Buffer.from('junk'))).toMatchObject({
    status: 0,
    stdout: '100000\n',
    stderr: expect.stringContaining('after the end'),
  });
  expect(count(named.with(-6, ~named.at(-6)))).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('not valid gzip'),
  });
});

test.each([['-q'], ['-m1']])('%s returns while a pipe is still open', async (flag) => {
  spawnSync('mkfifo', [`fifo${flag}`], { cwd: folder });
  const writer = spawn('bash', ['-c', `exec > fifo${flag}; echo cat; exec sleep 200`], { cwd: folder });
  const [status] = await once(
    spawn(process.execPath, [BIN, 'find', flag, 'cat', `fifo${flag}`], { cwd: folder }),
    'exit',
  );
  expect([status, writer.exitCode]).toEqual([0, null]);
  writer.kill();
});
