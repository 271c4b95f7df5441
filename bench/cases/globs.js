import { glob, globSet } from '@heddle/glob';
import picomatch from 'picomatch';
import { readPaths, spread } from '../data.js';
import { meanOf, race, raceOn, rows } from '../race.js';

const paths = spread(readPaths(), 10_000);
// The shapes that the settings of test runners, linters and bundlers have.
const GLOBS = [
  '**/*.js',
  '**/*.{ts,tsx,mts}',
  'typescript/**/*.d.ts',
  '**/dist/**/*',
  '*/package.json',
  '**/[A-Z]*.md',
  '**/node_modules/**',
  '**/*.{test,spec}.?(c|m)[jt]s?(x)',
  '**/{lib,src}/**/*.{js,ts}',
  '**/__tests__/**/*',
  '**/*.min.*',
  '*/lib/**',
];

const races = GLOBS.map((pattern) => {
  const [rule, matches] = [glob(pattern), picomatch(pattern)];
  return raceOn(paths, { heddle: (path) => rule.test(path), picomatch: (path) => matches(path) });
});

/** Patterns as in ignore files, made from the names in the paths. */
const list = spread(
  [...new Set(paths.flatMap((path) => path.split('/').filter((name) => /^\w[\w-]+$/.test(name))))],
  220,
)
  .slice(0, 200)
  .map((name, i) => [`**/${name}/*.js`, `${name}/**/*`, `**/${name}.*`, `**/*.${name}`][i % 4]);
const [set, matchesAny] = [globSet(list), picomatch(list)];

const compiling = (compile) => {
  let serial = 0;
  return () => GLOBS.filter((pattern, i) => compile(`v${++serial}/${pattern}`, `v${serial}/${paths[499 * i]}`)).length;
};

export default [
  ...rows(`one glob, mean of ${GLOBS.length}`, meanOf(races), { picomatch: 1.5 }),
  ...GLOBS.flatMap((pattern, i) => rows(`\`${pattern}\``, races[i], { picomatch: 1 }, true)),
  ...rows(
    `${list.length} globs`,
    raceOn(paths, { heddle: (path) => set.test(path), picomatch: (path) => matchesAny(path) }),
    { picomatch: 50 },
  ),
  ...rows(
    'compile a glob and test once',
    race(
      {
        heddle: compiling((pattern, path) => glob(pattern).test(path)),
        picomatch: compiling((pattern, path) => picomatch(pattern)(path)),
      },
      GLOBS.length,
    ),
  ),
];
