// Usage: npm run bench:scaling. Times each function on an input and on ten times as much, in several shapes of text, and
// lists those that take over 30 times as long. Then it searches 500 MB for 400,000 keywords.
import { spawnSync } from 'node:child_process';
import { appendFileSync, writeFileSync } from 'node:fs';
import * as codec from '@heddle/codec';
import * as compression from '@heddle/compression';
import * as core from '@heddle/core';
import * as glob from '@heddle/glob';
import * as numeric from '@heddle/numeric';
import * as unicode from '@heddle/unicode';
import { COMMAND, readText, readWords, scratchFile } from './data.js';

const SIZE = 3000;
const api = { ...core, ...unicode, ...numeric, ...glob, ...codec, ...compression };
const english = readText();
const SHAPES = [
  english.slice(1e6, 1e6 + 10 * SIZE),
  'a',
  'A',
  '1',
  '0',
  ' ',
  '\u0301',
  '\u0316\u0301',
  '👩‍',
  '🇩',
  '日本',
  '{',
  '"',
  '\\',
  '1,',
  'a/',
  '&a',
  'ı',
];

const items = (text) => text.match(/[^]{1,5}/gu);
const numbers = (text) => Array.from(text, (char, i) => char.codePointAt(0) * i);
const upTo = (text) => core.regex(`[a-z]{0,${text.length}}`);
const [word, search, list] = [
  core.regex('[^]*x[^]'),
  core.finder(core.regex('\\w*x|\\w')),
  core.keywords(['a', 'aaab', 'the'], { wholeWord: true }),
];

const each = (names, call, prefix = '') =>
  Object.fromEntries(names.map((name) => [prefix + name, (text) => call(text, name)]));

/** The calls that are not simply `f(text)` or `codec.encode(text)`. */
const CALLS = {
  ...each(
    ['containsAll', 'isAnagram', 'isSubsequence', 'hamming', 'equalsIgnoreCase', 'areConfusable', 'constantTimeEqual'],
    (text, name) => api[name](text, text),
  ),
  ...each(['editDistance', 'similarity'], (text, name) => api[name](text, [...text].reverse().join('x'))),
  ...each(['keywords', 'oneOf', 'globSet', 'inferType', 'flags', 'distinctBy'], (text, name) => api[name](items(text))),
  ...each(['countStrings', 'example', 'toDot', 'toRegExp', 'enumerate', 'sample'], (text, name) =>
    api[name](upTo(text.slice(0, text.length / 10))),
  ),
  ...each(
    ['every', 'count', 'remove', 'trim', 'split', 'lastIndexIn'],
    (text, name) => core.LETTER[name](text),
    'set.',
  ),
  ...each(['test', 'check', 'status', 'next'], (text, name) => word[name](text), 'rule.'),
  ...each(['count', 'split'], (text, name) => [search[name](text), list[name](text)], 'finder.'),
  'editDistance with max': (text) => core.editDistance(text, `x${text}`, { max: 3 }),
  positions: (text) => core.positions(text, text.slice(0, text.length / 2), { overlapping: true }),
  utf8: (text) => codec.utf8.decode(codec.utf8.encode(text)),
  varint: (text) => codec.varint.decode(codec.varint.encode(1n << BigInt(text.length))),
  ruleSet: (text) => core.ruleSet([word, core.contains('a')]).matches(text),
  canMatchInside: (text) => glob.canMatchInside(glob.glob('**/*.ts'), text),
  missing: (text) => core.missing(text, core.ASCII),
  closest: (text) => core.closest('word', items(text)),
  near: (text) => core.near(text, 2).test(text),
  rank: (text) => core.rank(core.regex('[^]*'), text.slice(0, text.length / 10)),
  compare: (text) => core.compare(core.literal(text), word),
  fill: (text) => core.fill(text, { a: 1 }),
  lexer: (text) => [...core.lexer({ any: core.regex('[^]|a*b') })(text)],
  balanced: (text) => core.balanced([['{', '}']]).check(text),
  truncate: (text) => unicode.truncate(text, text.length / 2),
  comparer: (text) => [{}, { alphabet: 'ab' }].map((options) => unicode.comparer(options)(text, `${text}a`)),
  decodeText: (text) => unicode.decodeText(Buffer.from(text)),
  'numbers in a locale': (text) => [
    numeric.parseDecimal(text, { locale: 'de' }),
    numeric.findNumbers(text, { locale: 'fr' }),
  ],
  integer: (text) => numeric.integer({ max: BigInt('7'.repeat(text.length / 10)) }).test('7'.repeat(text.length / 10)),
  arrangementKey: (text) => numeric.arrangementKey(numbers(text)),
  BitSet: (text) => [...numeric.BitSet.fromString('1'.repeat(text.length))],
  'gitignore.ignores': (text) => glob.gitignore('*.js').ignores(text),
  radix: (text) => codec.radix('01').encode(codec.radix('01').decode('1'.repeat(text.length))),
  packIds: (text) => compression.unpackIds(compression.packIds(numbers(text))),
  delta: (text) => compression.delta.encode(numbers(text)),
  compressText: (text) => compression.decompressText(compression.compressText(text + text)),
};

function callOf(name) {
  const value = api[name];
  if (CALLS[name]) return CALLS[name];
  if (typeof value === 'function') return (text) => value(text)?.test?.(text);
  const input = (text) => (name.startsWith('base') ? Buffer.from(text) : text);
  return value.encode && ((text) => [value.tryDecode(text), value.decode(value.encode(input(text)))]);
}

/** The better of two runs, in milliseconds. A refusal counts as an answer; a function that takes no text gives 0. */
function time(call, text) {
  const times = [0, 1].map(() => {
    const start = performance.now();
    try {
      call(text);
    } catch (error) {
      if (error instanceof TypeError) return 0;
      if (!(error instanceof core.HeddleError)) throw error;
    }
    return performance.now() - start;
  });
  return Math.min(...times);
}

const untimed = [];
for (const name of new Set([...Object.keys(api), ...Object.keys(CALLS)])) {
  const call = callOf(name);
  const results = (call ? SHAPES : []).map((shape) => {
    const [long, short] = [10 * SIZE, SIZE].map((size) =>
      time(call, shape.repeat(Math.ceil(size / shape.length)).slice(0, size)),
    );
    return { shape, long, ratio: long / short };
  });
  if (call && results.every(({ long }) => long === 0)) untimed.push(name);
  const [worst] = results.filter(({ long, ratio }) => long > 5 && ratio > 30).sort((a, b) => b.long - a.long);
  if (worst)
    console.log(
      `${name} on ${core.excerpt(worst.shape.slice(0, 4))}: ${worst.ratio.toFixed(0)} times, to ${worst.long.toFixed(0)} ms`,
    );
}
console.log(`Not timed, as they take no text: ${untimed.join(', ')}`);

const [keywordFile, textFile, words] = [scratchFile('keywords'), scratchFile('text'), readWords()];
writeFileSync(
  keywordFile,
  [...words, ...words.map((first, i) => `${first} ${words[i >> 3]}`)].slice(0, 400_000).join('\n'),
);
for (let megabytes = 0; megabytes < 500;) {
  appendFileSync(textFile, english.slice(0, 25e6));
  if (![50, 500].includes((megabytes += 25))) continue;
  const command = [process.execPath, COMMAND, 'find', '--keywords', keywordFile, '-i', '-w', '--count', textFile];
  const { stdout, stderr } = spawnSync('time', ['-f', '%e s, %M kB of memory', ...command], { encoding: 'utf8' });
  console.log(`${megabytes} MB, 400,000 keywords: ${stdout.trim()} matches, ${stderr.trim()}`);
}
