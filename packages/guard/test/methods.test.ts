// The oracle is the runtime itself: the same code must do the same in a guarded realm and in a plain one.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { textOf } from '../../../test/arbitraries.js';
import { ifLong } from '../../../test/long.js';
import { isTame, isValid, regexpOf } from '../../core/test/regexp-oracle.js';
import { guardScript, realm } from './realms.js';

/** `observe` gives all that a program can see of a call, as text. */
const OBSERVE = `'use strict';
  const STATICS = ['input', 'lastMatch', 'lastParen', 'leftContext', 'rightContext', '$_', '$&', '$1', '$2', '$9'];
  const statics = () => STATICS.map((name) => RegExp[name]);
  const spell = (_, value) =>
    value instanceof Array ? { ...value } : value === undefined ? 'undefined' : value;
  globalThis.observe = (job) => {
    /(se)(ed)/.test('a seed.');
    const log = [];
    try {
      log.push(job(log, statics));
    } catch (error) {
      log.push([error instanceof Error, String(error)]);
    }
    log.push(statics());
    return log.map((entry) => JSON.stringify(entry, spell)).join('\\n');
  };`;

const USES = [
  'regexp.exec(text)',
  'regexp.exec(text)?.indices',
  'regexp.test(text)',
  'text.match(regexp)',
  'text.search(regexp)',
  'text.split(regexp)',
  'text.split(regexp, 2)',
  'text.replace(regexp, "-")',
  'text.replace(regexp, "<$1|$&|$`|$\'|$$|$<n>|$<x|$01|$10|$0|$9|$")',
  'text.replace(regexp, (...given) => JSON.stringify([given, statics(), regexp.lastIndex]))',
  'text.replace(regexp, () => regexp.test(text))',
  '[...regexp[Symbol.matchAll](text)]',
  'regexp.lastIndex = 2',
];

const ODDITIES = [
  'RegExp.prototype.exec.call({}, { toString: () => log.push("converted") })',
  'RegExp.prototype.exec("a")',
  'RegExp.prototype.test.call(undefined, "a")',
  'RegExp.prototype.test.call({ exec: () => ({}) }, "a")',
  'RegExp.prototype[Symbol.split].call(1, "a")',
  '/\\s+$/.exec.call(/b/, "b")',
  '[/undefined/.test(), /1+$/.exec(11), /a+$/.test(["a"]), /a+$/[Symbol.replace](null, 1)]',
  '/a+$/.exec(Symbol())',
  '"xx".split(/(z+)+y|$/)',
  '"x".repeat(5000).split(/(z+)+y|$/).length',
  '"aa".replace(/a+$/, () => Symbol())',
  '"a1b".replace(/\\d+b/, function () { return [this, arguments.length] })',
  '"aba".replace(/a/g, { toString: () => "$&$&" })',
  '"aa".replace(/a/g, "x".repeat(2 ** 28 + 1))',
  '"ab".repeat(3000).replace(/a/g, "$&-") === "a-b".repeat(3000)',
  '["a,b".split(/,/, 0), "a,b".split(/(,)/, 2), "a,b".split(/,/, "1"), "a,b".split(/,/, -1), "".split(/,/), "".split(/(?:)/)]',
  '["😀😀".split(/(?:)/u), "😀".replace(/(?:)/gu, "-"), "😀".replace(/(?:)/g, "-"), "😀".match(/(?:)/gv)]',
  '["exec", "test", Symbol.match, Symbol.replace, Symbol.split].map((key) => { const { value, ...rest } = Object.getOwnPropertyDescriptor(RegExp.prototype, key); return JSON.stringify([value.name, value.length, "prototype" in value, rest]) })',
  '[Reflect.ownKeys(RegExp.prototype).map(String), Reflect.ownKeys(RegExp).map(String), Object.keys(globalThis)]',
  '{ const regexp = /a+$/g; regexp.test("aa"); return Reflect.ownKeys(regexp) }',
  '[Object.freeze(/a+$/).test("a"), "a".split(Object.freeze(/a+$/g))]',
  'Object.freeze(/a+$/g).test("a")',
  '"a".replace(Object.freeze(/a+$/g), "")',
  '{ const regexp = /a+$/g; regexp.lastIndex = { valueOf: () => log.push("read") }; return [regexp.exec("aaa"), regexp.lastIndex] }',
  '[-1, 1.5, NaN, "1", 9, Infinity].map((at) => Object.assign(/a+$/y, { lastIndex: at }).exec("aaa"))',
  '{ const regexp = /a+$/; regexp.test("a"); return [regexp.compile("a+$", "i").test("A"), regexp.compile("b").test("b")] }',
  '{ const regexp = /a/; return regexp.exec({ toString: () => (regexp.compile("b+$"), "ab") }) }',
  '{ class Loud extends RegExp { exec(text) { log.push(this.flags); return super.exec(text) } } return ["a b".split(new Loud(" +")), "a a".replace(new Loud("a", "g"), "b")] }',
  '"a".replace(Object.assign(/a+$/, { exec: () => null }), "b")',
  '"aa".replace(Object.defineProperties(/a/g, { global: { value: false }, flags: { value: "" } }), "b")',
  '"a,b".split(Object.assign(/,/, { constructor: { [Symbol.species]: function () { return /b/y } } }))',
  '{ const match = /(a+)(b)$/.exec("aab"); match.reverse(); return RegExp.$1 }',
  '{ /(a+)$/.test("a"); RegExp.input = 5; return [RegExp.$_, RegExp.$1] }',
  '{ const Alias = RegExp; /(\\w+)+!/.test("ab!"); /(\\d+)+$/.test("ab"); return Alias.$1 }',
  '{ const regexp = /(a)|b/g; const found = []; for (const text of ["ab", "ba", "ab"]) found.push(regexp.exec(text)); return found }',
  `new RegExp("${'(?:'.repeat(3000)}a${')'.repeat(3000)}").test("a")`,
];

const HANGS = '"a".repeat(99) + "!"';
const plain = realm(OBSERVE);

describe.each([
  ['as it is', false],
  ["with Heddle's engine forced", true],
])('a guarded realm, %s', (_, isForced) => {
  const guarded = realm(guardScript(isForced), OBSERVE);
  const expectAlike = (job) => {
    const code = `observe((log, statics) => ${job})`;
    expect(guarded(code)).toBe(plain(code));
  };

  test('gives the same results, lastIndex and statics for any series of uses', () => {
    const sources = regexpOf(['a', 'b', '.'], 2).chain((source) => fc.constantFrom(source, `(?<n>${source})`));
    const flagSets = fc.constantFrom('', 'g', 'y', 'gy', 'dgi', 'gu', 'ms');
    const uses = fc.array(fc.constantFrom(...USES), { maxLength: 6 });
    fc.assert(
      fc.property(sources, flagSets, textOf(['a', 'b', ' '], 8), uses, (source, flags, text, steps) => {
        fc.pre(isValid(source, flags) && isTame(source, flags, text));
        expectAlike(`{
          const [regexp, text] = [new RegExp(${JSON.stringify(source)}, '${flags}'), '${text}'];
          ${steps.map((use) => `log.push(${use}, regexp.lastIndex, statics());`).join('\n')}
        }`);
      }),
      { numRuns: ifLong(3000) },
    );
  });

  test.each(ODDITIES.map((job) => [job.slice(0, 100), job]))('does the same on %s', (_name, job) => {
    expectAlike(job);
  });

  test.each([
    ...USES.slice(0, -1).flatMap((use) => ['', 'g', 'y'].map((flags) => [use, `/^(a+)+$/${flags}`])),
    ['text.match(regexp)', '"^(a+)+$"'],
    ['regexp.test(text)', 'eval("/^(a+)+$/")'],
    ['regexp.test(text)', 'new Function("return /^(a+)+$/")()'],
    ['text.split(regexp)', 'new (class extends RegExp {})("^(a+)+$")'],
    ['regexp.test({ toString: () => text })', '/^(a+)+$/'],
    ['regexp.test(text)', '/b/.compile("^(a+)+$")'],
    ['regexp.test(text)', '/^(a+)+\\1$/'],
  ])('is quick on %s with %s', (use, made) => {
    const run = (own, regexp) =>
      own(`observe((log, statics) => { const [regexp, text] = [${regexp}, ${HANGS}]; return ${use} })`);
    expect(run(guarded, made)).toBe(run(plain, made.replace('(a+)+', '(a+)')));
  });

  test('split is linear under y, and five regexps of one source loop side by side', () => {
    expect(guarded('(" ".repeat(4e5) + "!").split(/ +$/y).length')).toBe(1);
    const count = guarded(`{
      const loops = Array.from({ length: 5 }, (_, i) => [/a.*b|a/g, 'a'.repeat(100_000) + i]);
      let count = 0;
      while (loops.every(([regexp, text]) => regexp.test(text))) count++;
      count
    }`);
    expect(count).toBe(100_000);
  });
});

test('a second copy changes nothing, and a match by a built-in that was saved earlier shows in the statics', () => {
  const script = guardScript(true);
  const run = realm('const saved = RegExp.prototype.exec;', script, 'const first = RegExp.prototype.exec;', script);
  expect(run('first === RegExp.prototype.exec && first !== saved')).toBe(true);
  expect(run('/(a+)+$/.test("a"); saved.call(/(b)/, "b"); RegExp.$1')).toBe('b');
});
