// Each limit in docs/limits.md, from both sides, in a process of its own with a 512 MB heap.
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

const NAMES = ['core', 'glob', 'numeric', 'codec', 'compression'];
const PRELUDE = `
  for (const name of ${JSON.stringify(NAMES)}) Object.assign(globalThis, await import('@heddle/' + name));
  const nest = (times, inner, wrap) => Array(times).fill().reduce(wrap, inner);
  const wrapped = (times, open, inner, close) => open.repeat(times) + inner + close.repeat(times);`;

// What is tried, a size that works, one that does not, and code that gives true for the first.
test.each([
  ['maxStates', 15, 16, 'countStrings(regex(`[ab]*a[ab]{${n}}`)) === Infinity'],
  ['nested rules', 1000, 1001, "nest(n, 'a', (rule) => allOf(rule)).check('b').issues.length === 1"],
  ['nested sequences', 1000, 1001, "example(nest(n, 'a', (rule) => sequence(rule, 'a'))).length === n + 1"],
  ['regex length', 400_000, 400_001, "regex('a'.repeat(n)).test('a'.repeat(n))"],
  ['regex nesting', 200, 201, "regex(wrapped(n, '(', 'a', ')+b?')).test('aab')"],
  ['regexp length', 400_000, 400_001, "new LinearRegExp('a'.repeat(n)).test('a'.repeat(n))"],
  ['regexp nesting', 200, 201, "new LinearRegExp(wrapped(n, '(?=a*', 'a', ')')).test('aab')"],
  ['regexp stack', 5_000_000, 40_000_000, "new LinearRegExp('^(?:a|ab)*(?!a)').test('a'.repeat(n))"],
  ['class nesting', 200, 201, "regex(wrapped(n, '[', 'a', ']'), 'v').test('a')"],
  ['toRegExp', 50_000, 150_000, "toRegExp(oneOf(Array.from({ length: n }, (_, i) => 'ab' + i))).test('ab7')"],
  ['spec depth', 200, 201, "!createHeddle().rule(nest(n - 1, { literal: 'a' }, (not) => ({ not }))).test('a')"],
  [
    'spec parts',
    20_000,
    20_001,
    "createHeddle().rule({ anyOf: Array.from({ length: n }, (_, i) => ({ literal: 'a' + i })) }).test('a7')",
  ],
  ['glob length', 65_536, 65_537, "glob('?'.repeat(n)).test('a'.repeat(n))"],
  ['gitignore line', 65_536, 65_537, "gitignore('a'.repeat(n)).ignores('a'.repeat(n))"],
  ['braces', 100, 101, "glob(wrapped(n, '{a,', '*', '}')).test('b')"],
  ['groups', 100, 101, "glob(wrapped(n, '+(', 'a', ')')).test('aa')"],
  ['wildcard folders', 119, 121, "glob('*/'.repeat(n) + 'a').test('a/'.repeat(n) + 'a')"],
  ['braces in groups', 10, 20, "glob(`+(${'{a,b}'.repeat(n)})`).test('a'.repeat(n))"],
  ['base58', 2048, 2049, 'base58.decode(base58.encode(new Uint8Array(n).fill(255))).length === n'],
  [
    'formatCipher',
    4096,
    4097,
    "formatCipher({ key: 'k', format: regex('[a-z]+') }).encode('a'.repeat(n)).length === n",
  ],
  ['unpackIds', 5_000_000, 5_000_001, 'unpackIds(packIds(Array(n).keys())).length === n'],
  ['decompressText', 2 ** 24, 2 ** 24 + 1, "decompressText(compressText('€'.repeat(n))).length === n"],
  ['runLength', 2 ** 24, 2 ** 24 + 1, "runLength.decode(runLength.encode('a1'.repeat(n).slice(0, n))).length === n"],
])('%s: %i works and %i is refused', (_, within, beyond, code) => {
  const program = `${PRELUDE}
    for (const n of [${within}, ${beyond}]) try { console.log(${code}); } catch (error) { console.log(error.code ?? error); }`;
  const args = ['--max-old-space-size=512', '--input-type=module', '-e', program];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: 'apps/cli', encoding: 'utf8' });
  expect(stdout + stderr.slice(0, 300)).toBe('true\nLIMIT\n');
});

test('a line in the command: 2²⁷ characters work, and one more is refused', () => {
  const args = ['--max-old-space-size=512', 'apps/cli/dist/heddle.js', 'check', '--regex', 'a*'];
  const statusFor = (length) => spawnSync(process.execPath, args, { input: Buffer.alloc(length, 'a') }).status;
  expect([2 ** 27, 2 ** 27 + 1].map(statusFor)).toEqual([0, 2]);
});
