import { execFileSync } from 'node:child_process';
import { WORK } from '../guarded-work.js';
import { meanOf, race, rows } from '../race.js';

const GUARD = ['--import', '@heddle/guard/register'];
const node = (...args) => String(execFileSync(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] }));
const names = Object.keys(WORK);

const starts = names.map((name) =>
  race({
    heddle: () => node(...GUARD, 'guarded-work.js', name, '--start'),
    unguarded: () => node('guarded-work.js', name, '--start'),
  }),
);

function warmTimesOf(name) {
  const [guarded, plain] = [GUARD, []].map((flags) => JSON.parse(node(...flags, 'guarded-work.js', name)));
  if (guarded.hash !== plain.hash) throw new Error(`The guard changes the output of ${name}.`);
  return { heddle: guarded.time, unguarded: plain.time };
}

// One process can be half as slow again as the next.
const warm = names.map((name) => meanOf(Array.from({ length: 3 }, () => warmTimesOf(name))));

export default [
  ...rows(`the guard, warm CPU time, mean of ${names.length} packages`, meanOf(warm), { unguarded: 1 / 1.3 }),
  ...rows('the guard, starting with one of them', meanOf(starts), {
    unguarded: meanOf(starts).unguarded / (meanOf(starts).unguarded + 150e6),
  }),
  ...names.flatMap((name, i) => [
    ...rows(`the guard, ${name}`, warm[i]),
    ...rows(`the guard, starting with ${name}`, starts[i]),
  ]),
];
