import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { COMMAND, readText, readWords, scratchFile, WORD_LIST } from '../data.js';
import { race, rows } from '../race.js';

const [text, file] = [readText(), scratchFile('text')];
writeFileSync(file, text, 'latin1');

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

const searching = race({
  heddle: () => output(...find('-i', '-w')) === expected,
  '`rg -F`': () => output('rg', '-F', '--count-matches', '-f', WORD_LIST, file) > 0,
});
const peak = Math.round(/\d+\n$/.exec(spawnSync('time', ['-f', '%M', ...find('-i', '-w')]).stderr)[0] / 1000);

const starting = race({
  heddle: () => spawnSync(process.execPath, [COMMAND, 'check', '--regex', 'a'], { input: 'a' }).status,
  'an empty Node program': () => spawnSync(process.execPath, ['-e', '']).status,
});

export default [
  ...rows(`\`heddle find -i -w --count\`, 40 MB (${peak} MB of memory)`, searching, { '`rg -F`': 0.8 }),
  ...rows('`heddle check`, one line', starting),
];
