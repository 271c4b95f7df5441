import { LinearRegExp } from '@heddle/core';
import { RE2JS } from 're2js';
import { switches } from '../../packages/core/dist/engines/switches.js';
import { inCyrillic, makeLog, readText, readWords, spread } from '../data.js';
import { meanOf, race, raceOn, rows } from '../race.js';

const prose = readText().slice(10e6, 11e6);
const log = makeLog(8000);

const SEARCHES = {
  words: [/(\w+)/g, prose],
  'pairs of words': [/([A-Z][a-z]+) ([a-z]+)/g, prose],
  'a suffix': [/\b(\w+)(ing|ed)\b/g, prose],
  'alternatives, any case': [/(horse|sheep|cattle|swine)(s?)/gi, prose],
  'log fields': [/^(\S+) \S+ (\S+) \[([^\]\n]+)\] "(\w+) (\S+) [^"\n]*" (\d{3}) (\d+)/gm, log],
  addresses: [/(\d{1,3})\.(\d{1,3})\.(\d{1,3})\.(\d{1,3})/g, log],
  'keys and values': [/(\w+)=(\w+)/g, log],
  'lazy quotes': [/"(.*?)"/g, log],
  'lazy brackets': [/\[(.+?)\]/g, prose],
  lookahead: [/(\w+)(?=,)/g, prose],
  lookbehind: [/(?<=\[)(\d+) (\w+)/g, prose],
  Cyrillic: [/(\p{Lu})(\p{Ll}+)/gu, inCyrillic(prose)],
};

/** A regexp that never leaves Heddle's own engine. */
function withoutShortcut(regexp) {
  const { shortcut } = switches;
  switches.shortcut = 'off';
  const own = new LinearRegExp(regexp);
  switches.shortcut = shortcut;
  return own;
}

/** Each contestant reads every capture of every match. re2js sits out where it lacks the syntax. */
function searching(regexp, text) {
  const reading = (one) => () => {
    let sum = 0;
    for (const match of text.matchAll(one)) for (let i = 1; i < match.length; i++) sum += match[i].length;
    return sum;
  };
  const contestants = {
    heddle: reading(new LinearRegExp(regexp)),
    alone: reading(withoutShortcut(regexp)),
    RegExp: reading(regexp),
  };
  if (/\(\?<?[=!]/.test(regexp.source)) return race(contestants);
  const re2 = RE2JS.compile(
    regexp.source,
    (regexp.ignoreCase && RE2JS.CASE_INSENSITIVE) | (regexp.multiline && RE2JS.MULTILINE),
  );
  return race({
    ...contestants,
    re2js() {
      let sum = 0;
      const matcher = re2.matcher(text);
      while (matcher.find()) for (let i = 1; i <= matcher.groupCount(); i++) sum += matcher.group(i).length;
      return sum;
    },
  });
}

const races = Object.values(SEARCHES).map(([regexp, text]) => searching(regexp, text));
const all = meanOf(races.map(({ heddle, alone, RegExp }) => ({ heddle, alone, RegExp })));
const withRe2 = meanOf(races.filter(({ re2js }) => re2js));
const re2Count = races.filter(({ re2js }) => re2js).length;

// In no order, as a list that someone has collected.
const listed = spread(
  readWords().filter((word) => /^[a-z]+$/.test(word)),
  5000,
);
const backwards = (word) => [...word].reverse().join('');
const anyWord = new RegExp(`\\b(?:${listed.sort((a, b) => (backwards(a) < backwards(b) ? -1 : 1)).join('|')})\\b`, 'g');
const counting = (regexp) => () => prose.slice(0, 250_000).match(regexp).length;

const fields = log.split('\n').slice(0, 5000);
const short = (regexp, inputs, use) => {
  const own = new LinearRegExp(regexp);
  return raceOn(inputs, { heddle: (text) => use(own, text), RegExp: (text) => use(regexp, text) });
};
const column = (index) =>
  fields
    .map((line) => line.split(' ')[index])
    .join('\n')
    .split('\n');
const SHORT = {
  test: short(/^\d{1,3}(\.\d{1,3}){3}$/, column(0), (regexp, text) => regexp.test(text)),
  exec: short(/(\w+)=(\w+)/, column(6), (regexp, text) => regexp.exec(text)?.[2].length ?? 0),
  match: short(/(\d+)\/(\w+)\/(\d+)/, column(3), (regexp, text) => text.match(regexp)[2].length),
  matchAll: short(/(\d+)/g, column(3), (regexp, text) => [...text.matchAll(regexp)].length),
  replace: short(/\/(\w+)/g, column(6), (regexp, text) => text.replace(regexp, '$1:').length),
  split: short(/\s*[/:]\s*/, column(3), (regexp, text) => text.split(regexp).length),
};

// The runtime caches compiled patterns, so each round's are new.
const firstUse = (use) => {
  let serial = 0;
  const usable = Object.values(SEARCHES).filter(([{ source }]) => !/\(\?<?[=!]|\\p/.test(source));
  return () => usable.filter(([{ source }]) => use(`${source}|#${serial++}`, fields[0])).length;
};

export default [
  ...rows('`LinearRegExp`, mean of twelve searches', { heddle: all.heddle, RegExp: all.RegExp }, { RegExp: 0.8 }),
  ...rows(
    `\`LinearRegExp\`, the ${re2Count} that re2js can do`,
    { heddle: withRe2.heddle, re2js: withRe2.re2js },
    { re2js: 8 },
  ),
  ...rows(`its own engine alone, the same ${re2Count}`, { heddle: withRe2.alone, re2js: withRe2.re2js }, { re2js: 2 }),
  ...rows('its own engine alone, all twelve', { heddle: all.alone, RegExp: all.RegExp }),
  ...Object.keys(SEARCHES).flatMap((name, i) =>
    rows(`\`LinearRegExp\`, ${name}`, { heddle: races[i].heddle, RegExp: races[i].RegExp }, { RegExp: 0.15 }, true),
  ),
  ...rows(
    '`LinearRegExp`, 5,000 words joined by `|`',
    race({ heddle: counting(new LinearRegExp(anyWord)), RegExp: counting(anyWord) }),
    { RegExp: 1 },
    true,
  ),
  ...rows('`LinearRegExp` on short texts, mean of six methods', meanOf(Object.values(SHORT)), { RegExp: 0.5 }),
  ...Object.entries(SHORT).flatMap(([name, times]) => rows(`\`LinearRegExp\`, short \`${name}\``, times)),
  ...rows(
    'make a `LinearRegExp` and use it once',
    race(
      {
        heddle: firstUse((source, text) => new LinearRegExp(source).exec(text)),
        RegExp: firstUse((source, text) => new RegExp(source).exec(text)),
        re2js: firstUse((source, text) => RE2JS.compile(source).matcher(text).find()),
      },
      9,
    ),
  ),
];
