import { regex, sample } from '@heddle/core';
import { RE2JS } from 're2js';
import { inCyrillic, readPaths, readWords, spread } from '../data.js';
import { meanOf, race, raceOn, rows } from '../race.js';

const words = spread(readWords(), 10_000);

/** Strings of a form. Every second one has a character replaced, somewhere. */
function filledIn(source) {
  const samples = sample(regex(source), { seed: 1 });
  const spoil = (text, i) =>
    i % 2 ? text.slice(0, (i >> 1) % text.length) + '~' + text.slice(((i >> 1) % text.length) + 1) : text;
  return words
    .map((_, i) => spoil(samples.next().value, i))
    .join('\n')
    .split('\n');
}

const DATE = String.raw`\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])`;
const UUID = '[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}';
const IPV4 = String.raw`((25[0-5]|2[0-4]\d|1?\d?\d)\.){3}(25[0-5]|2[0-4]\d|1?\d?\d)`;
const PATTERNS = {
  identifier: [String.raw`[A-Za-z_]\w*`, words],
  email: [String.raw`[\w.+-]+@[\w-]+(\.[\w-]+)+`, filledIn(String.raw`[a-z]{3,6}\.[a-z]{5}@[a-z]{4,7}\.(com|org)`)],
  date: [DATE, filledIn(DATE)],
  UUID: [UUID, filledIn(UUID)],
  IPv4: [IPV4, filledIn(IPV4)],
  amount: [String.raw`-?\d{1,3}(,\d{3})*(\.\d\d)?`, filledIn(String.raw`-?\d{1,3},\d{3}\.\d\d`)],
  path: [String.raw`([\w.@-]+/)*[\w.-]+\.(js|ts|json)`, spread(readPaths(), 10_000)],
};

function againstNative(source) {
  const [rule, native] = [regex(source), new RegExp(`^(?:${source})$`, 'u')];
  return { heddle: (text) => rule.test(text), RegExp: (text) => native.test(text) };
}

function contestants(source) {
  const re2 = RE2JS.compile(source);
  return { ...againstNative(source), re2js: (text) => re2.testExact(text) };
}

// The next character does not settle the way through these.
const AMBIGUOUS = {
  'a looser email': [String.raw`[a-z0-9._%+-]+@[a-z0-9.-]+\.[a-z]{2,}`, PATTERNS.email[1]],
  'a host name': [
    String.raw`(?:[a-z0-9](?:[a-z0-9-]*[a-z0-9])?\.)+[a-z]{2,}`,
    filledIn(String.raw`[a-z]{3}\.[a-z]{4,9}\.(com|org)`),
  ],
  'a password': [String.raw`(?=.*\d)(?=.*[a-z])[a-z\d]{8,}`, filledIn(String.raw`[a-z\d]{8,20}`)],
};

const races = Object.values(PATTERNS).map(([source, inputs]) => raceOn(inputs, contestants(source)));

// The runtime caches compiled patterns, so each round's are new.
const compiling = (compile) => {
  let serial = 0;
  return () => Object.values(PATTERNS).filter(([source, [text]]) => compile(`${source}|#${serial++}`, text)).length;
};

export default [
  ...rows('`rule.test`, mean of seven patterns', meanOf(races), { RegExp: 0.8, re2js: 3.5 }),
  ...Object.keys(PATTERNS).map((name, i) => rows('`rule.test`, ' + name, races[i], { RegExp: 0.8 }, true)[0]),
  ...Object.entries(AMBIGUOUS).flatMap(([name, [source, inputs]]) =>
    rows('`rule.test`, ' + name, raceOn(inputs, againstNative(source)), { RegExp: 0.8 }, true),
  ),
  ...rows(
    '`rule.test`, Cyrillic words',
    raceOn(inCyrillic(words.join('\n')).split('\n'), contestants(String.raw`\p{Lu}?\p{Ll}+`)),
    { RegExp: 0.8 },
    true,
  ),
  ...rows(
    'compile a regex and test once',
    race(
      {
        heddle: compiling((source, text) => regex(source).test(text)),
        RegExp: compiling((source, text) => new RegExp(`^(?:${source})$`, 'u').test(text)),
        re2js: compiling((source, text) => RE2JS.compile(source).testExact(text)),
      },
      Object.keys(PATTERNS).length,
    ),
  ),
];
