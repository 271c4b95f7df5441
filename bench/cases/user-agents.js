import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { contains, LinearRegExp, regex } from '@heddle/core';
import agents from 'top-user-agents';
import { parse } from 'yaml';
import { raceOn, rows } from '../race.js';

const file = readFileSync(createRequire(import.meta.url).resolve('uap-core/regexes.yaml'), 'utf8');
const patterns = Object.values(parse(file)).flatMap((list) => list.map((entry) => [entry.regex, entry.regex_flag]));

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');
function memory() {
  collect();
  collect();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** Every pattern on every user agent: the first pass with building, then later ones, and the memory kept after all. */
function compare(name, build, use, targets) {
  const before = memory();
  const score = (list) => (agent) => list.reduce((sum, pattern) => sum + use(pattern, agent), 0);
  const firstPass = (make) => {
    const start = performance.now();
    const list = patterns.map(([source, flags]) => make(source, flags));
    agents.forEach(score(list));
    return [list, 1e6 * (performance.now() - start)];
  };
  // The runtime would share what it has compiled between equal sources.
  const [own, ownFirst] = firstPass(build);
  const [natives, nativeFirst] = firstPass((source, flags) => new RegExp(`${source}(?:)`, flags));
  const times = raceOn(agents, { heddle: score(own), RegExp: score(natives) });
  // Each pattern changes engine once it has done enough work, and for most of these that takes thousands of texts.
  const later = targets && raceOn(Array(10).fill(agents).flat(), { heddle: score(own), RegExp: score(natives) });
  natives.length = 0;
  const kept = Math.round((memory() - before) / 1e6);
  const count = own.length.toLocaleString('en');
  return [
    ...rows(`${name}, ${count} patterns of uap-core on a user agent (keeps ${kept} MB)`, times, targets),
    ...(later ? rows(`${name}, the same after thousands of user agents`, later, targets) : []),
    ...rows(`${name}, making those and a first pass over ${agents.length} user agents`, {
      heddle: ownFirst,
      RegExp: nativeFirst,
    }),
  ];
}

export default [
  ...compare(
    '`LinearRegExp`',
    (source, flags) => new LinearRegExp(source, flags),
    (pattern, agent) => pattern.exec(agent)?.length ?? 0,
    { RegExp: 0.7 },
  ),
  ...compare(
    '`contains`',
    (source, flags) => contains(regex(source, flags)),
    (pattern, agent) => Number(pattern.test(agent)),
  ),
];
