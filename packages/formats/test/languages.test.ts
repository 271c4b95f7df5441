import { describe, expect, test } from 'vitest';
import * as core from '@heddle/core';
import * as formats from '@heddle/formats';
import * as languages from '@heddle/formats/languages';
import * as numeric from '@heddle/numeric';
import * as unicode from '@heddle/unicode';
import { tableIssues } from '../../../test/table-issues.js';
import { ISSUE_CODES } from '../../core/src/messages/format-english.js';

const { anyOf, fields, length, list, not, regex, withMessages, DIGIT } = core;
const any = length({});

/** Fields, each with a value that fails it. */
const WRONG = [
  [regex('a'), 'b'],
  [regex('ab'), 'a'],
  [anyOf(), 'a'],
  [core.literal('a'), 'b'],
  [core.oneOf(['a', 'b']), 'c'],
  [core.only(DIGIT), 'a'],
  [length({ min: 2, max: 3 }), 'a'],
  [core.atLeast(2, DIGIT), 'a'],
  [core.atMost(1, core.chars('ab')), 'aa'],
  [core.startsWith('a'), 'b'],
  [core.endsWith(DIGIT), 'b'],
  [core.contains(regex('a+')), 'b'],
  [core.near('word', 1), 'b'],
  [core.unique(), 'aa'],
  [core.balanced([['(', ')']]), '('],
  [regex('(?=a.*b.*c).*'), 'ab'],
  [regex('(?=.*\\d)(?=.*[A-Z]).*'), 'a'],
  [anyOf(core.startsWith('a'), core.endsWith('b')), 'c'],
  [not(core.contains('a')), 'a'],
  [not(regex('a')), 'a'],
  [core.describedAs(regex('a'), { call: ['own'], code: 'custom' }), 'b'],
  [any, ''],
  [any, []],
  [any, NaN],
  [unicode.script('Greek'), 'a'],
  [core.createHeddle().use(numeric.numericPlugin).rule('isNumeric'), 'a'],
  [numeric.integer({ min: 0, max: 5000, step: 5, width: 2 }), 'a'],
  [numeric.integer(), '9'.repeat(20)],
  [numeric.decimal({ max: 1.5, maxFractionDigits: 1 }), '1,5'],
  [numeric.ipv4(), 'a'],
  ...[
    'email',
    'hostname',
    'uri',
    'uuid',
    'ipv6',
    'luhn',
    'date',
    'time',
    'dateTime',
    'boolean',
    'url',
    'iban',
    'phone',
  ].map((name) => [formats[name](), '?']),
  [formats.luhn({ length: 16 }), '1 2'],
  [formats.luhn({ length: 16 }), '12'],
  [formats.dateTime({ format: 'D.M.YYYY H:mm', min: '2020-01-01' }), '?'],
  [list(any, { min: 3, distinct: true }), ['a', 'a']],
  [
    fields(
      { a: formats.date(), b: formats.date() },
      {
        where: [{ equals: 'b' }, { above: 'b' }, { test: () => false }].map((relation) => ({
          field: 'a',
          ...relation,
        })),
      },
    ),
    { a: '2020-01-01', b: '2020-01-02' },
  ],
];
const form = fields({ ...WRONG.map(([field]) => field) }, { convert: true });
const input = { ...WRONG.map(([, value]) => value) };
const english = [...form.check(input).issues, ...(await tableIssues({}))];

test('the cases cover every code', () =>
  expect(new Set(english.map(({ code }) => code))).toEqual(new Set(ISSUE_CODES)));

describe.each(Object.entries(languages))('%s', (_, messages) => {
  test('words every code', async () => {
    expect(new Set(Object.keys(messages))).toEqual(new Set(ISSUE_CODES));
    [...withMessages(form, messages).check(input).issues, ...(await tableIssues(messages))].forEach(
      ({ message }, i) => {
        expect(message).not.toBe(english[i].message);
        expect(message).not.toMatch(/undefined|NaN|\[object|^$/);
      },
    );
  });

  test("leaves a programmer's own words alone", () => {
    expect(
      withMessages(
        core.satisfies(() => false, 'mine'),
        messages,
      ).check('a').issues[0].message,
    ).toBe('mine');
  });
});

test.each([
  ['de', length({ max: 3 }), 'muss höchstens 3 Zeichen lang sein'],
  ['de', numeric.decimal({ min: 0.5, max: 10_000 }), 'muss eine Zahl von 0,5 bis 10.000 sein'],
  ['es', length({ max: 1 }), 'debe tener como máximo 1 carácter'],
  ['fr', length({ max: 0 }), 'doit comporter 0 caractère'],
  ['pt', anyOf(core.startsWith('x'), core.endsWith(DIGIT)), 'deve começar com “x” ou deve terminar com um dígito'],
  ['ja', length({ min: 8 }), '8文字以上である必要があります'],
  ['zh', not(core.contains('a')), '不能包含“a”'],
])('%s words %s', (name, check, message) =>
  expect(withMessages(check, languages[name]).check('abcd').issues[0].message).toBe(message),
);
