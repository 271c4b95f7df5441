// These run the built package.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, realpathSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { afterAll, expect, test } from 'vitest';
import { longTest } from '../../../test/long.js';
import { OUTPUT, PROGRAM, writeFiles } from './program.js';

const DIST = join(import.meta.dirname, '../dist');
const GUARD = ['-r', join(DIST, 'node/register.cjs')];
const MAY_HANG = expect.stringMatching(/job.mjs:2:\d+: the runtime gets a slow search/);
const folder = realpathSync(mkdtempSync(join(tmpdir(), 'heddle-')));
afterAll(() => rmSync(folder, { recursive: true }));
writeFiles(folder, PROGRAM);

function node(args, env = {}) {
  const options = { cwd: folder, encoding: 'utf8', timeout: 200_000, env: { ...process.env, ...env } };
  const { stdout, stderr } = spawnSync(process.execPath, args, options);
  return { stdout, stderr };
}

/** Runs a module whose second line is the code, and gives what that has put in `log`. */
function logOf(code, flags = [], env = {}) {
  const prelude = `import { register, status } from '${DIST}/node/index.js'; const log = [], HANGS = 'a'.repeat(99) + '!';`;
  writeFiles(folder, { 'job.mjs': `${prelude}\n${code}\nsetTimeout(() => console.log(JSON.stringify(log)));` });
  const { stdout, stderr } = node([...flags, 'job.mjs'], env);
  return [...JSON.parse(stdout || 'null'), ...stderr.split('\n').filter(Boolean)];
}

test.each([
  [GUARD],
  [['--import', join(DIST, 'node/register.js')]],
  [['--import', join(DIST, 'register.js')]],
  [[...GUARD, '--frozen-intrinsics', '--no-warnings']],
  [[...GUARD, '--no-expose-wasm', '--jitless']],
  [[...GUARD, '--disallow-code-generation-from-strings']],
])('a program and its dependencies are guarded under %j, with no home directory', (flags) => {
  expect(node([...flags, 'app.mjs'], { HOME: '/none' })).toEqual({ stdout: OUTPUT, stderr: '' });
});

test('a slow search is told to each listener and to the channel, afterwards and without its text', () => {
  const log = logOf(`const slow = (text) => text.replace(/^(a+)+$/gi, '');
    (await import('node:diagnostics_channel')).subscribe('heddle:slow-regexp', ({ at }) => log.push(at));
    log.push(status());
    register({ onSlow: (event) => log.push(event, slow(HANGS).length) });
    register({ onSlow: ({ length }) => log.push(length) });
    slow('aaa!'), slow(HANGS), log.push(status());`);
  const at = `${folder}/job.mjs:2:29`;
  expect(log).toEqual([
    null,
    { protects: true, slowSearches: 1 },
    at,
    { source: '^(a+)+$', flags: 'gi', length: 100, at },
    100,
    100,
  ]);
});

test('the place of the call is that of the program, through any built-in method', () => {
  const uses = [
    'HANGS.search(slow)',
    '[...HANGS.matchAll(slow)]',
    'HANGS.split(slow)',
    'slow.test([HANGS])',
    'HANGS.match("^(a+)+$")',
    'new Function("slow", "text", "slow.test(text)")(slow, HANGS)',
  ];
  const log = logOf(
    `register({ onSlow: ({ at }) => log.push(at.split(':', 2).join(':')) }); const slow = /^(a+)+$/g; Error.stackTraceLimit = 0;\n${uses.join(';\n')}`,
  );
  expect(log).toEqual(uses.map((_, i) => `${folder}/job.mjs:${i + 3}`));
});

test('the report has each pattern with no proof once, for its owner only', () => {
  writeFiles(folder, { 'report.jsonl': '' });
  const code = "for (let i = 0; i < 3; i++) /^\\d+$/.test('1'), /a+$/y.test('a'), 'a'.split(/a+$/y), register();";
  expect(logOf(code, GUARD, { HEDDLE_GUARD_REPORT: 'report.jsonl', HEDDLE_GUARD_LIST: '1' })).toEqual([
    `heddle guard: ${folder}/job.mjs:2:70: has no proof: /a+$/`,
  ]);
  const report = join(folder, 'report.jsonl');
  expect(JSON.parse(readFileSync(report, 'utf8'))).toEqual({ source: 'a+$', flags: '', at: `${folder}/job.mjs:2:70` });
  expect(statSync(report).mode & 0o777).toBe(0o600);
});

longTest('the report ends at 10,000 patterns', () => {
  const log = logOf(
    "register({ report: 'many.jsonl' }); for (let i = 0; i < 10_100; i++) RegExp(`a+$|${i}`).test('');",
  );
  expect(log).toEqual(['heddle guard: 10000 patterns with no proof have run, and no more are reported.']);
  expect(readFileSync(join(folder, 'many.jsonl'), 'utf8').split('\n')).toHaveLength(10_001);
});

test.each([
  ["register({ report: 'no/such/folder' }); /a+$/.test(''); /b+$/.test('');", {}, /cannot write its report: ENOENT/],
  ["register({ include: 'a', exclude: 'b', cache: false });", {}, /include and exclude have no effect/],
  ['register(); register();', { HEDDLE_GUARD_EXCLUDE: 'vendor' }, /include and exclude have no effect/],
  ['register();', { HEDDLE_GUARD_REPORT: '1' }, /must name a file/],
  ['register();', { HEDDLE_GUARD_PROTECTS: '0' }, /not a variable/],
  ['register();', { HEDDLE_GUARD_PROTECT: 'flase' }, /must be true or false/],
])('%s with %j warns once', (code, env, warning) => {
  expect(logOf(code, [], env)).toEqual([expect.stringMatching(warning)]);
});

test('the variables are read from where pm2 packs them in cluster mode', () => {
  const env = { pm2_env: '{"HEDDLE_GUARD_PROTECT":false}' };
  expect(logOf('log.push(status().protects);', GUARD, env)).toEqual([false]);
});

test('a pattern that is too large stays with the runtime and is told once, even under throwOnLimit', () => {
  const code = `register({ throwOnLimit: true });
    const hosts = RegExp('^(?:' + Array.from({ length: 30_000 }, (_, i) => 'host' + i + '[.]example').join('|') + ')$');
    log.push(hosts.test('host7.example'), hosts.test('hello'), status().slowSearches);`;
  expect(logOf(code)).toEqual([true, false, 1]);
});

test('with frozen built-ins it warns, and its status says so', () => {
  expect(logOf('register(); log.push(status(), /a/.test("a"));', ['--frozen-intrinsics', '--no-warnings'])).toEqual([
    { protects: false, slowSearches: 0 },
    true,
    expect.stringContaining('NOTHING is guarded'),
  ]);
});

test('without protection the runtime does each search, and slow ones are still told', () => {
  const spy = `const { exec } = RegExp.prototype;
    globalThis.seen = [];
    RegExp.prototype.exec = function (text) { if (this.source === '^(a+)+$') seen.push(text.length); return exec.call(this, text); };`;
  writeFiles(folder, { 'spy.cjs': spy });
  const code = 'log.push(/^(a+)+$/.test(HANGS.slice(-22)), seen, status());';
  const under = (value) => logOf(code, ['-r', './spy.cjs', ...GUARD], { HEDDLE_GUARD_PROTECT: value });
  expect(under('false')).toEqual([false, [22], { protects: false, slowSearches: 1 }, MAY_HANG]);
  expect(under('true')).toEqual([false, [], { protects: true, slowSearches: 1 }]);
});

longTest('at the budget of a backreference the runtime takes over, or throwOnLimit throws, before any callback', () => {
  const code = `const run = () => ('b' + 'a'.repeat(61) + '!b').replace(/(a*)(a*)(a*)(a*)\\1\\2\\3\\4b/g, () => log.push('called') && '-').length;
    register(); log.push(run(), status().slowSearches); register({ throwOnLimit: true });
    try { run(); } catch (error) { log.push(error.code, status().slowSearches); }`;
  expect(logOf(code)).toEqual(['called', 'called', 64, 1, 'LIMIT', 2, MAY_HANG]);
});

test('a worker is guarded by the flag, and another context is not touched', () => {
  const code = `const { Worker } = await import('node:worker_threads');
    const worker = new Worker("require('worker_threads').parentPort.postMessage(/^(a+)+$/.test('" + HANGS + "'))", { eval: true });
    log.push(await new Promise((resolve) => worker.on('message', resolve)));
    log.push((await import('node:vm')).runInNewContext('String(/a/.exec)').includes('native code'));`;
  expect(logOf(code, GUARD)).toEqual([false, true]);
});

test('no source is changed: stacks, source maps, the text of functions and require.cache are as they were', () => {
  const source = `const trim = (text: string) => text.replace(/\\s+$/, "");
    console.log(trim("a "), String(trim), new Error().stack.split("\\n")[1], typeof require.cache);`;
  const { code, map } = transformSync(source, { loader: 'ts', minify: true, sourcemap: true, sourcefile: 'mapped.ts' });
  writeFiles(folder, { 'mapped.cjs': `${code}//# sourceMappingURL=mapped.map`, 'mapped.map': map });
  for (const flags of [[], ['--enable-source-maps']]) {
    const plain = node([...flags, 'mapped.cjs']);
    expect(plain.stdout).toMatch(/mapped\.\w+:\d+:\d+\) object/);
    expect(node([...flags, ...GUARD, 'mapped.cjs'])).toEqual(plain);
  }
});

longTest.each([
  [
    'a million patterns, each on its own text',
    "for (let i = 0; i < 1e6; i++) count += RegExp(`key${i}=(.*?);`, 'g').test(`key${i}=1;`);",
    1e6,
  ],
  [
    '4,000 patterns on large pages',
    "for (let i = 0; i < 4000; i++) count += RegExp(`key${i}=(.*?);`, 'g').test(`key${i}=1;`.padStart(1e5));",
    4000,
  ],
  [
    '3,000 lists of 300 words',
    "for (let i = 0; i < 3000; i++) count += RegExp(`(?:${Array.from({ length: 300 }, (_, j) => (i * 7919 + j * 104729).toString(36)).join('|')})\\\\s+$`).test(`${(i * 7919).toString(36)} `.padStart(2000, '.'));",
    3000,
  ],
  ['a module of 5 MB', "count = (await import('./data.mjs')).default.length;", 400_000],
])('a heap of 128 MB is enough for %s', (_, code, count) => {
  writeFiles(folder, { 'data.mjs': `export default [${'{"name":"a"},'.repeat(400_000)}];` });
  expect(logOf(`let count = 0; ${code} log.push(count);`, [...GUARD, '--max-old-space-size=128'])).toEqual([count]);
});

longTest.each([
  ['stalls it unguarded', [], 'stalled'],
  ['does not stall it guarded', GUARD, 'true'],
])('one long request to a server %s', async (_, flags, outcome) => {
  writeFiles(folder, {
    'server.cjs': `require('http').createServer((request, response) => {
      console.log('asked');
      response.end(String(require('old').words(request.url.slice(1))));
    }).listen(0, '127.0.0.1', function () { console.log(this.address().port); });`,
  });
  const server = spawn(process.execPath, [...flags, 'server.cjs'], { cwd: folder });
  try {
    const port = Number(await once(server.stdout, 'data'));
    const ask = (text, patience) =>
      fetch(`http://127.0.0.1:${port}/${text}`, { signal: AbortSignal.timeout(patience) }).then(
        (response) => response.text(),
        () => 'stalled',
      );
    const [isHeard, long] = [once(server.stdout, 'data'), ask(`${'a'.repeat(5000)}!`, 60_000)];
    await isHeard;
    // Unguarded, no wait would be long enough.
    expect(await ask('hello', flags.length > 0 ? 60_000 : 2000)).toBe(outcome);
    if (flags.length > 0) expect(await long).toBe('false');
  } finally {
    server.kill('SIGKILL');
  }
});
