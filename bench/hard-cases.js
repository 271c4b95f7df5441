// Inputs that are built to hurt, and first uses. Each case gives what it found, and what is right.
import { conform, contains, finder, length, LinearRegExp, regex } from '@heddle/core';
import * as formats from '@heddle/formats';
import { glob } from '@heddle/glob';
import { decimal } from '@heddle/numeric';
import { randomOf } from './worst/cases.js';

const M = 1_000_000;
const countAll = (source, text) => {
  const matches = text.matchAll(new LinearRegExp(source, 'g'));
  let count = 0;
  while (!matches.next().done) count++;
  return count;
};
const countByExec = (source, text) => {
  const regexp = new LinearRegExp(source, 'g');
  let count = 0;
  while (regexp.exec(text)) count++;
  return count;
};
const first = (source, text) => new LinearRegExp(source).exec(text);
const BASE64 = '^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$';

/** The texts have what each pattern needs, so that skipping alone settles nothing. */
const REGEXPS = {
  '`^(\\w+\\s?)*$`, a million letters': () => [first('^(\\w+\\s?)*$', `${'a'.repeat(M)}!`), null],
  '`^(\\w+\\s?)*$`, a million characters of words': () => [first('^(\\w+\\s?)*$', `${'abcd '.repeat(M / 5)}!`), null],
  '`\\s+$`, a million spaces': () => [first('\\s+$', `x${' '.repeat(M)}x`), null],
  '`[a-z]+@x`, a million letters': () => [first('[a-z]+@x', `${'a'.repeat(M)}@ a@x`).index, M + 2],
  '`.*[^A-Z]|[A-Z]`, 300,000 matches by `matchAll`': () => [countAll('.*[^A-Z]|[A-Z]', 'A'.repeat(300_000)), 300_000],
  '`.*[^A-Z]|[A-Z]`, the same by `exec`': () => [countByExec('.*[^A-Z]|[A-Z]', 'A'.repeat(300_000)), 300_000],
  '`(?=.*z)a`, a million matches': () => [countAll('(?=.*z)a', `${'a'.repeat(M)}z`), M],
  '`(?<=^a*)(?!.*b)(?=.*c)`, a million letters': () => [first('(?<=^a*)(?!.*b)(?=.*c)', 'a'.repeat(M)), null],
  '`(?=((?:a|b)*))a`, 300,000 matches with captures': () => [countAll('(?=((?:a|b)*))a', 'a'.repeat(300_000)), 300_000],
  '`^(?:(a)|(b))*b$`, four million letters': () => [first('^(?:(a)|(b))*b$', 'ab'.repeat(2 * M))[1], 'a'],
  'base64, 20 MB': () => [first(BASE64, `${'QUJD'.repeat(5 * M)}QQ==`).index, 0],
  'base64, 20 MB with a bad end': () => [first(BASE64, `${'QUJD'.repeat(5 * M)}Q!`), null],
};

/** Random letters, the same every time. */
function letters(alphabet, count) {
  const { below } = randomOf(1);
  return Buffer.alloc(count)
    .map(() => alphabet.charCodeAt(below(alphabet.length)))
    .toString('latin1');
}

/** The matches of one regexp in two texts, a match from each in turn. */
function countInTurn(source, texts) {
  const regexp = new LinearRegExp(source, 'g');
  const reached = texts.map(() => 0);
  for (let count = 0; ; count++) {
    regexp.lastIndex = reached[count % 2];
    if (!regexp.exec(texts[count % 2])) return count;
    reached[count % 2] = regexp.lastIndex;
  }
}

function countSideBySide(source, texts) {
  const regexps = texts.map(() => new LinearRegExp(source, 'g'));
  let count = 0;
  while (regexps.every((regexp, i) => regexp.test(texts[i]))) count++;
  return count;
}

function countByFind(search, text) {
  let count = 0;
  for (let match, from = 0; (match = search.find(text, from)); from = match.end) count++;
  return count;
}

function countInChunks(search, text, size) {
  const stream = search.stream();
  let count = 0;
  for (let i = 0; i < text.length; i += size) count += stream.write(text.slice(i, i + size)).length;
  return count + stream.end().length;
}

const twins = (text, ends) => ends.map((end) => Buffer.from(text + end).toString());

const COUNTS = {
  '`(?:(?:a|aa){1,500}){1,500}$`, a million characters': () => [
    first('(?:(?:a|aa){1,500}){1,500}$', `${'x'.repeat(M)}${'a'.repeat(3000)}!`),
    null,
  ],
  '`^(?:\\w+\\s?){1,1000}$`, 40,000 letters': () => [first('^(?:\\w+\\s?){1,1000}$', `${'a'.repeat(40_000)}!`), null],
  '`(?:\\w+\\s?){1,100}$`, a million characters of words': () => [
    first('(?:\\w+\\s?){1,100}$', `${'abcd '.repeat(M / 5)}!`),
    null,
  ],
  '`(?:\\w+\\s?){1,100}!`, 100 kB of words, four characters at a time': () => [
    countInChunks(finder(/(?:\w+\s?){1,100}!/), `${'abcd '.repeat(20_000)}!`, 4),
    1,
  ],
  '`^(?:a|aaa){49999}$`, 99,999 letters': () => [first('^(?:a|aaa){49999}$', 'a'.repeat(99_999)).index, 0],
  '`(?:c?){9999}`, 100,001 empty matches': () => [countAll('(?:c?){9999}', 'a'.repeat(100_000)), 100_001],
  '`\\w{1,1000}\\w{1,1000}\\W\\d`, a million letters and an emoji': () => [
    new LinearRegExp('\\w{1,1000}\\w{1,1000}\\W\\d', 'u').test(`${'a'.repeat(M)}😀 1`),
    false,
  ],
  'a list in which long matches keep losing, 40 kB': () => [
    finder([/b(?:.|\n){1,1000}/, /b[^]*/, regex('b[^]*'), /ab/]).count('ab '.repeat(13_333)),
    13_333,
  ],
  '`(\\w+)\\s*=` in two texts of 1 MB in turn': () => [
    countInTurn('(\\w+)\\s*=', twins('key = val '.repeat(M / 10), ['x', 'y'])),
    M / 5,
  ],
  'the rule `<[^>]*>|<`, 200,000 matches by `find`': () => [
    countByFind(finder(regex('<[^>]*>|<')), '<a '.repeat(200_000)),
    200_000,
  ],
  'five `a.*b|a` side by side, each in a text of 64 kB': () => [
    countSideBySide('a.*b|a', twins('a'.repeat(64_000), [...'01234'])),
    64_000,
  ],
  '`a.*b|a` in two equal texts of 64 kB in turn': () => [
    countInTurn('a.*b|a', twins('a'.repeat(64_000), ['', ''])),
    128_000,
  ],
  '`<(\\w+)[^>]*>.*?</\\1>`, 200 kB with open tags': () => [
    countAll('<(\\w+)[^>]*>.*?</\\1>', '<p>some text here</p><br>'.repeat(8000)),
    8000,
  ],
};

// Each text matches, if at all, only at its very end.
const RULES = {
  '`contains`, `a.{5000}c` on 10,000 letters': () => [
    contains(regex('a.{5000}c')).test(`${letters('ab', 4998)}a${letters('ab', 5000)}c`),
    true,
  ],
  'a rule `[ab]*a[ab]{24}`, five million letters': () => [
    regex('[ab]*a[ab]{24}').test(`${letters('ab', 5 * M)}b${'a'.repeat(24)}`),
    false,
  ],
  '`contains`, `a(?:[ab]b?){200}c` on 100,000 letters': () => [
    contains(regex('a(?:[ab]b?){200}c')).test(`${letters('ab', 100_000)}c`),
    true,
  ],
  '`finder`, the same': () => [finder(regex('a(?:[ab]b?){200}c')).count(`${letters('ab', 100_000)}c`), 1],
  '`length({ max: 1e7 })`, ten million letters': () => [length({ max: 1e7 }).test('a'.repeat(1e7)), true],
  '`length({ max: 1e7 })`, one more': () => [length({ max: 1e7 }).test('a'.repeat(1e7 + 1)), false],
  'a glob of `*a` 3,000 times, 20,000 letters': () => [glob('*a'.repeat(3000)).test('a'.repeat(20_000)), true],
  'a glob of `**/*a` and 3,000 `?`, 20,000 letters': () => [
    glob(`**/*a${'?'.repeat(3000)}`).test(`x/${letters('ab', 17_000)}a${'b'.repeat(3000)}`),
    true,
  ],
};

const pasted = (rule, piece) => () => [
  conform(rule, piece.repeat(100_000 / piece.length)).text.length >= 100_000,
  true,
];
const MASKS = {
  'a paste of 100 kB into a phone mask': pasted(regex('\\(\\d{3}\\) \\d{3}-\\d{4}'), '5'),
  'a paste of 100 kB into a mask of groups without end': pasted(regex('\\d{4}( \\d{4})*'), '5'),
  'a paste of 100 kB into a date mask': pasted(formats.date(), '1/'),
  'a paste of 100 kB into an amount mask': pasted(decimal({ locale: 'en' }), '5'),
  'a paste of 100 kB into an email mask': pasted(formats.email(), 'a.'),
  'a paste of 100 kB of words into an email mask': pasted(formats.email(), 'ab, '),
};

/** A valid text for each format. */
const SAMPLES = {
  email: 'ann.lee@example.com',
  hostname: 'www.example.com',
  uri: 'https://example.com/a/b?c=d#e',
  uuid: 'f81d4fae-7dec-11d0-a765-00a0c91e6bf6',
  ipv6: '2001:db8::8a2e:370:7334',
  luhn: '4111111111111111',
  date: '2024-02-29',
  time: '09:30:00.5+02:00',
  dateTime: '2024-02-29T09:30:00Z',
};
const FORMATS = Object.fromEntries(
  Object.entries(SAMPLES).map(([name, text]) => [
    `the first use of \`${name}\``,
    () => [formats[name]().test(text), true],
  ]),
);

/** Every case, by its name. */
export const HARD_CASES = { ...REGEXPS, ...COUNTS, ...RULES, ...MASKS, ...FORMATS };

/** The seconds that a case is allowed. */
export const allowedFor = (name) => (name in FORMATS ? 0.02 : name in MASKS ? 1 : name.includes('a.{5000}c') ? 0.3 : 2);
