import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compare, countStrings, createHeddle, enumerate } from '@heddle/core';
import { canMatchInside, escapeGlob, gitignore, glob, globPlugin, globSet } from '@heddle/glob';
import { errorOf, textOf } from '../../../test/arbitraries.js';
import { longTest } from '../../../test/long.js';

test.each([
  // Questions that users bring.
  ['abc*', {}, ['abc_fgh'], ['xabc']],
  ['we?k*', {}, ['weekend'], ['wek']],
  ['[!abc]', {}, ['d', '😀'], ['a', '/']],
  ['**/!(*.d).ts', {}, ['a/x.dx.ts'], ['a/x.d.ts']],
  ['{a.txt,dir/**/*}', {}, ['dir/b.txt', 'a.txt'], ['dir/']],
  // What a listing of files cannot show.
  ['**', {}, ['a', 'a/', 'a/b'], ['', '/a', 'a//b']],
  ['a/**', {}, ['a/', 'a/b/c'], ['a', 'a/../b']],
  ['*/', {}, ['a/'], ['a', '/']],
  ['**/*', { dot: true }, ['.a/..b/...'], ['../a', 'a/./b', '..']],
  ['.*', {}, ['.a'], ['.', '..']],
  ['../{.,b}/*', {}, ['.././a', '../b/a'], ['../../a']],
  ['/etc/*', {}, ['/etc/a'], ['etc/a']],
  ['*.{JPG,é}', { ignoreCase: true }, ['a.jpg', 'a.É'], ['a.png']],
  ['*a?[!b]', { separators: false }, ['./a//', 'a..'], ['a.b']],
  // What cannot be typed in a shell.
  ['(a|b)', {}, ['(a|b)'], ['a']],
  ['@((a|b)|c)', {}, ['(a|b)', 'c'], ['b)']],
  ['[a/b]{a}{b,c\\', {}, ['[a/b]{a}{b,c\\'], []],
  ['+(a', {}, ['+(a'], ['a']],
  ['[[:alpha:]', {}, ['[a', '[:'], ['a']],
  // Where bash departs from its manual.
  ['a*@(|b)', {}, ['a', 'ax'], ['b']],
  ['*!(a)', {}, ['a', 'b'], ['.a']],
])('%s with %j', (pattern, options, yes, no) => {
  expect([...yes, ...no].filter((path) => glob(pattern, options).test(path))).toEqual(yes);
});

test('does one glob cover another?', () => {
  expect(compare(glob('src/*.ts'), glob('**/*.ts')).relation).toBe('subset');
  expect(compare(glob('*.js'), glob('a.*'))).toMatchObject({ relation: 'overlap', both: 'a.js' });
});

test('can gitignore keep a file in an ignored folder?', () => {
  expect([gitignore('/abc/\n!/abc/a.js').ignores('abc/a.js'), gitignore('/*/\n!/foo/').ignores('foo/b.js')]).toEqual([
    true,
    false,
  ]);
});

test('check gives one issue, where the path goes wrong', () => {
  expect(glob('**/src/*').check('a/.b').issues).toMatchObject([{ index: 2 }]);
});

longTest('hard patterns cost no more than their length', () => {
  expect(glob('+(ab|abab)').test(`${'ab'.repeat(1_000_000)}x`)).toBe(false);
  expect(countStrings(glob('{a,b}'.repeat(200)))).toBe(2n ** 200n);
  expect(countStrings(glob('{1..999999999999}'))).toBe(999_999_999_999n);
  expect(glob('{a*,b?}'.repeat(200)).test('ab'.repeat(200))).toBe(true);
  expect(glob(`${'**/'.repeat(5000)}${'*a'.repeat(200)}b`).test(`${'x/'.repeat(1000)}${'a'.repeat(5000)}`)).toBe(false);
  expect(glob('['.repeat(60_000)).test('['.repeat(60_000))).toBe(true);
});

test.each([
  'a'.repeat(65_537),
  '*/'.repeat(200),
  '{a,'.repeat(101) + '*}'.repeat(101),
  '+('.repeat(101) + ')'.repeat(101),
  '+({1..999999999})',
])('past a limit, %.12s… throws LIMIT', (pattern) => expect(errorOf(() => glob(pattern)).code).toBe('LIMIT'));

test('an escaped text matches itself alone', () => {
  fc.assert(
    fc.property(textOf('a./\\*?[]{}()!+@|,😀-'), (text) => {
      expect([...enumerate(glob(escapeGlob(text)))]).toEqual([text]);
      expect(globSet([escapeGlob(text)]).test(text)).toBe(true);
    }),
  );
});

test('a set, and its spec, agree with trying each pattern in turn', () => {
  const patterns = fc.array(fc.tuple(fc.boolean(), fc.constantFrom('*', '**', 'a*', '*/b', 'a/**', '!(a)', '?')));
  fc.assert(
    fc.property(patterns, textOf('ab/', 4), (list, path) => {
      const texts = list.map(([excludes, pattern]) => (excludes ? `!${pattern}` : pattern));
      const indices = list.flatMap(([, pattern], i) => (glob(pattern).test(path) ? i : []));
      const verdict = indices.length > 0 && !list[indices.at(-1)][0];
      expect([globSet(texts).matches(path), globSet(texts).test(path)]).toEqual([indices, verdict]);
      expect(createHeddle().use(globPlugin).rule({ glob: texts }).test(path)).toBe(verdict);
    }),
  );
  expect(
    createHeddle()
      .use(globPlugin)
      .rule({ glob: { pattern: '*', dot: true } })
      .test('.a'),
  ).toBe(true);
});

test('canMatchInside is exact', () => {
  const inside = (pattern) =>
    ['', 'a', 'a/', 'a/b', '.a', 'b'].filter((folder) => canMatchInside(glob(pattern), folder));
  expect(['a/*', '*/', '**/x', 'x'].map(inside)).toEqual([['', 'a', 'a/'], [''], ['', 'a', 'a/', 'a/b', 'b'], ['']]);
});
