import { LinearRegExp } from '@heddle/core';
import { meanOf, quantileOf, race, rows } from '../race.js';
import { SEARCHES } from '../searches.js';

/** Reads every group of every match. */
function read(regexp, texts) {
  let sum = 0;
  for (const text of typeof texts === 'string' ? [texts] : texts)
    for (let match; (match = regexp.exec(text));) for (let i = 0; i < match.length; i++) sum += match[i]?.length ?? 0;
  return sum;
}

function warm([name, native, texts]) {
  const own = new LinearRegExp(native);
  return [name, race({ heddle: () => read(own, texts), RegExp: () => read(native, texts) })];
}

/** Each round makes a pattern that neither Heddle nor the runtime has seen. */
function cold([name, { source, flags }, texts]) {
  let serial = 0;
  const anew = (Kind) => () => read(new Kind(`${source}(?:${++serial}){0}`, flags), texts);
  return [`${name}, first calls`, race({ heddle: anew(LinearRegExp), RegExp: anew(RegExp) })];
}

const { bursts, lines, secrets, shortLines } = SEARCHES;
const kinds = [
  ...Object.values(SEARCHES).map((searches) => searches.map(warm)),
  [bursts[0], lines[1], secrets[1], shortLines[1]].map(cold),
];
const timesOf = (searches) => searches.map(([, times]) => times);
const all = kinds.flat();

export default [
  ...rows(
    `\`LinearRegExp\`, ${all.length} searches, each kind counting alike`,
    meanOf(kinds.map(timesOf).map(meanOf)),
    { RegExp: 2 },
  ),
  ...rows('the median of those searches', quantileOf(timesOf(all), 0.5), { RegExp: 1 }),
  ...rows('the worst of those searches', quantileOf(timesOf(all), 0), { RegExp: 0.35 }),
  ...rows('five names in bursts, the slower of English and Russian', quantileOf(timesOf(kinds[1]), 0), { RegExp: 6 }),
  ...all.flatMap(([name, times]) => rows(`\`LinearRegExp\`, ${name}`, times, { RegExp: 0.35 }, true)),
];
