import { Linter } from 'eslint';
import { expect, test } from 'vitest';
import { findRegExps } from '@heddle/guard';
import guard from '../src/eslint.js';

const found = (code, file = 'a.js') =>
  findRegExps(code, file).flatMap(({ source, flags, isInert, isAccepted }) =>
    isInert || isAccepted ? [] : source === undefined ? '?' : `/${source}/${flags}`,
  );

test.each([
  ['a = b / c / d; e = /f/g; // /g/', 'a.js', ['/f/g']],
  ['const a = <p b={/c/}>/d/</p>;', 'a.jsx', ['/c/']],
  ['@sealed class A<T> { b = <T>(/c/ as unknown) }', 'a.ts', ['/c/']],
  ['const a = <T,>(b: T) => <p>{/c/}</p>;', 'a.tsx', ['/c/']],
  ['with (a) { return /b/ }', 'a.cjs', ['/b/']],
  [
    'const a = "b", c = /d/i; RegExp(`${a}+` + c.source, "g"); new window.RegExp(c)',
    'a.js',
    ['/d/i', '/b+d/g', '/d/i'],
  ],
  ['RegExp(String.raw`\\d`); RegExp(["a", "b"].join("|")); RegExp("".concat("c"))', 'a.js', ['/\\d/', '/a|b/', '/c/']],
  [
    'let a = "b"; a += c; RegExp(a); const d = "e"; f((d) => RegExp(d)); const g = g; RegExp(g)',
    'a.js',
    ['?', '?', '?'],
  ],
  ['import { regex as r } from "@heddle/core"; r(/a/); regex(/b/); new LinearRegExp(/c/); /d/.source', 'a.js', ['/b/']],
  ['// heddle-accept: short\n/a/;\n/b/; // heddle-accept\n/c/;', 'a.js', ['/c/']],
])('%s', (code, file, expected) => {
  expect(found(code, file)).toEqual(expected);
});

test('code that cannot be parsed throws, with its place', () => {
  expect(() => findRegExps('\nlet = = 1', 'a.js')).toThrow(/\(2:\d\)/);
});

const lint = (code) => new Linter().verify(code, guard.configs.recommended);
const mend = (code, { suggestions: [{ fix }] }) => code.slice(0, fix.range[0]) + fix.text + code.slice(fix.range[1]);

test('the ESLint rule reports what is slow, and its suggestion ends that', () => {
  const code = "'use client';\nconst end = '+$';\nexport const all = [/^\\d+$/, new RegExp('0' + end, 'g')];";
  const [message, ...others] = lint(code);
  expect([message.line, message.message, others]).toEqual([
    3,
    'This regexp takes quadratic time, because of `0+`. A slow text is "0".repeat(50000) + "a".',
    [],
  ]);
  const mended = mend(code, message);
  expect(mended).toMatch(
    /^'use client';\nimport { LinearRegExp } from '@heddle\/core';\n[^]*new LinearRegExp\('0' \+ end, 'g'\)/,
  );
  expect(lint(mended)).toEqual([]);
});

test('the ESLint rule passes over what is accepted, unknown or invalid', () => {
  expect(lint('/a+$/; // heddle-accept\nRegExp(a); RegExp("a+$", b); RegExp("("); /(a)\\1/;')).toEqual([]);
  expect(lint('/a+$/; RegExp(/b+$/)')).toHaveLength(2);
});
