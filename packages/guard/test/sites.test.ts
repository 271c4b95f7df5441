import json from '@eslint/json';
import { Linter } from 'eslint';
import { expect, test } from 'vitest';
import { findRegExps, fixRegExps } from '@heddle/guard';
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
  ['RegExp("^([a-z]+-?)*$", ci ? "i" : "")', 'a.js', ['/^([a-z]+-?)*$/i', '/^([a-z]+-?)*$/']],
  ['RegExp(given ?? "a"); RegExp("b" + (c ? "d" : e))', 'a.js', ['?', '/a/', '/bd/', '?']],
  ['enum P { A = "a+" } const Q = { b: { c: P.A + "$" } } as const; RegExp(Q.b.c!)', 'a.ts', ['/a+$/']],
  [
    'const P = Object.freeze({ a: "b" }), L = ["c", "d"]; RegExp(P["a"]); RegExp(L.join("|"))',
    'a.js',
    ['/b/', '/c|d/'],
  ],
  [
    'const A = { p: "a" }, B = { p: "b" }, C = { p: "c", ...x }, D = ["d"]; A.p = x; f(B); D.push(x); RegExp(A.p); RegExp(B.p); RegExp(C.p); RegExp(D.join(""))',
    'a.js',
    ['?', '?', '?', '?'],
  ],
  [
    'const p = "abc"; function f(p) { RegExp(p) } RegExp(p); { const p = "d"; RegExp(p) }',
    'a.js',
    ['?', '/abc/', '/d/'],
  ],
  [
    'function f() { const p = "abc" } RegExp(p); class A { constructor(private q: string) { RegExp(q) } } const q = "e"',
    'a.ts',
    ['?', '?'],
  ],
  [
    'const p = "a"; enum E { A = "b" } function f<T>(E: T) { class B { c = RegExp(p); d = RegExp(E.A) } }',
    'a.ts',
    ['/a/', '?'],
  ],
  ['let p = "a"; (p as any) = x; RegExp(p); const o = { p: "a", set() {} }; o.set(); RegExp(o.p)', 'a.ts', ['?', '?']],
  ['const A = "a"; enum E { A = "b", B = A } RegExp(E.B)', 'a.ts', ['/b/']],
  ['const r = /a/y; s.split(r); s.split(RegExp("b", "y")); /c/y.test(s)', 'a.js', ['/a/', '/b/', '/c/y']],
  ['import { protect } from "@heddle/guard"; protect(/a/)', 'a.js', []],
  ['// heddle-accept: a reason\n// of two lines\n/a/;\n<p>\n{/* heddle-accept: b */}\n{/b/}</p>', 'a.jsx', []],
  ['// heddle-accept: short\n/a/;\n/b/; // heddle-accept\n/c/;', 'a.js', ['/c/']],
])('%s', (code, file, expected) => {
  expect(found(code, file)).toEqual(expected);
});

test.each([
  ['a.replace(/0+$/g, ""); /0+$/g.test(b); c?.split(/0+$/y)', 3],
  ['const r = /0+$/ as RegExp; r.test(a); b.match(r)', 1],
  ['const r = /0+$/g; while ((m = r.exec(a)) !== null);', 0],
  ['import lo from "lo"; const router = new R(); router.match(/0+$/); lo.split(/0+$/); this.replace(/0+$/)', 0],
  ['const r = /0+$/g; r.test(a); r.test(b)', 0],
  ['const r = /0+$/; r.lastIndex = 1', 0],
  ['const r = /0+$/; r.test(a); RegExp(r.source)', 0],
  ['const r = /0+$/; r.test(a); export { r }', 0],
  ['const r = /0+$/; eval(a)', 0],
  ['let r = /0+$/; r = b; f(/0+$/); x = { r: /0+$/ }; RegExp("0+$").test(a)', 0],
  ['/0+$/.test(a); // heddle-accept: short', 0],
])('in %s, %i literals are fixed', (code, count) => {
  const fixed = fixRegExps(code, 'a.ts');
  expect([fixed.split('(?<!0)').length - 1, fixed.replaceAll('(?<!0)', '')]).toEqual([count, code]);
});

test('code that cannot be parsed throws, with its place', () => {
  expect(() => findRegExps('\nlet = = 1', 'a.js')).toThrow(/\(2:\d\)/);
});

const lint = (code) => new Linter().verify(code, guard.configs.recommended);
const mend = (code, { suggestions: [{ fix }] }) => code.slice(0, fix.range[0]) + fix.text + code.slice(fix.range[1]);

test('the ESLint rule suggests the fix first, and no LinearRegExp where the statics are read', () => {
  const kinds = (code) => lint(code)[0].suggestions.map(({ messageId }) => messageId);
  expect([kinds('/0+$/'), kinds('/(0+)$/.test(a); RegExp.$1')]).toEqual([['rewrite', 'swap'], ['rewrite']]);
  for (const [code, mended] of [
    ['f(/0+$/g)', 'f(/(?<!0)0+$/g)'],
    ['RegExp("\\\\s+$")', 'RegExp("(?<!\\\\s)\\\\s+$")'],
  ])
    expect(mend(code, lint(code)[0])).toBe(mended);
});

test('the ESLint rule passes over other languages', () => {
  const config = { files: ['*.json'], plugins: { json }, language: 'json/json' };
  expect(new Linter().verify('{ "a": "/a+$/" }', [guard.configs.recommended, config], 'a.json')).toEqual([]);
});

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
