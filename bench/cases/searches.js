import { LinearRegExp } from '@heddle/core';
import { meanOf, race, rows } from '../race.js';
import { SEARCHES } from '../searches.js';

/** Each contestant reads every group of every match. */
function searching([, native, text]) {
  const reading = (regexp) => () => {
    let sum = 0;
    for (let match; (match = regexp.exec(text));) for (let i = 0; i < match.length; i++) sum += match[i]?.length ?? 0;
    return sum;
  };
  return race({ heddle: reading(new LinearRegExp(native)), RegExp: reading(native) });
}

const kinds = Object.values(SEARCHES).map((searches) => searches.map(searching));
const names = Object.values(SEARCHES).flatMap((searches) => searches.map(([name]) => name));

export default [
  ...rows(`\`LinearRegExp\`, ${names.length} searches, each kind counting alike`, meanOf(kinds.map(meanOf)), {
    RegExp: 1.5,
  }),
  ...kinds.flat().flatMap((times, i) => rows(`\`LinearRegExp\`, ${names[i]}`, times, { RegExp: 0.35 }, true)),
];
