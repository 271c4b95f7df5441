import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { enumerate } from '@heddle/core';
import { glob } from '@heddle/glob';
import { makeTree } from './tree.js';

const NAMES = [
  'a',
  'aa',
  'ba',
  'abab',
  'a.b',
  '.a',
  '.a.b',
  '..a',
  'A',
  '1',
  '02',
  '10',
  '-1',
  'é',
  '[',
  ']',
  '*',
  '(a)',
  'a,b',
  '{a}',
];
const FOLDERS = ['', 'b/', '.b/', 'ab/', 'b/b/', 'b/.b/', 'b/b/ab/', '.b/b/'];
const files = FOLDERS.flatMap((folder) => NAMES.map((name) => folder + name));
const root = makeTree(files);

/** What bash lists for each pattern, of the files in the tree. */
function bash(patterns, settings) {
  const script = `shopt -s globstar extglob nullglob ${settings}\n${patterns.map((pattern) => `printf '%s\\t' ${pattern}; echo`).join('\n')}`;
  const output = execFileSync('bash', [], {
    cwd: root,
    input: script,
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
    maxBuffer: Infinity,
  });
  return output
    .split('\n')
    .map((line) => files.filter(Set.prototype.has, new Set(line.replace(/\/+/g, '/').split('\t'))));
}

const ATOMS = [
  'a',
  'a',
  'b',
  'b',
  '.',
  '*',
  '*',
  '*',
  '?',
  '[ab]',
  '[!a]',
  '[^b]',
  '[a-b]',
  '[.]',
  '[]a]',
  '[[:alpha:]]',
  '[![:digit:][:punct:]]',
  '\\*',
  '\\[',
  '\\(a\\)',
  '1',
  'é',
  '{1..10..3}',
  '{02..10}',
  '{1..-1}',
  '{a..b}',
  '\\{a\\}',
  '[{a,b}]',
];
const run = (items, minLength = 1) => fc.array(items, { minLength, maxLength: 3 }).map((parts) => parts.join(''));
const list = (items, minLength) => fc.array(items, { minLength, maxLength: 3 });

function itemsAt(depth) {
  const atom = fc.constantFrom(...ATOMS);
  if (depth === 0) return atom;
  const inner = itemsAt(depth - 1);
  return fc.oneof(
    { weight: 5, arbitrary: atom },
    {
      weight: 2,
      arbitrary: fc
        .tuple(fc.constantFrom(...'?*+@!'), list(run(inner), 1))
        .map(([operator, parts]) => `${operator}(${parts.join('|')})`),
    },
    list(run(inner, 0), 2).map((parts) => `{${parts.join(',')}}`),
  );
}

const segment = fc.oneof({ weight: 4, arbitrary: run(itemsAt(2)) }, fc.constant('**'), fc.constantFrom('b', '*', '.b'));
const path = list(segment, 1).map((segments) => segments.join('/'));
const patterns = fc.oneof(
  { weight: 4, arbitrary: path },
  fc.tuple(path, path, fc.constantFrom('', '*', '/*', 'a')).map(([a, b, end]) => `{${a},${b}}${end}`),
);

/** Leaves out patterns that could leave the tree, and those on which bash departs from its manual (see docs/glob.md). */
const isComparable = (pattern) =>
  !/^[{,}]*\/|^\{.*,[{,}]*\/|^\{.*[,{][,}].*\/|(^|[/{,])[{,}]*\.[.{,}]*\//.test(pattern) &&
  !/(?<!\\)\*[*?{,}]*[+@!*?]\(|\*[,}].*\(|\*\*\/\{[^/]*(?<=[{,])[,}]/.test(pattern);

test.each([
  [{}, ''],
  [{ dot: true }, 'dotglob'],
])('random globs agree with bash under %j', (options, settings) => {
  const sampled = fc.sample(patterns, 3000).filter((pattern) => pattern.length < 70 && isComparable(pattern));
  const expected = bash(sampled, settings);
  const differences = sampled.flatMap((pattern, i) => {
    const rule = glob(pattern, options);
    const wrong = files.filter((file) => rule.test(file) !== expected[i].includes(file));
    return wrong.length > 0 ? `${pattern}: bash ${expected[i].includes(wrong[0]) ? 'lists' : 'omits'} ${wrong[0]}` : [];
  });
  expect(differences.sort((a, b) => a.length - b.length).slice(0, 25)).toEqual([]);
  expect(expected.filter((found) => found.length > 0).length).toBeGreaterThan(500);
});

test('sequences agree with bash', () => {
  const number = fc
    .tuple(fc.integer({ min: -30, max: 130 }), fc.nat(3))
    .map(([n, width]) => (n < 0 ? '-' : '') + String(Math.abs(n)).padStart(width, '0'));
  const sequences = fc
    .sample(fc.tuple(number, number, fc.constantFrom('', '..0', '..3', '..-7', '..50')), 200)
    .map(([a, b, step]) => `{${a}..${b}${step}}`);
  const lines = execFileSync('bash', [], {
    input: sequences.map((sequence) => `echo ${sequence}`).join('\n'),
    encoding: 'utf8',
  }).split('\n');
  sequences.forEach((sequence, i) =>
    expect([...enumerate(glob(sequence))].sort(), sequence).toEqual(lines[i].split(' ').sort()),
  );
});
