import { copyFileSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { longTest } from '../../../test/long.js';
import { file, folder, heddle, rows } from './run.js';

file('app/a.tsx', 'export const A = () => <p>{text.replace(/\\s+$/g, "")}</p>;\n/^\\d+$/; /(a)\\1+/; RegExp(text);');
file('app/b.js', 'const word = "\\\\w+";\n  RegExp(`^(${word} ?)*$`);\n/0+$/; // heddle-accept: at most nine digits');
file('app/node_modules/.pnpm/dep/node_modules/dep/index.js', '/(a+)+$/;');
file('app/types.d.ts', 'this is not read');

test('it shows the part at fault, a slow text and what to do, and counts the rest', () => {
  const { status, stdout, stderr } = heddle(['audit', 'app']);
  expect([status, stderr]).toEqual([1, '']);
  expect(stdout).toContain('app/a.tsx:1:41: quadratic time\n  /\\s+$/g\n   ^^^\n  slow on: " ".repeat(50000) + "a"\n');
  expect(stdout).toMatch(
    /LinearRegExp[^]*\n2 slow regexes in 2 files; 1 proved linear, 1 accepted, 1 unknown .*, 1 built at run time and not checked\n$/,
  );
});

test('own code comes first, and then the worst', () => {
  const found = rows(['audit', 'app', '--dependencies', '--unknown']);
  expect(found.map(({ file, growth }) => [file.split('/').at(-1), growth])).toEqual([
    ['b.js', 'exponential'],
    ['a.tsx', 'quadratic'],
    ['index.js', 'exponential'],
    ['a.tsx', undefined],
    ['a.tsx', undefined],
  ]);
  expect(found[0]).toEqual({
    file: 'app/b.js',
    line: 2,
    column: 3,
    source: '^(\\w+ ?)*$',
    flags: '',
    verdict: 'slow',
    growth: 'exponential',
    span: [1, 9],
    example: { parts: [{ prefix: '', repeat: 'a' }], suffix: '!' },
    fix: '^((?<!\\w)\\w+ ?)*$',
  });
  expect([found[2].package, found[4]]).toEqual([
    'dep',
    { file: 'app/a.tsx', line: 2, column: 20, verdict: 'unchecked' },
  ]);
});

test('it passes only if it has read code and found nothing', () => {
  expect(heddle(['audit', file('good.js', '/^a+$/')]).status).toBe(0);
  expect(heddle(['audit', file('bad.js', 'let = = /a+$/')])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/bad.js: cannot be parsed.*\(1:/),
  });
  expect(heddle(['audit', 'app', '--exclude', '*'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no JavaScript'),
  });
  expect(heddle(['audit', file('c.vue', '<script>/a+$/</script>')]).status).toBe(2);
  expect(heddle(['audit', 'missing'])).toMatchObject({ status: 2, stderr: 'heddle: missing: no such file\n' });
});

const read = (name) => readFileSync(join(folder, name), 'utf8');

function service(root, version, own) {
  file(`${root}/src/app.js`, own);
  file(`${root}/node_modules/@old/trim/package.json`, JSON.stringify({ version }));
  file(`${root}/node_modules/@old/trim/${version}.js`, 'exports.a = /\\s+$/g;\nexports.b = /\\s+$/g;');
  file(`${root}/node_modules/@old/trim/test/a.js`, '/(a+)+$/; let = =');
  file(`${root}/node_modules/@old/trim/b.test.js`, '/(b+)+$/;');
  return ['audit', root, '--dependencies'];
}

test('dependencies are grouped, with each pattern once, and their tests are only counted', () => {
  const { stdout, stderr } = heddle(service('grouped', '1.0.0', ''));
  expect([stdout.split('\n').slice(0, 3), stderr]).toEqual([
    ['@old/trim 1.0.0', '  quadratic   /\\s+$/g  1.0.0.js:1', ''],
    '',
  ]);
  expect(stdout).toContain('1 in the tests');
  expect(rows(['audit', 'grouped', '--dependencies']).map(({ version, inTests }) => [version, inTests])).toEqual([
    ['1.0.0', undefined],
    ['1.0.0', undefined],
    ['1.0.0', true],
  ]);
  expect(heddle(['audit', 'grouped', '--dependencies', '--exclude', '1.0.0.js']).status).toBe(0);
});

longTest('the report of many packages stays short, and begins with the worst', () => {
  for (let i = 0; i < 320; i++)
    file(`many/node_modules/p${i}/index.js`, i === 99 ? '/^(a|a)+$/' : `/a+${i}/; /b+${i}/`);
  const lines = heddle(['audit', 'many', '--dependencies']).stdout.split('\n');
  expect([lines[0], lines.length < 200]).toEqual(['p99', true]);
  expect(new Set(lines.join(' ').match(/\bp\d+/g)).size).toBe(320);
});

test('a baseline of version 1 survives an upgrade and a reformat, and a new finding still fails', () => {
  const args = service('base', '2.0.0', '\n\n  x = new RegExp("/+$", "ig");');
  copyFileSync('test/frozen/audit-baseline-1.json', join(folder, 'base/baseline.json'));
  expect(heddle([...args, '--baseline', 'base/baseline.json'])).toMatchObject({ status: 0, stderr: '' });
  file('base/src/other.js', '/\\/+$/gi');
  const { status, stdout } = heddle([...args, '--baseline', 'base/baseline.json']);
  expect([status, stdout.match(/^base\S+/gm)]).toEqual([1, ['base/src/other.js:1:1:']]);
  expect(heddle([...args, '--baseline', 'base/baseline.json', '--fail-on', 'polynomial']).status).toBe(0);
});

longTest('--update-baseline writes what was found, and never over another file or after an error', () => {
  const args = [...service('update', '1.0.0', '/\\/+$/gi'), '--baseline', 'update/baseline.json'];
  expect(heddle(args)).toMatchObject({ status: 2, stderr: expect.stringContaining('add --update-baseline') });
  expect(heddle([...args, '--update-baseline']).status).toBe(0);
  const written = read('update/baseline.json');
  expect(JSON.parse(written)).toEqual(JSON.parse(readFileSync('test/frozen/audit-baseline-1.json', 'utf8')));
  file('update/src/app.js', 'let = =');
  expect([heddle([...args, '--update-baseline']).status, read('update/baseline.json')]).toEqual([2, written]);
  expect(heddle(['audit', 'app', '--baseline', file('other.json', '{}'), '--update-baseline']).stderr).toContain(
    'not a baseline',
  );
});

test('--observed finds patterns that are built at run time, wherever the report was made', () => {
  const args = service('seen', '1.0.0', 'RegExp(a);\nRegExp(b); // heddle-accept: short');
  const lines = [
    { source: '\\s+$', flags: 'g', at: '/srv/seen/src/app.js:9:9' },
    { source: 'x+y', flags: '', at: '/srv/seen/node_modules/@old/trim/1.0.0.js:7:3' },
    { source: 'z+y', flags: '', at: '/srv/seen/src/app.js:2:1' },
  ];
  const found = rows([
    ...args,
    '--observed',
    file('seen.jsonl', lines.map((line) => JSON.stringify(line)).join('\r\n')),
  ]);
  expect(
    found.filter(({ isObserved }) => isObserved).map(({ source, line, version }) => [source, line, version]),
  ).toEqual([
    ['\\s+$', 1, '1.0.0'],
    ['\\s+$', 2, '1.0.0'],
    ['x+y', 7, '1.0.0'],
  ]);
  expect(heddle([...args, '--observed', file('odd.jsonl', '\n{"a":1}')]).stderr).toContain(
    'odd.jsonl:2: is not a line',
  );
});

test('--fix changes only the patterns that it may, and --diff nothing', () => {
  const code = '\ufeffconst end = /0+$/;\r\ntext.replace(end, "é");\r\nexport const kept = /1+$/;\r\n';
  const args = [...service('fix', '1.0.0', code), '--fix'];
  expect(heddle([...args, '--diff']).stdout).toContain('+\ufeffconst end = /(?<!0)0+$/;\r\n');
  expect(read('fix/src/app.js')).toBe(code);
  const { status, stdout, stderr } = heddle(args);
  expect([status, stderr, read('fix/src/app.js')]).toEqual([
    1,
    'heddle: 1 regex rewritten.\n',
    code.replace('/0', '/(?<!0)0'),
  ]);
  expect(stdout).toContain('fix: /(?<!1)1+$/');
  expect(read('fix/node_modules/@old/trim/1.0.0.js')).not.toContain('(?<!');
});

test('an acceptance with no reason, or with no need, gets a note', () => {
  const code =
    '/a+$/; // heddle-accept\n/^a/; // heddle-accept: why\n/^a/; /a+$/; // heddle-accept: why\n// heddle-accept: moved\nf();';
  expect(heddle(['audit', file('notes.js', code)])).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(
      /^heddle: notes.js:4: .*not beside.*\nheddle: notes.js:1: .*no reason.*\nheddle: notes.js:2: .*not needed.*\n$/,
    ),
  });
});

longTest('a module of 5 MB of data needs no large heap', () => {
  const data = file('data.js', `export default [${'{"name":"a"},'.repeat(400_000)}/a+$/];`);
  expect(heddle(['audit', data], '', { node: ['--max-old-space-size=512'] }).status).toBe(1);
});

longTest.each([
  [['--diff'], 'goes with --fix'],
  [['--update-baseline'], 'goes with --baseline'],
  [['--fix', '-'], 'standard input'],
  [['--sarif', '--json'], 'cannot be used with'],
  [['--fail-on', 'cubic'], 'quadratic'],
])('%j is refused', (args, advice) => {
  expect(heddle(['audit', ...args])).toMatchObject({ status: 2, stderr: expect.stringContaining(advice) });
});

test('--sarif places each finding, and says which fail', () => {
  file('a b/[x].js', '/a+$/;\n /^(a|a)+$/;');
  const { status, stdout } = heddle(['audit', 'a b', '--sarif', '--fail-on', 'exponential']);
  const [{ results, tool }] = JSON.parse(stdout).runs;
  expect([status, ...results.map(({ level, ruleIndex }) => `${level} ${tool.driver.rules[ruleIndex].id}`)]).toEqual([
    1,
    'error exponential-regexp',
    'warning quadratic-regexp',
  ]);
  expect(results[0].locations[0].physicalLocation).toEqual({
    artifactLocation: { uri: 'a%20b/%5Bx%5D.js' },
    region: { startLine: 2, startColumn: 2 },
  });
});

test("in a package of a workspace, it follows pnpm's links to the dependencies and to theirs", () => {
  const stored = (name) => `space/node_modules/.pnpm/${name}@1/node_modules`;
  file('space/app/index.js', '');
  for (const name of ['near', 'far', 'other']) file(`${stored(name)}/${name}/index.js`, '/a+$/');
  mkdirSync(join(folder, 'space/app/node_modules'));
  symlinkSync(join(folder, stored('near'), 'near'), join(folder, 'space/app/node_modules/near'));
  symlinkSync(join(folder, stored('far'), 'far'), join(folder, stored('near'), 'far'));
  expect(rows(['audit', 'space/app', '--dependencies']).map((row) => row.package)).toEqual(['near', 'far']);
});
