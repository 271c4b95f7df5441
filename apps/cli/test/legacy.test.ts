import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { decodeText, removeAccents } from '@heddle/unicode';
import { longTest } from '../../../test/long.js';
import { legacyProse } from './legacy-prose.js';
import { file, folder, heddle } from './run.js';

longTest('no reading of legacy prose is wrong and certain, and --in-place writes the right bytes or none', async () => {
  const cases = [];
  for await (const prose of legacyProse(8))
    cases.push({ ...prose, name: `prose/${cases.length}.txt`, bytes: Buffer.from(prose.encode(prose.text)) });
  const counts = {};
  const tally = (size, outcome) => ((counts[size] ??= {})[outcome] = (counts[size][outcome] ?? 0) + 1);
  for (const [step, change] of [
    ['removeAccents', removeAccents],
    ['upperCase', (text) => text.toUpperCase()],
  ]) {
    const { stderr } = heddle(['transform', step, '--in-place', ...cases.map(({ name, bytes }) => file(name, bytes))]);
    const notes = new Map(
      Array.from(stderr.matchAll(/^heddle: (\S+): .*read as (\S+)\. (That is a guess)?/gm), ([, name, ...rest]) => [
        name,
        rest,
      ]),
    );
    for (const { name, size, text, bytes, encoding } of cases) {
      const [read, isGuess] = notes.get(name) ?? [];
      const isRight = read && decodeText(bytes, { encoding: read }).text === text;
      if (step === 'upperCase')
        tally(size, !read ? 'not read' : isGuess ? 'a guess' : isRight ? 'right' : 'WRONG and certain');
      const now = readFileSync(join(folder, name));
      const isRefused = now.equals(bytes) && new RegExp(`${name}: .*(?:left as it was|likely encoding)`).test(stderr);
      const isWell = decodeText(now, { encoding }).text === change(text);
      tally(
        size,
        `${step}: ${isRefused ? 'refused' : isWell ? 'right' : now.equals(bytes) && isGuess ? 'untouched, as a guess' : 'WRONG'}`,
      );
    }
  }
  if (process.env.COUNTS) process.stderr.write(`${JSON.stringify(counts)}\n`);
  expect(
    Object.values(counts)
      .flatMap(Object.keys)
      .filter((outcome) => outcome.includes('WRONG')),
  ).toEqual([]);
  expect(counts.whole.right).toBeGreaterThan(35);
});

test('Czech in ISO-8859-2 is not garbled', () => {
  const name = file('czech.txt', Buffer.from('b96b6f6c612c20be6c75bb6f75e86bfd206bf9f20a', 'hex'));
  expect(heddle(['transform', 'removeAccents', '--in-place', name]).status).toBe(0);
  expect(readFileSync(join(folder, name), 'latin1')).toBe('skola, zlutoucky kun\n');
});

test('ISO-2022-JP, and UTF-16 with no mark, are read inside a folder', () => {
  file('hidden/jis.txt', `${'x'.repeat(65_534)}\n\x1b$B@$3&\x1b(B\n`);
  file('hidden/wide.txt', Buffer.from('hello 世界\n', 'utf16le'));
  expect(heddle(['find', '-l', '世界', 'hidden']).stdout).toBe('hidden/jis.txt\nhidden/wide.txt\n');
});

test('a character with two codes is not respelt without a word', () => {
  const table = file('twice.csv', Buffer.from('612c620a782c87900a', 'hex'));
  const args = ['transform', 'upperCase', '--column', 'a', '--encoding', 'shift_jis', table];
  expect(heddle(args)).toMatchObject({ status: 0, stderr: expect.stringContaining('two codes') });
  expect(heddle([...args, '--in-place']).status).toBe(2);
  expect(heddle(['check', '--valid', 'copy.csv', '--encoding', 'shift_jis', table]).status).toBe(2);
});
