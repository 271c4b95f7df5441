import { join } from 'node:path';
import { walk, walkSync } from '@heddle/glob/node';
import { glob, globSync } from 'tinyglobby';
import { race, raceAsync, rows } from '../race.js';

const cwd = join(import.meta.dirname, '../../node_modules/.pnpm');
const peer = { cwd, dot: true, followSymbolicLinks: false, expandDirectories: false };

async function countOf(paths) {
  let count = 0;
  for await (const path of paths) if (path) count++;
  return count;
}

const walking = (pattern) =>
  raceAsync({
    heddle: () => countOf(walk(cwd, { glob: pattern, dot: true })),
    tinyglobby: async () => (await glob(pattern, peer)).length,
  });

export default [
  ...rows('`walk`, `**/*.js` in the installed dependencies', await walking('**/*.js'), { tinyglobby: 1 }),
  ...rows('`walk`, `**/*.md`', await walking('**/*.md'), { tinyglobby: 1 }, true),
  ...rows(
    '`walkSync`, `**/*.js`',
    race({
      heddle: () => [...walkSync(cwd, { glob: '**/*.js', dot: true })].length,
      tinyglobby: () => globSync('**/*.js', peer).length,
    }),
  ),
];
