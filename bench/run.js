// Usage: npm run bench -- [CASE…] [--write]. With --write, docs/performance.md gets the headline figures.
import { execFileSync, execSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { table } from './report.js';

const CASES = [
  'rules',
  'regexps',
  'searches',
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
const { values, positionals } = parseArgs({ options: { write: { type: 'boolean' } }, allowPositionals: true });
if (positionals.some((name) => values.write || !CASES.includes(name))) {
  console.error(`Give --write, or some of: ${CASES.join(', ')}.`);
  process.exit(2);
}

// Each case has a process of its own, so that none inherits another's heap.
const rows = (positionals.length > 0 ? positionals : CASES).flatMap((name) => {
  const program = `import rows from './cases/${name}.js'; console.log(JSON.stringify(rows));`;
  const options = { cwd: import.meta.dirname, stdio: ['ignore', 'pipe', 'inherit'] };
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
