import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { createServer, request } from 'node:http';
import * as http2 from 'node:http2';
import { PassThrough, Readable } from 'node:stream';
import { createGunzip, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { editTable, readTable } from '@heddle/tables';
import { brief, rowsOf } from './collect.js';

const TEXT = '\ufeffname,n\r\n"é\r\n😀",1\r\n';
const bytes = Buffer.from(TEXT);
const singles = (whole) => Array.from({ length: whole.length }, (_, i) => whole.slice(i, i + 1));

test.each([
  ['a string', () => TEXT],
  ['bytes', () => bytes],
  ['UTF-16', () => Buffer.from(TEXT, 'utf16le')],
  ['an ArrayBuffer', () => new Uint8Array(bytes).buffer],
  ['a Blob', () => new Blob([bytes])],
  ['a web stream', () => ReadableStream.from(singles(bytes))],
  ['a Node stream', () => Readable.from(singles(bytes))],
  ['a stream of text', () => Readable.from(singles(TEXT))],
])('reads %s', async (_, source) => {
  expect(brief(await rowsOf(source()))).toEqual([{ name: 'é\n😀', n: '1' }]);
});

test('names what is wrong with bytes', async () => {
  await expect(rowsOf(Buffer.from('PK\x03\x04\x14\0\0\0\x08\0abc'))).rejects.toThrow('looks binary');
  await expect(rowsOf('a\n', undefined, { encoding: 'latin1' })).rejects.toThrow('is for bytes');
  expect(brief(await rowsOf(Uint8Array.of(0x61, 10, 0xb9), undefined, { encoding: 'iso-8859-2' }))).toEqual([
    { a: 'š' },
  ]);
});

/** Sources that give some rows and then wait for ever, each with a way to ask whether it has been released. */
const STALLING = Object.entries({
  web(text) {
    let isCancelled = false;
    const source = new ReadableStream({
      start: (queue) => queue.enqueue(text),
      cancel: () => void (isCancelled = true),
    });
    return [source, () => isCancelled && !source.locked];
  },
  Node(text) {
    const source = new PassThrough();
    source.write(text);
    return [source, () => source.destroyed];
  },
});
const MANY = `a,b\n${'1,2\n'.repeat(50_000)}`;

test.each(STALLING)('a %s stream is released when the loop is left, fails or is aborted', async (_, stalling) => {
  const releases = async (text, use) => {
    const [source, isReleased] = stalling(text);
    await use(source);
    expect(isReleased()).toBe(true);
  };
  await releases(MANY, async (source) => {
    for await (const row of readTable(source)) if (row.line === 3) break;
  });
  await releases(MANY, async (source) => {
    for await (const rows of readTable(source).batches()) if (rows.length > 0) break;
  });
  await releases(MANY, (source) => readTable(source).return());
  await releases(MANY, (source) => expect(rowsOf(source, undefined, { distinct: ['c'] })).rejects.toThrow('no column'));
  await releases(MANY, (source) =>
    expect(rowsOf(source, undefined, { signal: AbortSignal.abort('early') })).rejects.toBe('early'),
  );
  for (const text of ['a', MANY])
    await releases(text, (source) =>
      expect(rowsOf(source, undefined, { signal: AbortSignal.timeout(20) })).rejects.toMatchObject({
        name: 'TimeoutError',
      }),
    );
});

const endless = async function* (text) {
  yield text;
  await new Promise(() => {});
};

test.each([...STALLING, ['generated', (text) => [endless(text)]]])(
  'a %s stream that is left in the middle of a row gives no more of it',
  async (_, stalling) => {
    for (const text of ['', 'a,b\n1,2', `${MANY}1,half`, '{"a":1}\n12']) {
      for (const open of [readTable, (source, options) => editTable(source, ['b'], String, options)]) {
        if (open !== readTable && text.startsWith('{')) continue;
        const notes = [];
        const rows = open(stalling(text)[0], { onNote: (note) => notes.push(note) });
        let step;
        const stall = () => new Promise((done) => setTimeout(done, 20, 'stalled'));
        while ((await Promise.race([(step = rows.next()), stall()])) !== 'stalled');
        await rows.return();
        expect([(await step).done, (await rows.next()).done, notes]).toEqual([true, true, []]);
      }
    }
  },
);

test('a file that cannot be opened gives the abort, and no stray error', async () => {
  const source = createReadStream('no such file.csv');
  await expect(rowsOf(source, undefined, { signal: AbortSignal.abort('early') })).rejects.toBe('early');
  await new Promise((done) => source.on('close', done));
});

test.each([1, 100])('an upload of %i times 200 kB that is refused early gets its answer', async (times) => {
  const server = createServer(async (upload, response) => {
    const options = upload.url === '/lacking' ? { distinct: ['c'] } : {};
    const rows = readTable(upload, options);
    if (upload.url !== '/unread') await rows.next().catch(() => {});
    await rows.return();
    response.writeHead(400).end();
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  for (const path of ['/first', '/lacking', '/unread']) {
    const client = request({ host: '127.0.0.1', port: server.address().port, path, method: 'POST' });
    // A browser reads the answer only once it has sent the whole body.
    const [[answer]] = await Promise.all([once(client, 'response'), once(client.end(MANY.repeat(times)), 'finish')]);
    expect(answer.resume().statusCode).toBe(400);
  }
  server.close();
});

test.each(['stream', 'request'])('an HTTP/2 %s gets its answer, however far it is read', async (event) => {
  const server = http2.createServer().listen(0, '127.0.0.1');
  server.on(event, async (upload, response) => {
    for await (const { ok } of readTable(upload)) if (!ok) break;
    if (event === 'stream') upload.respond({ ':status': 400 }, { endStream: true });
    else response.writeHead(400).end();
  });
  await once(server, 'listening');
  const session = http2.connect(`http://127.0.0.1:${server.address().port}`);
  for (const body of [MANY, `a,b\n1,2,3\n${'1,2\n'.repeat(500_000)}`]) {
    const [headers] = await once(session.request({ ':method': 'POST' }).end(body).resume(), 'response');
    expect(headers[':status']).toBe(400);
  }
  session.destroy();
  server.close();
});

test('an upload that is piped through gunzip gets its answer, once it is unpiped and resumed', async () => {
  const server = createServer(async (upload, response) => {
    for await (const { ok } of readTable(upload.pipe(createGunzip()))) if (ok) break;
    upload.unpipe().resume();
    response.writeHead(400).end();
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const client = request({ host: '127.0.0.1', port: server.address().port, method: 'POST' });
  const body = gzipSync(MANY.repeat(100), { level: 0 });
  const [[answer]] = await Promise.all([once(client, 'response'), once(client.end(body), 'finish')]);
  expect(answer.resume().statusCode).toBe(400);
  server.close();
});

test('a file that fails to open before the loop begins only rejects the loop', async () => {
  for (const open of [readTable, (source) => editTable(source, ['a'], String)]) {
    const source = createReadStream('no such file.csv');
    const rows = open(source);
    await new Promise((done) => source.on('close', done));
    await expect(rows.next()).rejects.toMatchObject({ code: 'ENOENT' });
  }
});

test('an error in the source reaches the loop, after the rows before it', async () => {
  let count = 0;
  const source = (async function* () {
    yield MANY;
    throw new Error('unplugged');
  })();
  const read = async () => {
    for await (const row of readTable(source)) count += Number(row.ok);
  };
  await expect(read()).rejects.toThrow('unplugged');
  expect(count).toBe(50_000);
});

test('batches go on where next has stopped', async () => {
  const rows = readTable(MANY);
  let count = Number((await rows.next()).value.ok);
  for await (const batch of rows.batches()) count += batch.length;
  expect(count).toBe(50_000);
});

test('JSON Lines are given as they arrive', async () => {
  const source = new PassThrough();
  source.write('{"a":1}\n');
  const rows = readTable(source);
  expect((await rows.next()).value.value).toEqual({ a: 1 });
  await rows.return();
});
