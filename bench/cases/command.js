import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { COMMAND, peakOf, readText, readWords, scratchFile, WORD_LIST } from '../data.js';
import { meanOf, race, rows } from '../race.js';

const [text, file] = [readText(), scratchFile('text')];
writeFileSync(file, text.repeat(5));

const output = (command, ...args) => Number(execFileSync(command, args, { stdio: 'pipe' }));
const find = (...flags) => [process.execPath, COMMAND, 'find', '--keywords', WORD_LIST, '--count', ...flags, file];

// The two do different work, so each is checked by itself: Heddle against a naive count, and ripgrep for finding any.
const listed = new Set(readWords().map((word) => word.toLowerCase()));
let expected = 0;
for (const [run] of text.toLowerCase().matchAll(/[\p{L}\p{M}\d_']+/gu)) {
  const parts = run.split("'");
  for (let from = 0; from < parts.length; from++) {
    const last = parts.findLastIndex((_, i) => i >= from && listed.has(parts.slice(from, i + 1).join("'")));
    if (last < 0) continue;
    expected++;
    from = last;
  }
}

const searching = race(
  {
    heddle: () => output(...find('-i', '-w')) === 5 * expected,
    '`rg -F`': () => output('rg', '-F', '--count-matches', '-f', WORD_LIST, file) > 0,
  },
  1,
  3,
);

const SHAPES = {
  'a literal': 'weaver',
  'any case': '[Ss][Hh][Aa][Kk][Ee]speare',
  alternatives: 'horse|sheep|cattle|swine',
  digits: '[0-9]{4}',
  'a suffix': '[a-z]+ing\\b',
  'two words': '[A-Z][a-z]+ [A-Z][a-z]+',
};
const by = (flag, pattern, path = file) => [process.execPath, COMMAND, 'find', flag, pattern, '--count', path];
const shapes = Object.values(SHAPES).map((pattern) =>
  race(
    {
      '--regex': () => output(...by('--regex', pattern)),
      '-e': () => output(...by('-e', pattern)),
      // Its `\b` would otherwise know letters beyond ASCII.
      ripgrep: () => output('rg', '--no-unicode', '--count-matches', '-e', pattern, file),
    },
    1,
    3,
  ),
);
const shapeRows = ['--regex', '-e'].flatMap((flag) => {
  const own = (times) => ({ heddle: times[flag], ripgrep: times.ripgrep });
  const peak = Math.max(...Object.values(SHAPES).map((pattern) => peakOf(by(flag, pattern))));
  return [
    ...rows(`\`heddle find ${flag}\`, 200 MB, mean of six (${peak} MB of memory)`, own(meanOf(shapes)), {
      ripgrep: 0.7,
    }),
    ...Object.keys(SHAPES).flatMap((name, i) => rows(`\`heddle find ${flag}\`, ${name}`, own(shapes[i]))),
  ];
});

// The least that any program in Node has to do.
const reader = scratchFile('read.mjs');
writeFileSync(
  reader,
  `import { openSync, readSync } from 'node:fs';
  for (const [file, into] = [openSync(process.argv[2]), Buffer.alloc(65_536)]; readSync(file, into) > 0; );`,
);
const line = scratchFile('line');
writeFileSync(line, 'a weaver\n');
const besideReading = (path) =>
  race({
    heddle: () => output(...by('-e', SHAPES['a literal'], path)) > 0,
    'a Node script that only reads': () => spawnSync(process.execPath, [reader, path]).status === 0,
  });

const tree = dirname(scratchFile('tree'));
for (let i = 0; i < 10_000; i++) {
  if (i % 20 === 0) mkdirSync(join(tree, `d${i / 20}`));
  writeFileSync(join(tree, `d${Math.floor(i / 20)}`, `${i}.txt`), text.slice(2000 * i, 2000 * (i + 1)));
}
const lineCount = (command, ...args) => String(execFileSync(command, args)).split('\n').length;
const inTree = race(
  {
    heddle: () => lineCount(process.execPath, COMMAND, 'find', '-e', 'horse|sheep', '-l', tree),
    ripgrep: () => lineCount('rg', '-e', 'horse|sheep', '-l', tree),
  },
  1,
  3,
);

const starting = race({
  heddle: () => spawnSync(process.execPath, [COMMAND, 'check', '--regex', 'a'], { input: 'a' }).status,
  'an empty Node program': () => spawnSync(process.execPath, ['-e', '']).status,
});

export default [
  ...rows(`\`heddle find --keywords -i -w\`, 200 MB (${peakOf(find('-i', '-w'))} MB of memory)`, searching, {
    '`rg -F`': 1,
  }),
  ...shapeRows,
  ...rows('`heddle find -c`, a literal in 200 MB', besideReading(file), { 'a Node script that only reads': 0.4 }),
  ...rows('`heddle find -c`, one line', besideReading(line), { 'a Node script that only reads': 0.5 }),
  ...rows('`heddle find -e -l`, 10,000 files of 2 kB', inTree, { ripgrep: 0.25 }),
  ...rows('`heddle check`, one line', starting),
];
