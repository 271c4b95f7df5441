import { execFileSync } from 'node:child_process';
import { WORK } from '../guarded-work.js';
import { meanOf, quantileOf, race, rows } from '../race.js';

const GUARD = ['-r', '@heddle/guard/register'];
const node = (...args) => String(execFileSync(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] }));
const names = Object.keys(WORK);

const empty = race({ heddle: () => node(...GUARD, 'empty.cjs'), unguarded: () => node('empty.cjs') });

function timesOf(name, ...mode) {
  const [guarded, plain] = [GUARD, []].map((flags) => JSON.parse(node(...flags, 'guarded-work.js', name, ...mode)));
  if (guarded.hash !== plain.hash) throw new Error(`The guard changes the output of ${name}.`);
  return { heddle: guarded.time, unguarded: plain.time };
}

// One process can be half as slow again as the next.
const meanTimesOf = (...given) => meanOf(Array.from({ length: 3 }, () => timesOf(...given)));
const warm = names.map((name) => meanTimesOf(name));
const first = names.map((name) => meanTimesOf(name, '--first'));

export default [
  ...rows(`the guard, warm CPU time, mean of ${names.length} packages`, meanOf(warm), { unguarded: 1 / 1.35 }),
  ...rows('the guard, the worst of those', quantileOf(warm, 0), { unguarded: 1 / 2 }),
  ...rows('the guard, time to the first result, mean of the same', meanOf(first), { unguarded: 1 / 2.5 }),
  ...rows('the guard, starting an empty program', empty, { unguarded: empty.unguarded / (empty.unguarded + 20e6) }),
  ...names.flatMap((name, i) => [
    ...rows(`the guard, ${name}`, warm[i]),
    ...rows(`the guard, first result of ${name}`, first[i]),
  ]),
];
