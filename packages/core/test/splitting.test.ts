import { isUtf8 } from 'node:buffer';
import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { balanced, fill, lexer, regex, splitArgs, splitFields, WHITESPACE } from '@heddle/core';
import { errorOf, textOf } from '../../../test/arbitraries.js';
import { randomRules, UNITS } from './random-rules.js';
import { ifLong, longTest } from '../../../test/long.js';

test('splitArgs agrees with bash on random quoting', () => {
  // `$` and the backtick come only escaped and after a letter, so that bash has nothing to expand.
  const lines = fc.sample(
    textOf(['a', 'é', ' ', ' ', '\t', '"', "'", '\\', 'x\\\n', 'x\\$', 'x\\`', 'x#', '😀'], 12),
    1500,
  );
  const script = `while IFS= read -rd '' line; do if eval "set -- $line" 2>/dev/null; then printf '%s\\1' ok "$@"; fi; printf '\\0'; done`;
  const answers = execFileSync('bash', ['-fc', script], { input: `${lines.join('\0')}\0`, encoding: 'utf8' }).split(
    '\0',
  );
  lines.forEach((line, i) => {
    // Bash keeps a final backslash on one line, as we do, but may drop it after several.
    if (/\n.*\\$/s.test(line)) return;
    if (answers[i] === '') expect(errorOf(() => splitArgs(line)).code, line).toBe('SYNTAX');
    else expect(splitArgs(line), line).toEqual(answers[i].split('\x01').slice(1, -1));
  });
  expect(errorOf(() => splitArgs(`a "b" 'c`)).index).toBe(6);
});

test("splitArgs agrees with bash on random $'…' quoting", () => {
  const escapes = ['\\', '\\', '\\x', '\\u', '\\U', '\\c', '\\x{', '\\xc3\\xa9', '\\303', '\\251', '\\\\', "\\'"];
  const body = textOf([...escapes, ...'0147aefnE?%}" é😀'], 6).filter((text) => /^(?:[^\\']|\\[^])*$/.test(text));
  const part = fc.oneof(
    { weight: 4, arbitrary: body.map((text) => `$'${text}'`) },
    fc.constantFrom(' ', 'a', `"$'"`, '$"b c"', "\\$'d'"),
  );
  const lines = fc.sample(
    fc.array(part, { maxLength: 4 }).map((parts) => parts.join('')),
    3000,
  );
  const script = `while IFS= read -rd '' line; do eval "set -- $line"; printf '%s\\0' $# "$@"; done`;
  const output = execFileSync('bash', ['-fc', script], {
    input: `${lines.join('\0')}\0`,
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
  });
  const answers = output
    .toString('latin1')
    .split('\0')
    .map((word) => Buffer.from(word, 'latin1'));
  for (const line of lines) {
    const words = answers.splice(0, Number(answers.shift()));
    if (words.every(isUtf8)) expect(splitArgs(line), line).toEqual(words.map(String));
    else expect(errorOf(() => splitArgs(line)).code, line).toBe('SYNTAX');
  }
  expect(errorOf(() => splitArgs("a $'b\\'")).index).toBe(2);
});

test('splitFields reads back any quoted record', () => {
  fc.assert(
    fc.property(
      fc.array(textOf('a,;" \n😀'), { minLength: 1 }),
      fc.constantFrom(',', ';', '😀', ', '),
      (fields, separator) => {
        const line = fields
          .map((field) => (/^a*$/.test(field) ? field : `"${field.replaceAll('"', '""')}"`))
          .join(separator);
        expect(splitFields(line, { separator })).toEqual(fields);
      },
    ),
  );
});

test.each([
  ['a,"b', 2],
  ['"a"b,c', 3],
  ['a, "b,c"', 3],
])('splitFields places the fault in %s', (line, index) => {
  expect(errorOf(() => splitFields(line))).toMatchObject({ code: 'SYNTAX', index });
});

test('lexer agrees with trying every length at each place', () => {
  fc.assert(
    fc.property(fc.array(randomRules, { maxLength: 3 }), textOf(UNITS, 6), (list, source) => {
      const expected = [];
      for (let start = 0, end = source.length; start < source.length; end--) {
        const text = source.slice(start, end);
        const index = list.findIndex(({ matches }) => matches(text));
        if (text === '') {
          expected.push(start);
          break;
        }
        if (index < 0) continue;
        expected.push({ type: `t${index}`, text, start, end });
        [start, end] = [end, source.length + 1];
      }
      const actual = [];
      try {
        for (const token of lexer(Object.fromEntries(list.map(({ rule }, i) => [`t${i}`, rule])))(source))
          actual.push(token);
      } catch (error) {
        actual.push(error.index);
      }
      expect(actual).toEqual(expected);
    }),
  );
});

test('lexer skips, takes any name, and is linear', () => {
  const types = (tokens) => Array.from(tokens, (token) => token.type);
  expect(types(lexer({ ['__proto__']: regex('\\d+') }, { skip: WHITESPACE })('1  23'))).toEqual([
    '__proto__',
    '__proto__',
  ]);
  expect(types(lexer({ long: regex('a*b'), short: 'a' })('a'.repeat(200_000)))).toHaveLength(200_000);
  expect(errorOf(() => lexer({ a: 'a' }, { skip: ['b'] })).code).toBe('INVALID_OPTION');
});

longTest('balanced agrees with cancelling pairs, at any depth', () => {
  const brackets = balanced(['()', '[]'].map((pair) => [...pair]));
  const cancel = (text) => (/x|\(\)|\[\]/.test(text) ? cancel(text.replace(/x|\(\)|\[\]/, '')) : text);
  fc.assert(
    fc.property(textOf('()[]x', 6), (text) => brackets.test(text) === (cancel(text) === '')),
    { numRuns: ifLong(3000) },
  );
  expect(brackets.test('('.repeat(1e6) + ')'.repeat(1e6))).toBe(true);
  expect(brackets.check('[(').issues).toEqual([
    { message: 'ends too soon: expected ")"', index: 2, code: 'balanced', params: { wanted: [')'] } },
  ]);
  expect(['|a|', '|a||'].map((text) => balanced([['|', '|']]).test(text))).toEqual([true, false]);
});

test('fill takes only its own values, and leaves other braces alone', () => {
  expect(fill('{"n": {n}, "m": {{first name}}} {', { n: 0, 'first name': 'x' })).toBe('{"n": 0, "m": {x}} {');
  expect(fill('5% of %a%%a%', new Map([['a', 'b']]), { open: '%', close: '%' })).toBe('5% of bb');
  expect(fill('{__proto__}', JSON.parse('{"__proto__":"x"}'))).toBe('x');
  expect(errorOf(() => fill('a {constructor}', {}))).toMatchObject({ code: 'INVALID_INPUT', index: 2 });
  expect(fill('{a}{b}', { b: 1 }, { keepMissing: true })).toBe('{a}1');
  expect(fill(`${'{'.repeat(500_000)}a}`, { a: '' })).toHaveLength(499_999);
});
