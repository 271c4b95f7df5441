// Patterns on which a plain backtracker takes polynomial or exponential time, against an engine that never backtracks.
import { LinearRegExp } from '@heddle/core';
import { RRegex } from 'rregex';
import { meanOf, quantileOf, race, rows } from '../race.js';

const fill = (start, unit, end) => (length) =>
  start + unit.repeat(length).slice(0, length - start.length - end.length) + end;
const assignment = fill('x=', 'x', '');

const PATTERNS = [
  ['.*.*=.*', assignment],
  ['(.*).*=(.*)', assignment],
  ['.*(?:.*=.*)', assignment],
  ['.*,.*,.*;', fill('a,b,c;', 'item,', '')],
  ['^(.*?),(.*?),(.*?);$', fill('', 'item,', ';!')],
  ['^([a-z]+ ?)*$', fill('', 'word ', '!')],
];

/** Each contestant finds the first match, with its groups if there are any. */
function racing(source, text) {
  const [own, rust] = [new LinearRegExp(source), new RRegex(source)];
  const calls = Math.ceil(100_000 / text.length);
  const repeatedly = (search) => () => {
    let sum = 0;
    for (let i = 0; i < calls; i++) sum += search()?.length ?? 0;
    return sum;
  };
  const rregex = /\((?!\?)/.test(source) ? () => rust.captures(text)?.get[0].value : () => rust.find(text)?.value;
  return race({ heddle: repeatedly(() => own.exec(text)?.[0]), rregex: repeatedly(rregex) }, calls);
}

const races = PATTERNS.flatMap(([source, textOf]) =>
  [100, 10_000].map((length) => [
    `\`${source}\` on ${length.toLocaleString('en')} characters`,
    racing(source, textOf(length)),
  ]),
);
const times = races.map(([, own]) => own);

export default [
  ...rows(`\`.*.*=.*\` and its like, mean of ${times.length}`, meanOf(times), { rregex: 0.5 }),
  ...rows('the worst of those', quantileOf(times, 0), { rregex: 0.5 }),
  ...races.flatMap(([name, own]) => rows(name, own, { rregex: 0.5 }, true)),
];
