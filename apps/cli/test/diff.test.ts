import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { textOf } from '../../../test/arbitraries.js';
import { ifLong, longTest } from '../../../test/long.js';
import { file, folder, heddle } from './run.js';

test('--diff prints a unified diff, and changes nothing', () => {
  const text = 'a\nb\nc\nd\ne\nf\ng\nh\ni\nj\nk';
  expect(heddle(['find', '-U', 'a\\nb|k', '--replace', 'X', '--diff', `./${file('a b.txt', text)}`])).toEqual({
    status: 0,
    stderr: '',
    stdout:
      '--- a/a b.txt\t\n+++ b/a b.txt\t\n@@ -1,5 +1,4 @@\n-a\n-b\n+X\n c\n d\n e\n@@ -8,4 +7,4 @@\n h\n i\n j\n-k\n\\ No newline at end of file\n+X\n\\ No newline at end of file\n',
  });
  expect(readFileSync(join(folder, 'a b.txt'), 'utf8')).toBe(text);
});

const SAVES = [
  (text) => text,
  (text) => `\ufeff${text}`,
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  (text) => Buffer.from(`café\n${text}`, 'latin1'),
];

function plant() {
  rmSync(join(folder, 'tree'), { recursive: true, force: true });
  cpSync(join(import.meta.dirname, '../../../packages/codec/src'), join(folder, 'tree'), { recursive: true });
  const texts = fc.sample(textOf(['e', 'the', ' ', '\n', '\n', '\r\n', '\r', ';', 'x\n'.repeat(7)], 25), {
    numRuns: ifLong(40),
    seed: 1,
  });
  texts.forEach((text, i) => file(`tree/odd ${i % 2 ? '"é\t' : ''}${i}.txt`, SAVES[i % 4](text)));
  file('tree/big.csv', `a,b\n${'1,"x  y"\n2,"one\ntwo"\n3,z\n'.repeat(9000)}`);
}

const paths = () =>
  readdirSync(join(folder, 'tree'), { recursive: true })
    .map((name) => `tree/${name}`)
    .filter((path) => statSync(join(folder, path)).isFile());
const contents = () => paths().map((path) => [path, readFileSync(join(folder, path), 'latin1')]);

longTest.each([
  [['find', 'the', '--replace', 'THE', 'tree']],
  [['find', ';', '--replace', ';\n', 'tree']],
  [['find', '^', '--replace', '> ', 'tree']],
  [['find', '-U', '\\s+', '--replace', ' ', 'tree']],
  [['find', '-U', '/\\*\\*[^]*?\\*/\\n|e\\r?\\n', '--replace', '', 'tree']],
  [['find', '-U', '[^]+', '--replace', '', 'tree']],
  [['transform', 'upperCase', '*']],
  [['transform', 'collapse', '--column', 'b', 'tree/big.csv']],
])('git apply of %j --diff gives the bytes of --in-place', (given) => {
  plant();
  const [args, before] = [given.flatMap((arg) => (arg === '*' ? paths() : arg)), contents()];
  const { status, stdout } = heddle([...args, '--diff'], '', { encoding: 'buffer' });
  expect([status, contents()]).toEqual([0, before]);
  execFileSync('git', ['apply', '--whitespace=nowarn'], { cwd: folder, input: stdout });
  const applied = contents();
  plant();
  heddle([...args, '--in-place']);
  expect(contents()).toEqual(applied);
  expect(applied).not.toEqual(before);
});

longTest.each([
  [['find', 'cat', '--replace', 'dog'], 60_000],
  [['find', '-U', '^.*\\n', '--replace', ''], 60_000],
  [['find', '-U', '\\n', '--replace', '\n\n'], 60_000],
  // The time of git apply grows with the square of the number of hunks.
  [['find', 'cat 7', '--replace', 'dog'], 1000],
])('%j --diff of %i kB fits a heap of 40 MB, and can be applied', (given, size) => {
  const text = Array.from({ length: 10 }, (_, i) => `${'.'.repeat(90)} cat ${i}\n`)
    .join('')
    .repeat(size);
  const path = file('large.txt', text);
  const { status, stdout } = heddle([...given, '--diff', path], '', { node: ['--max-old-space-size=40'] });
  expect(status).toBe(0);
  execFileSync('git', ['apply', '--whitespace=nowarn'], { cwd: folder, input: stdout });
  const expected = text.replace(new RegExp(given.at(-3), 'gm'), given.at(-1));
  expect(readFileSync(join(folder, path), 'utf8') === expected).toBe(true);
});
