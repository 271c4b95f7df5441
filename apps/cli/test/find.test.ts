import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isValid, regexpOf } from '../../../packages/core/test/regexp-oracle.js';
import { textOf } from '../../../test/arbitraries.js';
import { createSearcher } from '../src/match/create-searcher.js';
import { planOf } from '../src/find/plan.js';
import { file, folder, heddle, rows } from './run.js';
import { ifLong, longTest } from '../../../test/long.js';

const find = (args, input) => heddle(['find', ...args], input);
const searcherFor = (flags) => createSearcher(planOf(['-'], flags).search.query);
const LOG = 'a id=1\nb\nc id=22 id=3\nd\ne\n\nf id=4';

describe('a block gives what its lines give one by one', () => {
  const blocks = fc.array(fc.tuple(textOf([...'aab \u2028'], 4), fc.constantFrom('\n', '\r\n')), { maxLength: 4 });
  const sources = regexpOf(['a', 'b', '.', '\\s', '\\W', '[^a]', '[^-b]', '[\\s\\S]', '[\\sa]', '\\P{L}'], 2);

  test('for -e', async () => {
    await fc.assert(
      fc.asyncProperty(sources, blocks, async (source, lines) => {
        fc.pre(isValid(source, 'u'));
        const found = [...(await searcherFor({ regexp: [source] })).matches(lines.flat().join(''))];
        const expected = lines.flatMap(([line]) => line.match(new RegExp(source, 'gu')) ?? []);
        expect(found.map(({ text }) => text).filter(Boolean)).toEqual(expected.filter(Boolean));
      }),
      { numRuns: ifLong(1500) },
    );
  });

  test('for --regex', async () => {
    const simple = fc.array(fc.constantFrom('a', '^', '$', '\\b', '\\s*', '[^a]+', '\\W', '(?<![^b])', '|'), {
      maxLength: 4,
    });
    await fc.assert(
      fc.asyncProperty(simple, blocks, async (parts, lines) => {
        const searcher = await searcherFor({ regex: [parts.join('')] });
        const texts = (block) => Array.from(searcher.matches(block), ({ text }) => text);
        expect(texts(lines.flat().join(''))).toEqual(lines.flatMap(([line]) => texts(line)));
      }),
    );
  });
});

test.each([
  [['--lines'], '<stdin>:1:a id=1\n<stdin>:3:c id=22 id=3\n<stdin>:7:f id=4\n'],
  [['-v'], '<stdin>:2:b\n<stdin>:4:d\n<stdin>:5:e\n<stdin>:6:\n'],
  [['-B1'], '<stdin>:1:a id=1\n<stdin>-2-b\n<stdin>:3:c id=22 id=3\n--\n<stdin>-6-\n<stdin>:7:f id=4\n'],
  [
    ['-C', '9', '-B0', '-A1', '--replace', '<$1>'],
    '<stdin>:1:a <1>\n<stdin>-2-b\n<stdin>:3:c <22> <3>\n<stdin>-4-d\n--\n<stdin>:7:f <4>\n',
  ],
  [['-c'], '4\n'],
  [['-c', '--lines'], '3\n'],
  [['-cv'], '4\n'],
  [['-l'], '<stdin>\n'],
  [['-q'], ''],
  [
    ['-e', '^$', '-e', '^(b)', '--replace', '[$1$$$&]'],
    'a [1$id=1]\n[b$b]\nc [22$id=22] [3$id=3]\nd\ne\n[$]\nf [4$id=4]',
  ],
])('-e with %j', (args, stdout) => {
  expect(find(['-e', 'id=(\\d+)', ...args], LOG)).toEqual({ status: 0, stdout, stderr: '' });
});

test('--json has the captures, and --color marks a line that stays text', () => {
  expect(rows(['find', '-e', '(?<key>\\w)=(\\d)(?<more>x)?'], 'é a=1')).toEqual([
    { file: '<stdin>', line: 1, column: 3, text: 'a=1', captures: ['a', '1', null], groups: { key: 'a', more: null } },
  ]);
  expect(find(['-e', 'b', '--lines', '--color', 'always'], 'a\x1b\tb').stdout).toBe(
    '\x1b[36m<stdin>:1:\x1b[0ma\\u001b\t\x1b[1;31mb\x1b[0m\n',
  );
});

longTest('finds the same by bytes as it does without WebAssembly', () => {
  const line = textOf(['a', 'B', 'é', 'Ж', 'ж', '😀', ' ', '1', 'filler '.repeat(4), '\r', '\u212a'], 6);
  const lines = fc.sample(fc.tuple(line, fc.constantFrom('\n', '\n', '\r\n')), 30_000).flat();
  file('bytes/large.txt', lines.join(''));
  for (let i = 0; i < 40; i++) file(`bytes/${i}.txt`, lines.slice(40 * i, 40 * i + 40).join(''));
  for (const args of [
    ['aBa'],
    ['-i', 'жé|k1', '-n'],
    ['😀\\p{Lu}1', '-c'],
    ['--regex', '11 ?a', '-l'],
    ['^éé', '-C1'],
  ]) {
    const [own, plain] = [[], ['--no-expose-wasm']].map((node) => heddle(['find', ...args, 'bytes'], '', { node }));
    expect([own.status, own.stdout]).toEqual([0, plain.stdout]);
  }
});

longTest('keeps count of lines and context across blocks and very long lines', () => {
  const text = `${'x\r\n'.repeat(50_000)}${'y'.repeat(200_000)}hit\r\nz\nhit`;
  expect(rows(['find', '-e', 'hit$'], text).map(({ line, column }) => [line, column])).toEqual([
    [50_001, 200_001],
    [50_003, 1],
  ]);
  expect(rows(['find', '-e', 'hit', '-B2'], text).map(({ line }) => line)).toEqual([
    49_999, 50_000, 50_001, 50_002, 50_003,
  ]);
});

describe('in a directory', () => {
  for (const name of ['a.log', '.env', '.cache/x', 'src/b.ts', 'src/gen/c.ts', 'dist/d.js'])
    file(`tree/${name}`, 'hit\n');
  file('tree/.gitignore', 'dist\n');
  file('tree/image.png', 'hit\0\x01');
  file('tree/old.log.gz', gzipSync('miss\nhit\n'));
  symlinkSync('a.log', join(folder, 'tree/link'));

  test.each([
    [[], 'a.log old.log.gz src/b.ts src/gen/c.ts'],
    [['--hidden', '--no-ignore'], '.cache/x .env a.log dist/d.js old.log.gz src/b.ts src/gen/c.ts'],
    [['--include', '*.ts', '--exclude', 'gen'], 'src/b.ts'],
    [['--include', 'src/*', '--include', '.env'], '.env src/b.ts'],
    [['--include', 'src'], 'src/b.ts src/gen/c.ts'],
    [['--exclude', join(folder, 'tree/src/gen'), '--exclude', `${folder}/*/*.gz`], 'a.log src/b.ts'],
    [['--exclude', 'tree/../tree/src/', '--exclude', '/tmp'], 'a.log old.log.gz'],
    [['--exclude', 'tree/src', '--include', '!*.gz'], 'a.log'],
  ])('%j chooses %s', (args, names) => {
    const stdout = names.replace(/(\S+) ?/g, 'tree/$1\n');
    expect(find(['-e', 'hit', '-l', 'tree', ...args])).toEqual({ status: 0, stdout, stderr: '' });
  });

  test('check takes one too', () => {
    expect(rows(['check', '--regex', 'hit', 'tree', '--include', '*.gz'])).toMatchObject([
      { file: 'tree/old.log.gz', line: 1 },
    ]);
  });
});

test('searches a log with a bad byte or a NUL, and loses neither', () => {
  for (const flaw of [0xff, 0]) {
    const log = (word) => Buffer.concat([Buffer.from(`é ${word}\n`), Buffer.of(flaw), Buffer.from(` ü ${word}\n`)]);
    const { status, stdout, stderr } = heddle(['find', '-e', 'hit', '--replace', 'x'], log('hit'), {
      encoding: 'buffer',
    });
    expect([status, stdout, stderr.split('\n').length]).toEqual([0, log('x'), 2]);
  }
});

longTest.each([
  ['windows-1251', 'cff0e8e2e5f22c20ece8f0', 'мир'],
  ['koi8-r', 'f0d2c9d7c5d42c20cdc9d2', 'мир'],
  ['shift_jis', '82b182f182c982bf82cd90a28a45', '世界'],
  ['gb18030', 'c4e3bac3a3accac0bde7', '世界'],
  ['euc-kr', 'bec8b3e7c7cfbcbcbfe420bcbcb0e8', '세계'],
  ['big5', 'a741a66ea141a540acc9a141b36fac4fb4fab8d5', '世界'],
  ['windows-1250', '50f8ed6c699a209e6c759d6f75e86bfd206bf9f2', 'kůň'],
  ['Windows-1252', '4772f6df6520e4f6fc20c4d6dcdf', 'Größe'],
  ['Windows-1252', 'e020e820ec20f220f92063697474e0', 'città'],
])('detects %s', (name, hex, word) => {
  expect(find(['-e', word, '-c'], Buffer.from(hex, 'hex'))).toEqual({
    status: 0,
    stdout: '1\n',
    stderr: expect.stringContaining(`read as ${name}.`),
  });
});

longTest.each([
  [['--regex', '<.+?>'], 1, 'Use -e'],
  [['--regex', '(a)', '--replace', '$1'], 1, 'Use -e'],
  [['--glob', '*.log', 'tree'], 1, '--include'],
  [['t=\\S\\+', file('sed.txt', 't=abc')], 1, '\\+ is a plain "+"'],
  [['--keywords', file('none.txt', '\n')], 1, 'has no keywords'],
  [['-e', 'a\\nb'], 1, 'match nothing'],
  [['-e', '(a)', '--replace', '\\1'], 1, 'expands only'],
  [['-e', '(a)', '--replace', '$2'], 2, 'no such group'],
  [['-e', '[[:digit:]]'], 2, 'Write a range'],
  [['-e', '\\[[^]]+\\]'], 2, 'write the bracket'],
  [['-e', '(a)', '--replace', '\\1', '--in-place', 'a.txt'], 2, 'No file is changed'],
  [['-e', '(?i)a'], 2, 'give -i'],
  [['--regex', 'a=\\w+', '--regex', 'b=\\w+', '--replace', 'X'], 1, 'give each with -e'],
  [['\\bΕλλάδα\\b'], 1, 'give -w'],
  [['a', '--replace', '.\\n'], 1, "$'\\n'"],
  [['--glob', '*.txt'], 1, 'use -g'],
  [['a', '-tjs'], 2, "-g '*.js'"],
  [['a', '-nr'], 2, '--replace'],
  [['a', '--pcre2'], 2, 'JavaScript'],
  [['--files', '-c'], 2, 'cannot be used with'],
  [['a', '-m1', '--replace', '', '--diff'], 2, 'cannot be used with'],
  [['a', '-o', '--replace', '', '--in-place'], 2, 'cannot be used with'],
  [['a', '-g', 'src', 'tree'], 1, 'No file is left'],
  [['--rule', 'email', '-i'], 1, 'its own options'],
  [['foo', '--glob', '*.js', '--replace', '', '--in-place', 'tree'], 2, 'No file is changed'],
  [['\\bna\\b', file('naive.txt', 'naïve')], 0, 'inside a longer word'],
  [['a', '--replace', '', '--diff', file('late/a', `${'a\n'.repeat(50_000)}\0`).slice(0, 4)], 0, 'left as it is'],
  [['a', file('rg/.ignore', '').slice(0, 2)], 1, 'not obeyed'],
  [['-e', 'a', '--in-place'], 2, 'goes with --replace'],
  [['-e', 'a', '--include', '*.ts'], 2, 'Give a directory'],
  [['-e', 'a', file('cut.gz', gzipSync('b'.repeat(99)).subarray(0, -9))], 2, 'cut.gz: is cut short'],
])('%j gets a word of advice', (args, status, advice) => {
  expect(find(args)).toMatchObject({ status, stderr: expect.stringContaining(advice) });
});

test('uses every list of keywords, and takes a pattern that looks like an option', () => {
  expect(find(['--keywords', file('a.txt', 'a'), '--keywords', file('b.txt', 'b'), '-c'], 'ab').stdout).toBe('2\n');
  expect(heddle(['check', '--regex', '-V\\d+'], 'x').status).toBe(1);
  expect(heddle(['check', '-V']).stdout).toBe(heddle(['-V']).stdout);
});

test('names the plugin whose transform is async', () => {
  const plugin = file(
    'late.mjs',
    "export default { name: 'late', transforms: { wait: { description: 'Waits.', create: () => async (text) => text } } };",
  );
  expect(heddle(['transform', 'wait', '--plugin', plugin], 'a')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('plugin "late" gave a promise'),
  });
});

test('a needless escape does not cost Unicode mode', () => {
  expect(find(['-e', '[😀\\"]|\\-.', '--replace', '_'], '😁😀"-😁').stdout).toBe('😁___');
});
