import { readdirSync, readFileSync } from 'node:fs';
import { LinearRegExp } from '@heddle/core';
import { tokenizer } from 'acorn';
import { race, raceOn, rows } from '../race.js';

const folder = new URL('../../node_modules/validator/lib/', import.meta.url);
const literals = readdirSync(folder)
  .filter((name) => name.endsWith('.js'))
  .flatMap((name) => [...tokenizer(readFileSync(new URL(name, folder), 'utf8'), { ecmaVersion: 'latest' })])
  .filter(({ type }) => type.label === 'regexp')
  .map(({ value }) => [value.pattern, value.flags.replace('g', '')]);
const TEXTS = [
  'ann@example.org',
  '+44 20 7946 0958',
  '2026-02-28T10:15:00Z',
  'rgb(12, 200, 7)',
  'SW1A 1AA',
  '-1.5e3',
  'Élodie Brun',
  '',
];

const execEach = (regexps) => (text) => regexps.reduce((sum, regexp) => sum + (regexp.exec(text)?.length ?? 0), 0);
const corpus = process.env.PATTERNS
  ? readFileSync(process.env.PATTERNS, 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line))
  : literals.map(([pattern, flags]) => ({ pattern, flags, inputs: TEXTS }));
const FIRST_CALLS = 200;
let serial = 0;

/** Makes each pattern as one that nobody has seen, and runs it. The making counts too. */
const firstCalls = (Kind) => () => {
  const suffix = `(?:${++serial}){0}`;
  let sum = 0;
  for (const { pattern, flags, inputs } of corpus) {
    const regexp = new Kind(pattern + suffix, flags);
    for (let i = 0; i < FIRST_CALLS; i++) {
      regexp.lastIndex = 0;
      sum += regexp.exec(inputs[i % inputs.length])?.length ?? 0;
    }
  }
  return sum;
};

const anew = (Kind) => (text) => new Kind('^(\\w+)@(\\w+)\\.(\\w+)$', 'i').test(text);

export default [
  ...rows(
    `\`LinearRegExp\`, \`exec\` of ${literals.length} patterns of validator on a short text`,
    raceOn(TEXTS, {
      heddle: execEach(literals.map(([source, flags]) => new LinearRegExp(source, flags))),
      // The runtime would share what it has compiled between equal sources.
      RegExp: execEach(literals.map(([source, flags]) => new RegExp(`${source}(?:)`, flags))),
    }),
    { RegExp: 0.6 },
  ),
  ...rows(
    `\`LinearRegExp\`, making each of ${corpus.length.toLocaleString('en')} real patterns, and its first ${FIRST_CALLS} calls`,
    race({ heddle: firstCalls(LinearRegExp), RegExp: firstCalls(RegExp) }, corpus.length),
    { RegExp: 0.6 },
  ),
  ...rows(
    '`LinearRegExp`, made anew for each `test`',
    raceOn(TEXTS, { heddle: anew(LinearRegExp), RegExp: anew(RegExp) }),
  ),
];
