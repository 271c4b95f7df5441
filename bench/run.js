// Usage: npm run bench -- [CASE…] [--write] [--off PATH]… [--patterns FILE]
//   --write      puts the headline figures into docs/performance.md
//   --off        switches off a fast path of core's engines/switches.ts, to show what it gains
//   --patterns   gives `short-texts` other regexes: JSON Lines of { pattern, flags, inputs }
import { execFileSync, execSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { switches } from '../packages/core/dist/engines/switches.js';
import { table } from './report.js';

const CASES = [
  'rules',
  'regexps',
  'searches',
  'explosions',
  'short-texts',
  'user-agents',
  'guard',
  'characters',
  'globs',
  'walk',
  'keywords',
  'command',
  'tables',
  'finder',
  'forms',
  'masks',
  'values',
  'hard',
];
const { values, positionals } = parseArgs({
  options: { write: { type: 'boolean' }, off: { type: 'string', multiple: true }, patterns: { type: 'string' } },
  allowPositionals: true,
});
const { off = [], patterns } = values;
const isWhole = positionals.length + off.length === 0 && !patterns;
if (
  positionals.some((name) => !CASES.includes(name)) ||
  off.some((name) => !(name in switches)) ||
  (values.write && !isWhole)
) {
  console.error(
    `Give --write alone, or some of: ${CASES.join(', ')}. --off takes ${Object.keys(switches).join(', ')}.`,
  );
  process.exit(2);
}

// Each case has a process of its own, so that none inherits another's heap.
const rows = (positionals.length > 0 ? positionals : CASES).flatMap((name) => {
  const program = `import { switches } from '../packages/core/dist/engines/switches.js';
    for (const name of ${JSON.stringify(off)}) switches[name] = 'off';
    console.log(JSON.stringify((await import('./cases/${name}.js')).default));`;
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, PATTERNS: patterns && resolve(patterns) };
  const options = { cwd: import.meta.dirname, env, stdio: ['ignore', 'pipe', 'inherit'] };
  const own = JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', program], options));
  for (const kind of [own.filter(({ peer }) => peer), own.filter(({ peer }) => !peer)])
    if (kind.length > 0) console.log(`${table(kind)}\n`);
  return own;
});

if (values.write) {
  const headlines = rows.filter(({ target, isDetail }) => target && !isDetail);
  const machine = `Measured with Node ${process.versions.node} on ${cpus().length} cores of an ${cpus()[0].model.trim()}.`;
  const figures = `\n\n${machine}\n\n${table(headlines, false)}\n\n`;
  const page = readFileSync('docs/performance.md', 'utf8');
  writeFileSync(
    'docs/performance.md',
    page.replace(/(?<=<!-- figures -->)[^]*(?=<!-- end -->)/, () => figures),
  );
  execSync('npx prettier --write docs/performance.md');
}
