import { expect, test } from 'vitest';
import { file, heddle, rows } from './run.js';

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
  });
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
