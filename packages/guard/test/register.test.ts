// These run the built package.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { afterAll, expect } from 'vitest';
import { longTest } from '../../../test/long.js';
import { OUTPUT, PROGRAM, writeFiles } from './program.js';

const GUARD = ['--import', new URL('../dist/node/register.js', import.meta.url).href];
const folder = mkdtempSync(join(tmpdir(), 'heddle-'));
afterAll(() => rmSync(folder, { recursive: true }));
writeFiles(folder, PROGRAM);

function node(args, env = {}) {
  const { stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: folder,
    encoding: 'utf8',
    timeout: 60_000,
    env: { ...process.env, ...env },
  });
  return { stdout, stderr };
}

longTest('a program and its dependencies are guarded, with the cache empty, filled or damaged', () => {
  const cache = join(folder, 'node_modules/.cache/heddle-guard');
  for (let i = 0; i < 3; i++) {
    expect(node([...GUARD, 'app.mjs'])).toEqual({ stdout: OUTPUT, stderr: '' });
    if (i === 1) for (const name of readdirSync(cache)) writeFileSync(join(cache, name), '{"cha');
  }
  expect(readdirSync(cache)).toHaveLength(4);
});

longTest('a guarded program does what it did before', () => {
  writeFiles(folder, {
    'same.cjs': `#!/usr/bin/env node
'use strict'
const log = (...all) => console.log(JSON.stringify(all))
const statics = () => log(RegExp.$1, RegExp.$2, RegExp.lastMatch, RegExp.leftContext, RegExp["$'"], RegExp.input, RegExp.lastParen)
const long = 'x'.repeat(80) + ' ab 12 '
for (const use of [(r) => r.test(long), (r) => long.replace(r, '-'), (r) => long.split(r), (r) => [...long.matchAll(r)], (r) => long.match(r), (r) => long.search(r)])
  for (const regexp of [/(\\w+) (\\d+) $/g, /(\\w+)=/g, /(a)(c)?/g]) { log(use(regexp), regexp.lastIndex); statics() }
let count = 1
new RegExp('a+' + ['$'].pop()).test('a') && count++
const kept = []
const keeper = { match: (regexp) => kept.push(regexp) }
for (let i = 0; i < 2; i++) keeper.match(/a+$/g)
require('assert').deepStrictEqual(kept[0], /a+$/g)
log(count, kept[0] === kept[1], (function () { return this })(), /a+$/.test('a') && new Error().stack.split(':')[1])
log(require('vm').runInNewContext('(' + (() => /a+$/.test('a')) + ')()'))`,
  });
  const plain = node(['same.cjs']);
  expect(plain.stdout).toContain('[2,false,null,"14"]');
  expect(node([...GUARD, 'same.cjs'])).toEqual(plain);
});

longTest('source maps still lead to the right line and column', () => {
  const source =
    'const trim = (text: string) => text.replace(/\\s+$/, "");\n\nconsole.log(trim("a "));\nconsole.log(new Error().stack.split("\\n")[1]);\nconsole.log(1);';
  const { code, map } = transformSync(source, { loader: 'ts', minify: true, sourcemap: true, sourcefile: 'mapped.ts' });
  writeFiles(folder, { 'mapped.cjs': `${code}//# sourceMappingURL=mapped.map`, 'mapped.map': map });
  expect(node(['--enable-source-maps', ...GUARD, 'mapped.cjs']).stdout).toMatch(/mapped\.ts:4:13\)/);
});

longTest(
  'it lists what it swaps and what it cannot, obeys include and exclude, and warns of what it cannot parse',
  () => {
    writeFiles(folder, {
      'listed.cjs': "require('old'); require('./odd.cjs'); /^\\d+$/; /a+$/; /(a+)\\1$/; RegExp(['(b)\\\\1'].pop());",
      'odd.cjs': 'if (false) %DebugPrint(1);',
    });
    const listed = (env) =>
      node(['--allow-natives-syntax', ...GUARD, 'listed.cjs'], { HEDDLE_GUARD_LIST: '1', ...env }).stderr;
    const own = listed({ HEDDLE_GUARD_EXCLUDE: 'node_modules/{old,new}, vendor' });
    expect(
      own
        .replace(/parsed: .*/, 'parsed')
        .replaceAll('heddle guard: ', '')
        .split('\n'),
    ).toEqual([
      'listed.cjs:1:48: swapped: /a+$/',
      'listed.cjs:1:55: NOT guarded, since it has a backreference: /(a+)\\1$/',
      'listed.cjs:1:66: swapped as it runs: RegExp(…)',
      'odd.cjs: NOT guarded, since it cannot be parsed',
      'at run time: NOT guarded, since it has a backreference: /(b)\\1/',
      '',
    ]);
    expect(listed({ HEDDLE_GUARD_INCLUDE: 'typo' })).toContain('NOTHING is guarded');
    expect(listed({ HEDDLE_GUARD_INCLUDE: './node_modules/' })).toMatch(/^(?:heddle guard: node_modules\/old\/.*\n)+$/);
  },
);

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
